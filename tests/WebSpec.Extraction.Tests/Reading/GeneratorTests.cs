using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;

namespace WebSpec.Extraction.Tests.Reading;

public sealed class GeneratorTests
{
    private const string WattsiIndex = """
        <!DOCTYPE html><html class="split index"><title>Tea Standard</title>
        <header class=head><span class=pubdate>4 March 2031</span><a href=/commit-snapshots/abc123/>Snapshot</a></header>
        <ol class=toc><li><a href=pots.html#pots>Pots</a><li><a href=pots.html#lids>Lids</a><li><a href=./cups.html#cups>Cups</a>
        <li><a href=../secret.html#a>Up</a><li><a href=https://other.example/b.html#b>Away</a><li><a href=sub/c.html>Down</a></ol>
        """;

    [Fact]
    public void Ecmarkup_gives_a_clause_one_list_for_each_production()
    {
        var spec = Tea.Ecmarkup("""
            <emu-grammar><emu-production><emu-nt>Tea</emu-nt><emu-geq>:</emu-geq>
            <emu-rhs><emu-t>green</emu-t></emu-rhs></emu-production></emu-grammar>
            <emu-alg><ol><li>Return 1.</ol></emu-alg>
            <emu-grammar><emu-production><emu-nt>Tea</emu-nt><emu-geq>:</emu-geq>
            <emu-rhs><emu-t>black</emu-t></emu-rhs></emu-production></emu-grammar>
            <emu-alg><ol><li>Return 2.</ol></emu-alg>
            <emu-note><emu-alg><ol><li>Return 3.</ol></emu-alg></emu-note><ol><li>Return 4.</ol>
            <emu-clause id=sec-pour><h1><span class=secnum>1.1</span> Pour</h1></emu-clause>
            """);

        Assert.Equal(["[Tea : green] 1 Return 1.", "[Tea : black] 1 Return 2."], spec.StepsAt("sec-steep"));
        Assert.Equal((AnchorKind.OldId, "sec-brew"), (spec.At("sec-infuse").Kind, spec.At("sec-infuse").CurrentId));
        Assert.Equal(("Brew ( leaves [ , pot ] )", "1", null), Heading(spec.At("sec-brew")));
        Assert.Equal(("Pour", "1.1", "sec-brew"), Heading(spec.At("sec-pour")));
        Assert.Equal(("ecmarkup", "2031-03-04"), (spec.Info.Generator, spec.Info.Date));
    }

    [Fact]
    public void An_id_that_the_spec_still_links_to_is_not_old()
    {
        var spec = Tea.Bikeshed("""
            <h3 id=pots><span id=kettles></span><span id=urns></span>Pots</h3><p>See <a href=#urns>urns</a>.
            <p><span id=steep></span>To <dfn id=brew>brew</dfn>, wait.<p><span id=spot></span>Nothing is defined here.
            """);

        Assert.Equal(
            ["kettles pots", "steep brew"],
            spec.Anchors.Where(anchor => anchor.Kind == AnchorKind.OldId).Select(anchor => $"{anchor.Id} {anchor.CurrentId}"));
    }

    [Fact]
    public void An_old_id_at_the_top_of_an_algorithms_box_leads_to_its_steps()
    {
        var spec = Tea.Bikeshed("""
            <div class=algorithm id=leaf-to-tea><span id=leaf-to-brew></span><p>A leaf becomes tea by these steps:
            <ol><li>Wet it.<li>Wait.</ol></div>
            """);

        var old = spec.FindAnchor("leaf-to-brew")!;
        Assert.Equal(("leaf-to-tea", 2), (old.CurrentId, Assert.Single(spec.AlgorithmsOf(old)).Steps.Count));
    }

    [Fact]
    public void ReSpec_sections_are_named_by_the_section_element()
    {
        var spec = Tea.Read("""
            <meta name=generator content="ReSpec 37"><meta name=revision content=f00d>
            <div class=head><time class=dt-published datetime=2031-03-04>4 March</time></div>
            <section id=brewing><div class=header-wrapper>
            <h2 id=x1-brewing><bdi class=secno>1. </bdi><dfn id=dfn-brew>Brew</dfn></h2></div>
            <section id=aside><h3>Aside</h3><p>Inner.</section><ol class=algorithm><li>Wait.</ol></section>
            """);

        Assert.All(["brewing", "x1-brewing", "dfn-brew"], id => Assert.Equal(["1 Wait."], spec.StepsAt(id)));
        Assert.Equal(["brewing", "aside"], spec.Anchors.Where(anchor => anchor.Kind == AnchorKind.Section).Select(anchor => anchor.Id));
        Assert.Equal(("respec", "2031-03-04", "f00d"), (spec.Info.Generator, spec.Info.Date, spec.Info.Revision));
    }

