using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Tool.Tests.Lsp;

public sealed class CompletionTests : IDisposable
{
    private const string First = "Let water be the result of filling kettle from the tap.";
    private const string Second = "If water is null, then throw a TypeError.";

    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Fact]
    public void Anchors_follow_a_spec_urls_hash_in_any_text()
    {
        var buffer = _editor.Open($"See {SampleSpec.Url}#washer-stop. Also {SampleSpec.Url}#\nhttps://other.example/#", "notes.md");

        var fitting = buffer.Completions("#washer-st");

        Assert.Equal(buffer.Text.Replace("#washer-stop", "#dom-washer-start"), buffer.With(fitting[0]));
        Assert.All(fitting, item => Assert.Contains("washer-st", (string?)item!["label"]));
        Assert.Contains("load", buffer.Completions($"Also {SampleSpec.Url}#").Select(item => (string?)item!["label"]));
        Assert.Empty(buffer.Completions("other.example/#"));
        Assert.Empty(buffer.Completions("See "));
    }

    [Fact]
    public void An_anchor_on_another_page_brings_its_page_and_old_ids_are_not_offered()
    {
        Anchor[] anchors =
        [
            new("pot", AnchorKind.Section) { Page = "pots.html" },
            new("cup", AnchorKind.Section) { Page = "cups.html" },
            new("cu", AnchorKind.OldId) { CurrentId = "cup" },
        ];
        var spec = new Spec(new("TEA", "https://tea.example/multipage/"), anchors);
        _editor.Repository.Write(".webspec/TEA.webspec", SnapshotWriter.Write(spec));
        var buffer = _editor.Open("// https://tea.example/multipage/pots.html#c");

        Assert.Equal("// https://tea.example/multipage/cups.html#cup", buffer.With(Assert.Single(buffer.Completions("#c"))));
    }

    [Theory]
    [InlineData("// 1. {0}", "// ", "// 2. {0}")]
    [InlineData("// 1. {0}", "// Step", "// 2. {0}")]
    [InlineData("// Step 1: {0}", "// Step ", "// Step 2: {0}")]
    [InlineData("// (1) {0}", "//", "// (2) {0}")]
    [InlineData("/* Step 1. {0} */", "// st", "/* Step 2. {0} */")]
    public void The_next_step_is_completed_in_the_files_own_style(string model, string typed, string completed)
    {
        var above = $"class Kettle\r\n{{\r\n\t// {KettleSpec.Boil}\r\n\tvoid Boil()\r\n\t{{\r\n"
            + $"\t\t{model.Replace("{0}", First)}\r\n\t\tFill();\r\n\t\t";
        var buffer = _editor.Open($"{above}{typed}\r\n\t}}\r\n}}\r\n");

        var item = buffer.Completions(above + typed)[0]!;

        Assert.Equal($"{above}{completed.Replace("{0}", Second)}\r\n\t}}\r\n}}\r\n", buffer.With(item));
        Assert.StartsWith(buffer.TextAt(item["textEdit"]!["range"]), (string?)item["filterText"], StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_first_step_is_completed_in_an_empty_body_and_wrapped_as_configured()
    {
        _editor.Repository.Write(".editorconfig", "[*]\nmax_line_length = 50\n");
        var buffer = _editor.Open($"# {KettleSpec.Boil}\ndef boil():\n    # \n    pass\n", "kettle.py");

        var completed = buffer.With(buffer.Completions("    # ")[0]);

        Assert.Matches(@"\n    # Step 1\. Let water be the result of filling\n    # +kettle from the tap\.\n    pass\n", completed);
    }

    [Fact]
    public void Only_steps_without_a_comment_are_offered_and_a_typed_number_picks_one()
    {
        var buffer = _editor.Open(KettleRepository.Drifted.Replace("// 2. If water is not null, then throw a TypeError.", "// Ste"));
        var offered = buffer.Completions("// Ste").Select(item => (string?)item!["detail"]);
        Assert.Equal(["Step 2 of KETTLE#boil", "Step 4 of KETTLE#boil"], offered);

        buffer.Replace(("// Ste", "// Step 4"));
        Assert.Equal("4. Return the kettle's whistle.", (string?)Assert.Single(buffer.Completions("// Step 4"))!["label"]);
    }

    [Fact]
    public void The_comments_below_tell_the_algorithm_where_the_member_has_no_url()
    {
        var buffer = _editor.Open($$"""
            // {{KettleSpec.Boil}}
            class Kettle
            {
                void Boil()
                {
                    // St
                    Fill();
                    // 2. {{Second}}
                    // 3. Set kettle’s lid state to “closed”.
                    Close();
                    // Step 1
                }
            }
            """);
        Assert.Equal($"1. {First}", (string?)Assert.Single(buffer.Completions("// Step 1"))!["label"]);

        buffer.Replace(("// Step 1", ""));
        Assert.Equal($"1. {First}", (string?)buffer.Completions("// St")[0]!["label"]);
    }

    [Fact]
    public void No_step_is_offered_in_another_member_in_prose_or_before_other_text()
    {
        var text = KettleRepository.Drifted.Replace("Close();", "// The\n        // later")
            .Replace("\n}", "\n    void Other()\n    {\n\t// \n    }\n}");
        var buffer = _editor.Open(text);

        Assert.All(["\t// ", "// The", "// The\n        // "], place => Assert.Empty(buffer.Completions(place)));
    }

    [Fact]
    public void An_algorithm_cited_within_a_block_ends_with_it()
    {
        var inner = $"if (x)\n{{\n// {SampleSpec.Url}#load\nLoad();\n// S\n}}\n// Step";
        var buffer = _editor.Open(KettleRepository.Drifted.Replace("Close();", inner));
        Assert.Equal("Step 1 of LAUNDRY#load", (string?)buffer.Completions("Load();\n// S")[0]!["detail"]);

        buffer.ReplaceAll(buffer.With(buffer.Completions("Load();\n// S")[0]));
        Assert.Equal("Step 4 of KETTLE#boil", (string?)buffer.Completions("}\n// Step")[0]!["detail"]);
    }
}
