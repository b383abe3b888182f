namespace WebSpec.Tool.Tests.Lsp;

public sealed class CodeActionTests : IDisposable
{
    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Fact]
    public void A_quick_fix_corrects_the_comment_from_anywhere_on_its_line()
    {
        var buffer = _editor.Open(KettleRepository.Drifted.Replace("\n", "\r\n"));

        var action = buffer.Actions("    // 2.", "quickfix")[0]!;

        Assert.Equal(buffer.Text.Replace("not null", "null"), LspEdits.ApplyAction(buffer.Text, action));
        Assert.Equal("SPEC003", (string?)action["diagnostics"]![0]!["code"]);
        Assert.Equal(buffer.Version, (int?)action["edit"]!["documentChanges"]![0]!["textDocument"]!["version"]);
        Assert.Empty(buffer.Actions("Fill();", "quickfix"));
    }

    [Fact]
    public void A_client_that_takes_no_versions_gets_plain_changes()
    {
        using var editor = new Editor(capabilities: "{}");
        var buffer = editor.Open(KettleRepository.Drifted);

        Assert.Single(buffer.Actions("not null")[0]!["edit"]!["changes"]![buffer.Uri]!.AsArray());
    }

    [Theory]
    [InlineData("Kettle.cs", "\r\n")]
    [InlineData("Kettle.java", "\n")]
    public void Fix_all_gives_the_file_that_check_fix_writes_even_where_one_fix_exposes_another(string name, string lineBreak)
    {
        var text = KettleRepository.Drifted.Replace("#boil", "#Boil").Replace("// 3. Set", "// 5. Set").Replace("\n", lineBreak);
        var buffer = _editor.Open(text, name);

        var action = Assert.Single(buffer.Actions("class", "source.fixAll"));

        var path = _editor.Repository.Write(name, text);
        _editor.Repository.Tool.Run("check", "--fix", "--severity", "info");
        Assert.Equal(KettleRepository.Drifted.Replace("not null", "null").Replace("\n", lineBreak), File.ReadAllText(path));
        Assert.Equal(File.ReadAllText(path), LspEdits.ApplyAction(text, action));
        Assert.Equal(3, action!["edit"]!["documentChanges"]![0]!["edits"]!.AsArray().Count);
        buffer.ReplaceAll(File.ReadAllText(path));
        Assert.Empty(buffer.Actions("class"));
    }

    [Fact]
    public void A_refactoring_writes_out_the_steps_in_an_empty_body()
    {
        var buffer = _editor.Open($"// {KettleSpec.Boil}\nfn boil() {{\n}}\n", "kettle.rs");

        var action = Assert.Single(buffer.Actions("fn boil", "refactor"));

        Assert.Contains("    // TODO: Step 4. Return the kettle's whistle.\n}", LspEdits.ApplyAction(buffer.Text, action));
    }
}
