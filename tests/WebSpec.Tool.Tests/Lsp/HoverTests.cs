using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Tool.Tests.Lsp;

public sealed class HoverTests : IDisposable
{
    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Fact]
    public void A_url_shows_its_section_with_numbered_steps_links_and_date()
    {
        var buffer = _editor.Open($"// See {SampleSpec.Url}#dom-washer-start.\nclass Washer;\n");

        var hover = buffer.Ask("hover", buffer.StartOf("washer-start"))!;

        var markdown = (string)hover["contents"]!["value"]!;
        Assert.Equal("markdown", (string?)hover["contents"]!["kind"]);
        Assert.Equal($"{SampleSpec.Url}#dom-washer-start", buffer.TextAt(hover["range"]));
        Assert.Matches(@"(?m)^1\. If \*temperature\* is .*\n2\. Let ", markdown);
        Assert.Contains($"]({SampleSpec.Url}#load)", markdown);
        Assert.Matches(@"\(\d{4}-\d\d-\d\d\)", markdown);
        Assert.Null(buffer.Hover("class"));
    }

    [Fact]
    public void A_url_is_shown_in_any_text_and_one_that_leads_nowhere_says_why()
    {
        var buffer = _editor.Open($"[It]({KettleSpec.Boil}), https://kettle.example/#boyl, https://other.example/#boil.", "notes.md");

        Assert.Contains("If water is null, then throw a TypeError.", buffer.Hover("#boil"));
        Assert.Contains("2030-01-02", buffer.Hover("#boil"));
        Assert.Contains("Did you mean KETTLE#boil?", buffer.Hover("#boyl"));
        Assert.Null(buffer.Hover("other.example"));
        Assert.Empty(buffer.Diagnostics());
    }

    [Fact]
    public void Either_half_of_a_wrapped_url_shows_the_section()
    {
        var buffer = _editor.Open($"// {SampleSpec.Url}#dom-\n// washer-start\nclass Washer;\n");

        Assert.Contains("LAUNDRY#dom-washer-start", buffer.Hover("#dom-"));
        Assert.Equal(buffer.Hover("#dom-"), buffer.Hover("washer-start"));
    }

    [Fact]
    public void A_step_comment_shows_the_step_and_the_words_that_differ()
    {
        var buffer = _editor.Open(KettleRepository.Drifted.Replace("// 3. Set", "// 7. Set"));

        Assert.Contains("**Step 1.** Let water be the result of filling kettle from the tap.", buffer.Hover("filling"));
        Assert.DoesNotContain("⚠", buffer.Hover("filling"));
        Assert.Contains("**Step 2.** If water is null, then throw a TypeError.", buffer.Hover("2. If"));
        Assert.Contains("Comment: If water is **not** null", buffer.Hover("2. If"));
        Assert.Contains("Step 7 of KETTLE#boil is step 3", buffer.Hover("lid state"));
        Assert.Null(buffer.Hover("Check()"));
    }

    [Fact]
    public void A_very_long_section_is_cut_at_a_line_and_says_so()
    {
        var prose = string.Join("\n\n", Enumerable.Range(0, 9000).Select(number => $"Paragraph {number} is here."));
        var spec = new Spec(new SpecInfo("LONG", "https://long.example/"), [new Anchor("all", AnchorKind.Section) { Prose = prose }]);
        _editor.Repository.Write(".webspec/LONG.webspec", SnapshotWriter.Write(spec));

        var markdown = _editor.Open("https://long.example/#all", "notes.txt").Hover("#all")!;

        Assert.InRange(markdown.Length, 10_000, 61_000);
        Assert.Matches(@"is here\.\s+The section goes on\.", markdown);
    }

    [Fact]
    public void A_client_without_markdown_gets_plain_text()
    {
        using var editor = new Editor(capabilities: """{ "textDocument": { "hover": { "contentFormat": ["plaintext"] } } }""");
        var buffer = editor.Open(KettleRepository.Drifted);

        var contents = buffer.Ask("hover", buffer.StartOf("#boil"))!["contents"]!;

        Assert.Equal("plaintext", (string?)contents["kind"]);
        Assert.Contains("2. If water is null", (string?)contents["value"]);
    }
}
