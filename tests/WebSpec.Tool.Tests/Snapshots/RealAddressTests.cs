using System.Text.RegularExpressions;
using WebSpec.Core.References;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Tests.Snapshots;

public sealed class RealAddressTests
{
    private static readonly string[] RfcHosts =
    [
        "https://www.rfc-editor.org/rfc/rfcN", "https://www.rfc-editor.org/rfc/rfcN.html", "https://www.rfc-editor.org/rfc/rfcN.txt",
        "https://datatracker.ietf.org/doc/rfcN/", "https://datatracker.ietf.org/doc/html/rfcN", "http://tools.ietf.org/html/rfcN",
        "https://www.ietf.org/rfc/rfcN.txt", "https://httpwg.org/specs/rfcN.html",
    ];

    [RealSpecsFact]
    public void Every_numbered_section_of_the_mirrors_RFCs_is_found_from_each_host()
    {
        var files = Directory.GetFileSystemEntries(Checkout.Mirror!, "rfc*.html", SearchOption.AllDirectories);
        var links =
            from file in files
            let rfc = Path.GetFileNameWithoutExtension(file)
            let page = File.ReadAllText(Directory.Exists(file) ? Path.Combine(file, "index.html") : file)
            from number in Regex.Matches(page, @"id=""(?:section-|appendix-|rfc\.section\.)((?:\d+|[A-Z])(?:\.\d+)*)""")
                .Select(id => id.Groups[1].Value).Distinct()
            from id in new[] { (char.IsDigit(number[0]) ? "section-" : "appendix-") + number, "rfc.section." + number }
            from host in RfcHosts
            select (Url: $"{host.Replace("rfcN", rfc)}#{id}", Wanted: $"{rfc.ToUpperInvariant()} {number}");

        // xml2rfc gives an unnumbered appendix, such as the acknowledgements, a letter in its id.
        var wrong = links.Where(link => ToolSpecs.Bundled.Resolve(link.Url) is var found
            && (found.Anchor is { SectionNumber: "" } bare ? bare.Id.Replace("appendix-", "") : found.Anchor?.SectionNumber) is var section
            && $"{found.SpecName} {section}" != link.Wanted).Select(link => link.Url);

        Assert.True(files.Length >= 70);
        Assert.Empty(wrong);
    }

    [RealSpecsTheory]
    [InlineData("https://w3c.github.io/csswg-drafts/cssom-view-1/#dom-window-scroll",
        "https://drafts.csswg.org/cssom-view-1/#dom-window-scroll")]
    [InlineData("http://dev.w3.org/csswg/css-text-3/#white-space-property", "https://drafts.csswg.org/css-text-3/#white-space-property")]
    [InlineData("https://www.khronos.org/registry/webgl/specs/latest/1.0/#5.14",
        "https://registry.khronos.org/webgl/specs/latest/1.0/#5.14")]
    [InlineData("https://tc39.es/proposal-is-error/#sec-error.iserror", "https://tc39.es/ecma262/#sec-error.iserror")]
    [InlineData("https://tc39.github.io/proposal-set-methods/#sec-getsetrecord", "https://tc39.es/ecma262/#sec-getsetrecord")]
    public void Former_hosts_and_merged_proposals_lead_to_todays_address(string cited, string today) =>
        Assert.Equal(today, ToolSpecs.Bundled.Resolve(cited).CurrentUrl);

