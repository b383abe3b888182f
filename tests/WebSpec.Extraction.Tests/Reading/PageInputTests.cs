using System.Globalization;
using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;

namespace WebSpec.Extraction.Tests.Reading;

public sealed class PageInputTests
{
    private const string Whole =
        "<h2 id=making>Making</h2><p>To <dfn id=brew>brew</dfn>:</p><ol><li><p>If thé’s hot, sip it.</p></li></ol>";

    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("%PDF-1.7", "binary")]
    [InlineData("<title>404 Not Found</title><h1 id=top>Sorry</h1>", "error page: \"404 Not Found\"")]
    [InlineData("<title>Just a moment...</title>", "error page")]
    [InlineData("{\"message\": \"no\"}", "nothing in it can be cited")]
    [InlineData("<script class=remove src=respec-w3c.js></script><section id=a><h2>A</h2></section>", "respec source")]
    [InlineData("<script src=respec-w3c.js></script><section><h2>Tea</h2><p>A <dfn id=pot>pot</dfn>.</section>", "respec source")]
    [InlineData("<pre class=metadata>Title: Tea\nShortname: tea</pre><h2 id=a>A</h2>", "bikeshed source")]
    [InlineData("<emu-clause id=a><h1>A</h1><emu-alg>1. Return _a_.</emu-alg></emu-clause>", "ecmarkup source")]
    [InlineData("<h2 id=a>A</h2><p w-nodev>B", "wattsi source")]
    [InlineData(Whole + "<ol><li>Pou", "cut off: it ends within <ol>")]
    [InlineData(Whole + "<p>See <a hre", "cut off")]
    [InlineData(Whole + "<script>var a", "cut off")]
    [InlineData("<ol class=toc><li><a href=#making>1</a><li><a href=#index>2</a></ol>" + Whole, "lists #index")]
    [InlineData("<html class=split><nav></nav><ol class=toc></ol>" + Whole, "links that end a page")]
    public void A_page_that_is_no_whole_spec_is_refused_with_the_cause(string html, string cause) =>
        Assert.Contains(cause, Assert.Throws<UnusableSpecException>(() => Tea.Read(html)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("<title>Not Found Pages</title>" + Whole)]
    [InlineData("<div>" + Whole + "</body></html>")]
    [InlineData(Whole + "<pre>&lt;script src=respec-w3c.js></pre>")]
    public void A_page_that_only_resembles_a_bad_one_is_read(string html) => Assert.Single(Tea.Read(html).ListsAt("brew"));

    [Fact]
    public void A_refusal_names_the_page()
    {
        SpecPage[] pages = [Tea.Page(Whole), Tea.Page("<h1>502 Bad Gateway</h1>", "cups.html")];

        var refusal = Assert.Throws<UnusableSpecException>(() => SpecExtractor.Extract(Tea.Info, pages));
        Assert.Contains("cups.html", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<div>")]
    [InlineData("<b>")]
    [InlineData("<ol><li>")]
    [InlineData("<table><tr><td>")]
    public void Absurd_nesting_is_refused(string opening)
    {
        var refusal = Assert.Throws<UnusableSpecException>(() => Tea.Read(Whole + string.Concat(Enumerable.Repeat(opening, 200_000))));

        Assert.Contains("more than 200 deep", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Steps_nested_up_to_the_limit_are_read()
    {
        var spec = Tea.Read("<p>To <dfn id=brew>brew</dfn>:" + string.Concat(Enumerable.Repeat("<ol><li>Stir.", 95)) + "</html>");

        Assert.Equal(95, spec.ListsAt("brew")[0].Steps.Count);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_comes_from_the_byte_order_mark_or_the_declaration(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("<meta charset=ISO-8859-1>" + Whole)];

        Assert.Equal(["1 If thé’s hot, sip it."], SpecExtractor.Extract(Tea.Info, [new("", bytes)]).StepsAt("brew"));
    }

    [Fact]
    public void An_undeclared_legacy_encoding_is_refused_rather_than_guessed()
    {
        SpecPage page = new("", Encoding.Latin1.GetBytes("\n" + Whole));

        var refusal = Assert.Throws<UnusableSpecException>(() => SpecExtractor.Extract(Tea.Info, [page]));
        Assert.Contains("Line 2 is not valid UTF-8", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Indentation_line_endings_and_locale_change_nothing()
    {
        var indented = Whole.Replace("><", ">\r\n    <", StringComparison.Ordinal).Replace(", ", ",\r\n\t", StringComparison.Ordinal);
        var expected = Summary(Tea.Read(Whole));
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new("tr-TR");
            Assert.Equal(expected, Summary(Tea.Read(indented)));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        static string[] Summary(Spec spec) =>
            [.. spec.Anchors.SelectMany(anchor => spec.StepsAt(anchor.Id).Append(anchor.Title).Append(anchor.Prose))];
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => SpecExtractor.Extract(Tea.Info, [Tea.Page(Whole)], new CancellationToken(true)));
}