    [Theory]
    [InlineData("""
        <section id=parse><h3 id=rfc.section.4.2><a href=#rfc.section.4.2>4.2.</a>&nbsp;<a href=#parse>Parsing Tea</a></h3>
        <div><ol><li><div><p>If hot:</p></div><div><ol type=a><li><div><p>Wait.</p></div></ol></div></ol></div></section>
        """)]
    [InlineData("""
        <div id=parse><section id=section-4.2><h3 id=name-parsing-tea><a class="section-number selfRef" href=#section-4.2>4.2. </a>
        <a class=selfRef href=#name-parsing-tea>Parsing Tea</a></h3>
        <ol><li id=section-4.2-1>If hot:<a class=pilcrow href=#section-4.2-1>¶</a><ol><li>Wait.</ol></ol></section></div>
        """)]
    [InlineData("<h3><a name=parse></a>4.2 Parsing Tea</h3><ol><li>If hot:<ol><li>Wait.</ol></ol>")]
    [InlineData("<a name=parse></a><h3>4.2 Parsing Tea</h3><ol><li>If hot:<ol><li>Wait.</ol></ol>")]
    public void RFCs_and_plain_pages_give_a_list_to_its_section(string html)
    {
        var spec = Tea.Read(html);

        Assert.Equal(["1 If hot: | 1.1 Wait."], spec.StepsAt("parse"));
        Assert.Equal(("Parsing Tea", "4.2", null), Heading(spec.Anchors.Single(anchor => anchor.Kind == AnchorKind.Section)));
    }

    [Fact]
    public void Further_pages_are_the_plain_file_names_in_the_table_of_contents()
    {
        Assert.Equal(["pots.html", "cups.html"], SpecExtractor.FurtherPages(Tea.Page(WattsiIndex).Html));
        Assert.Empty(SpecExtractor.FurtherPages(Tea.Page("<ol class=toc><li><a href=tea.html#a>A</a></ol><h2 id=a>A</h2>").Html));
        Assert.Empty(SpecExtractor.FurtherPages(Tea.Page("<h2 id=a>A</h2><a href=license.html>License</a>").Html));
    }

    [Fact]
    public void Wattsi_pages_make_one_spec_even_where_some_are_missing()
    {
        var spec = SpecExtractor.Extract(Tea.Info,
        [
            Tea.Page(WattsiIndex),
            Chapter("pots.html", "<h2 id=pots>1 Pots</h2><p><a href=cups.html#fill>Fill</a> <a href=gone.html#x>it</a>."),
            Chapter("cups.html", "<h3 id=cups><span class=secno>2.3</span> Cups</h3><p>To <dfn id=fill>fill</dfn>:<ol><li><p>Pour.</ol>"),
        ]);

        Assert.Equal("https://tea.example/cups.html#fill", spec.UrlOf(spec.At("fill")));
        Assert.Equal(["#fill", "https://tea.example/gone.html#x"], spec.At("pots").Links);
        Assert.Null(spec.At("cups").ParentId);
        Assert.Equal(Tea.Info with { Title = "Tea Standard", Generator = "wattsi", Date = "2031-03-04", Revision = "abc123" }, spec.Info);
    }

    [Fact]
    public void Prose_is_Markdown_and_a_definition_has_only_its_own()
    {
        var spec = Tea.Bikeshed("""
            <p>A <dfn id=pot>pot</dfn> holds 2*3 <code>&lt;cup></code>s.
            <p>To <dfn id=brew>brew</dfn> <var>tea</var>:
            <ol><li>Warm the <a href=#pot>pot</a>.<p class=note>See <a href=../milk/#why>why</a>.<li>If cold:<ol><li>Wait.</ol></ol>
            <table><tr><th>Kind<th>Heat<tr><td>a|b<td>80</table><pre>
                pour();
                  sip();
            </pre><h3 id=next>Next</h3><p>Other.
            """);

        const string Algorithm = """
            To **brew** *tea*:

            1. Warm the [pot](https://tea.example/#pot).

               > Note: See [why](https://tea.example/milk/#why).
            2. If cold:
               1. Wait.
            """;
        Assert.Equal(Algorithm, spec.At("brew").Prose);
        Assert.Equal(
            $"A **pot** holds 2\\*3 `<cup>`s.\n\n{Algorithm}\n\n"
            + "| Kind | Heat |\n| --- | --- |\n| a\\|b | 80 |\n\n```\npour();\n  sip();\n```",
            spec.At("making").Prose);
        Assert.Equal(["#pot"], spec.At("brew").Links);
        Assert.Equal(["#pot", "https://tea.example/milk/#why"], spec.At("making").Links);
    }

    private static (string, string, string?) Heading(Anchor section) => (section.Title, section.SectionNumber, section.ParentId);

    private static SpecPage Chapter(string name, string body) =>
        Tea.Page($"<html class=split><nav><a href=./>Contents</a></nav><ol class=toc></ol>{body}<nav><a href=./>Contents</a></nav>", name);
}