    [RealSpecsTheory]
    [InlineData("https://html.spec.whatwg.org/multipage/no-such-page.html", "MissingAnchor")]
    [InlineData("https://html.spec.whatwg.org/multipage/parsing.html", "WholeSpec")]
    [InlineData("https://html.spec.whatwg.org/C/#navigate", "Found")]
    [InlineData("https://html.spec.whatwg.org/C#no-such-anchor", "MissingAnchor")]
    [InlineData("https://tc39.es/ecma262/multipage/no-such-page.html", "MissingAnchor")]
    [InlineData("https://tc39.es/ecma262/multipage/abstract-operations.html", "WholeSpec")]
    [InlineData("https://encoding.spec.whatwg.org/big5.html", "Foreign")]
    [InlineData("https://tc39.es/proposal-is-error/#sec-only-in-the-proposal", "NotInSnapshot")]
    [InlineData("https://www.w3.org/TR/webauthn-4/#sctn-intro", "NotInSnapshot")]
    [InlineData("https://w3c.github.io/DOM-Parsing/#dfn-xml-serialization", "NotInSnapshot")]
    [InlineData("https://tools.ietf.org/html/rfc9110#page-12", "WholeSpec")]
    [InlineData("https://tools.ietf.org/html/rfc9110#section-99.1", "MissingAnchor")]
    [InlineData("https://www.rfc-editor.org/rfc/rfc9110#section-5.5-2", "Found")]
    [InlineData("https://www.rfc-editor.org/rfc/rfc3986#page-33", "Found")]
    [InlineData("https://www.rfc-editor.org/rfc/rfc3986#page-333", "MissingAnchor")]
    public void A_link_is_broken_only_where_that_can_be_known(string cited, string status) =>
        Assert.Equal(Enum.Parse<ReferenceStatus>(status), ToolSpecs.Bundled.Resolve(cited).Status);

    [RealSpecsFact]
    public void An_obsoleted_RFC_is_reported_with_its_successor_and_no_fix()
    {
        using var folder = new TemporaryFolder();
        folder.Write("A.cs", "// https://tools.ietf.org/html/rfc7159#section-2\n");

        var result = new ToolRunner(folder.Path).Run("check", "--severity", "info", "--fix", "--unsafe-fixes");

        Assert.Contains("SPEC006: RFC7159 is obsoleted by RFC8259", Assert.Single(result.Lines));
    }

    [RealSpecsFact]
    public void A_link_leaves_a_merged_proposal_only_if_its_steps_fit_the_standard()
    {
        const string Link = "// https://tc39.es/proposal-is-error/#sec-error.iserror\n";
        using var folder = new TemporaryFolder();
        var step = ToolSpecs.Bundled.Resolve("ECMA-262#sec-error.iserror").Anchor!.Algorithms[0].Steps[0].Text;
        string[] texts =
            [.. new[] { $"1. {step}", $"9. {step}", "Step 1." }.Select(line => $"class C {{\n{Link}void M() {{\n// {line}\n}} }}")];
        string[] files = [folder.Write("Fits.cs", texts[0]), folder.Write("Differs.cs", texts[1]), folder.Write("Bare.cs", texts[2])];

        new ToolRunner(folder.Path).Run("check", "--severity", "info", "--rule", "SPEC004", "--rule", "SPEC006", "--fix");

        Assert.Equal([texts[0].Replace("proposal-is-error", "ecma262"), texts[1], texts[2]], files.Select(File.ReadAllText));
    }

    [RealSpecsTheory("cases/pages")]
    [InlineData("same-id", "index.html", "https://tea.example/", "TEA", "")]
    [InlineData("one-thin-page", "index.html", "https://tea.example/", "TEA", "")]
    [InlineData("algorithm-box-id", "spec.html", "https://tea.example/", "TEA", "SPEC003 SPEC004")]
    [InlineData("numbered-headings", "spec.html", "https://tea.example/specs/latest/1.0/", "TEA-1.0", "")]
    [InlineData("plain-text-rfc", "rfc9999.html", "https://www.rfc-editor.org/rfc/rfc9999.html", "RFC9999", "")]
    public void The_pages_of_other_generators_are_read(string name, string page, string url, string spec, string rules)
    {
        using var folder = new TemporaryFolder();
        var (tool, pages) = (new ToolRunner(folder.Path), Path.Combine(Checkout.Shared, "cases", "pages", name));

        Assert.StartsWith($"{spec} was added", tool.Run("add", Path.Combine(pages, page), "--url", url).Output);
        Assert.Equal(rules, string.Join(' ', Regex.Matches(tool.Run("check", pages, "--severity", "info").Output, @"SPEC\d+")));
    }
}
