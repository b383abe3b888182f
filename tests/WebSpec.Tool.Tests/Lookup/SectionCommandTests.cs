using System.Text.Json;

namespace WebSpec.Tool.Tests.Lookup;

public sealed class SectionCommandTests : IDisposable
{
    private readonly LaundryRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("LAUNDRY#wash")]
    [InlineData("laundry#wash")]
    [InlineData(" https://laundry.example/#wash ")]
    [InlineData("https://laundry.example/#run-a-cycle")]
    public void Query_gives_flat_steps_with_absolute_numbers(string reference)
    {
        var json = _repository.Json("query", reference);

        Assert.Equal("True LAUNDRY wash https://laundry.example/#wash wash", json.Row("found", "spec", "anchor", "url", "title"));
        Assert.Equal(["1", "2", "3", "3.1", "3.1.1", "3.1.2", "3.2", "4", "5", "6"], json.Rows("steps", "number"));
        Assert.Equal("washing", json.GetProperty("parent").Row("anchor"));
    }

    [Fact]
    public void Query_shows_prose_and_steps_once_with_notes_and_the_parent()
    {
        var lines = _repository.Run("query", "LAUNDRY#wash").Lines;

        Assert.Contains("To wash with a machine machine at a number temperature:", lines);
        Assert.Single(lines, line => line.EndsWith("Heat the water to temperature.", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.EndsWith("Note: This is the slow part.", StringComparison.Ordinal));
        Assert.Equal(["Within", "  LAUNDRY#washing  2.2 Washing"], lines[^2..]);
    }

    [Theory]
    [InlineData("LAUNDRY", "abstract model cycles api")]
    [InlineData("LAUNDRY#cycles", "loading washing")]
    [InlineData("IRONING#pressing", "iron fold")]
    public void Query_lists_children(string reference, string children) =>
        Assert.Equal(children.Split(' '), _repository.Json("query", reference).Rows("children", "anchor"));

    [Theory]
    [InlineData("example-collar", "This id defines nothing.")]
    [InlineData("steaming", "Steps")]
    public void A_plain_id_shows_its_steps_or_says_that_it_has_nothing(string id, string start) =>
        Assert.StartsWith(start, _repository.Run("query", $"IRONING#{id}").Lines[2]);

    [Fact]
    public void Query_takes_a_member_for_its_definition_in_the_prose() =>
        Assert.Equal("dom-washer-start", _repository.Json("query", "Washer.start").Row("anchor"));

    [Fact]
    public void Markdown_keeps_the_markup_of_steps_and_escapes_titles()
    {
        var lines = _repository.Run("query", "IRONING#iron", "--format", "markdown").Lines;

        Assert.Equal("# iron \"flat\" \\<now>", lines[0]);
        Assert.Contains("- **3.** If *shirt* has a `<img src=x onerror=alert(1)>` label, then fold it.", lines);
    }

    [Theory]
    [InlineData("LAUNDRY#rinze", "LAUNDRY (2026-01-15) has no anchor 'rinze'.", "LAUNDRY#rinse")]
    [InlineData("LANDRY#rinse", "There is no spec 'LANDRY'.", "LAUNDRY#rinse")]
    [InlineData("NOTHING#machine-drum", "There is no spec 'NOTHING'.", "LAUNDRY#machine-drum")]
    [InlineData("IRONING#machine-drum", "IRONING (2026-02-01) has no anchor", "LAUNDRY#machine-drum")]
    [InlineData("Drum", "'Drum' is not a URL or SPEC#anchor.", "LAUNDRY#machine-drum")]
    public void A_miss_is_status_1_and_suggests_a_near_name(string reference, string reason, string suggestion) =>
        Assert.All(["query", "exists", "refs", "graph", "map"], command =>
        {
            var (text, json) = (_repository.Run(command, reference), _repository.Run(command, reference, "--format", "json"));

            Assert.Equal((1, "", 1, "False"), (text.Status, text.Output, json.Status, json.Json.Row("found")));
            Assert.Contains(reason, text.Error);
            Assert.Contains($"Did you mean {suggestion}", text.Error);
            Assert.Equal(suggestion, json.Json.First("suggestions").GetString());
        });

    [Fact]
    public void Exists_tells_where_an_old_link_leads() => Assert.Equal(
        new ToolResult(0, "found: LAUNDRY#wash, now at https://laundry.example/#wash\n", ""),
        _repository.Run("exists", "https://laundry.example/#run-a-cycle"));

    [Theory]
    [InlineData("query")]
    [InlineData("exists")]
    public void A_batch_answers_each_line_with_one_line_in_order(string command)
    {
        var tool = _repository.Tool with { Input = "\uFEFFLAUNDRY#load\r\n\r\nhttps://other.example/#x\nLAUNDRY#no\nIRONING#iron" };

        var json = tool.Run(command, "-", "--format", "json");

        Assert.Equal(1, json.Status);
        Assert.Equal(
            ["True load", "False -", "False -", "False -", "True iron"],
            json.Lines.Select(line => JsonSerializer.Deserialize<JsonElement>(line).Row("found", "anchor")));
        Assert.Equal(5, tool.Run(command, "-").Lines.Length);
        Assert.Equal(0, (tool with { Input = "LAUNDRY#load\n \n" }).Run(command, "-").Status);
    }

    [Fact]
    public void A_damaged_snapshot_is_named_and_not_taken_for_an_empty_spec()
    {
        _repository.Folder.Write(".webspec/IRONING.webspec", "webspec 1\n  name IRONING\n  url https://ironing.example/\n");

        var result = _repository.Run("query", "IRONING#iron");

        Assert.Equal(1, result.Status);
        Assert.Matches(@"^\.webspec/IRONING\.webspec\(\d+\): warning SPEC100", result.Error);
        Assert.Contains("'webspec update IRONING'", result.Error);
    }

    [Fact]
    public void Only_a_terminal_without_NO_COLOR_gets_colour()
    {
        var terminal = _repository.Tool with { OnTerminal = true };
        var plain = _repository.Run("query", "LAUNDRY#wash").Output;

        Assert.DoesNotContain('\e', plain);
        Assert.Contains("\e[1mwash\e[0m", terminal.Run("query", "LAUNDRY#wash").Output);
        Assert.Equal(plain, (terminal with { Variables = new() { ["NO_COLOR"] = "1" } }).Run("query", "LAUNDRY#wash").Output);
    }

    [Fact]
    public void A_terminal_wraps_a_step_under_its_text()
    {
        _repository.Folder.Write(KettleSpec.Path, KettleSpec.Snapshot(lastStep: string.Join(' ', Enumerable.Repeat("Whistle", 40))));

        var lines = (_repository.Tool with { OnTerminal = true }).Run("query", KettleSpec.Boil).Lines;

        Assert.StartsWith("     Whistle Whistle", lines[^1]);
    }

    [Theory]
    [InlineData("query", "missing")]
    [InlineData("exists a b", "'b'")]
    [InlineData("query LAUNDRY#wash --format dot", "Use one of: text, json, markdown.")]
    [InlineData("search", "missing")]
    [InlineData("search drum --limit 0", "Use a whole number from 1 up.")]
    [InlineData("anchors", "missing")]
    [InlineData("list LAUNDRY --max-depth x", "Use a whole number from 1 up.")]
    [InlineData("refs LAUNDRY#wash --direction up", "Use one of: incoming, outgoing, both.")]
    [InlineData("graph LAUNDRY#wash --format text", "Use one of: mermaid, dot")]
    [InlineData("idl", "missing")]
    [InlineData("serch drum", "Did you mean search?")]
    public void A_wrong_command_line_is_status_2(string line, string cause)
    {
        var result = _repository.Run(line.Split(' '));

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(cause, result.Error);
    }
}
