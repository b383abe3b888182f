namespace WebSpec.Tool.Tests.Lsp;

public sealed class OutlineTests : IDisposable
{
    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Fact]
    public void Each_step_ends_in_a_check_mark_or_a_warning_sign()
    {
        var text = KettleRepository.Drifted.Replace("filling ", "filling\n        //    ").Replace("// 3.", "/* 3.").Replace("”.", "”. */");
        var buffer = _editor.Open(text);

        var hints = buffer.Ask("inlayHint")!.AsArray();

        var shown = hints.Reverse()
            .Aggregate(text, (all, hint) => all.Insert(LspEdits.OffsetOf(text, hint!["position"]), $"{hint["label"]}"));
        Assert.Equal(text.Replace("tap.", "tap.✓").Replace("TypeError.", "TypeError.⚠").Replace("*/", "*/✓"), shown);
        var range = new { start = buffer.StartOf("Fill();"), end = buffer.StartOf("Check();") };
        var inRange = _editor.Client.Request("textDocument/inlayHint", new { textDocument = buffer.Id, range })!.AsArray();
        Assert.Contains("'is null' where the comment says 'is not null'", (string?)Assert.Single(inRange)!["tooltip"]);
    }

    [Fact]
    public void A_lens_counts_the_steps_of_each_cited_algorithm()
    {
        var buffer = _editor.Open($$"""
            {{KettleRepository.Drifted}}
            class Spare
            {
                // {{KettleSpec.Boil}}
                void Boil() { }

                // {{SampleSpec.Url}}#model
                void Prose() { }
            }
            """);

        var lenses = buffer.Ask("codeLens")!.AsArray();

        Assert.Equal(["boil: 3/4 steps | 1 warning", "boil: 0/4 steps"], lenses.Select(lens => (string?)lens!["command"]!["title"]));
        Assert.All(lenses, lens => Assert.Equal(KettleSpec.Boil, buffer.TextAt(lens!["range"])));
    }

    [Fact]
    public void A_cited_algorithm_is_a_symbol_that_holds_its_steps()
    {
        var buffer = _editor.Open(KettleRepository.Drifted);

        var symbol = Assert.Single(buffer.Ask("documentSymbol")!.AsArray())!;

        Assert.Equal(("KETTLE#boil", "3/4 steps | 1 warning"), ((string?)symbol["name"], (string?)symbol["detail"]));
        Assert.Equal(KettleSpec.Boil, buffer.TextAt(symbol["selectionRange"]));
        Assert.Matches(@"(?s)#boil.*Close\(\);\s*}\s*$", buffer.TextAt(symbol["range"]));
        Assert.Equal(["Step 1", "Step 2", "Step 3"], symbol["children"]!.AsArray().Select(step => (string?)step!["name"]));
    }

    [Fact]
    public void A_client_without_nested_symbols_gets_locations()
    {
        using var editor = new Editor(capabilities: "{}");
        var buffer = editor.Open(KettleRepository.Drifted);

        Assert.Equal(buffer.Uri, (string?)Assert.Single(buffer.Ask("documentSymbol")!.AsArray())!["location"]!["uri"]);
    }

    [Fact]
    public void Links_cover_each_spec_url_as_the_engine_reads_it()
    {
        var buffer = _editor.Open($$"""
            // See ({{KettleSpec.Boil}}), https://other.example/#x and {{SampleSpec.Url}}#dom-
            // washer-start.
            class Kettle { string Url = "{{KettleSpec.Boil}}"; }
            """);

        var links = buffer.Ask("documentLink")!.AsArray().Select(link => (buffer.TextAt(link!["range"]), (string)link["target"]!));

        var start = $"{SampleSpec.Url}#dom-washer-start";
        Assert.Equal([(KettleSpec.Boil, KettleSpec.Boil), ($"{SampleSpec.Url}#dom-", start), ("washer-start", start)], links);
        Assert.Single(_editor.Open($"<{KettleSpec.Boil}>", "notes.md").Ask("documentLink")!.AsArray());
    }

    [Fact]
    public void References_come_from_buffers_source_and_prose_in_every_folder()
    {
        using var second = new KettleRepository();
        second.Write("kettle.py", "# http://kettle.example/index.html#boil\n");
        _editor.Repository.Write("docs/tëa #1.md", $"😀\r\n😀 [boil]({KettleSpec.Boil})");
        _editor.Repository.Write("Wrapped.cs", "// https://kettle.example/#bo\n// il\n");
        _editor.Repository.Write("Text.cs", $"class Text {{ string Url = \"{KettleSpec.Boil}\"; }} // {SampleSpec.Url}#load");
        _editor.Repository.Write("obj/Built.cs", KettleRepository.Drifted);
        _editor.Repository.Write("Edited.cs", KettleRepository.Drifted);
        _editor.Open("class Edited;", "Edited.cs");
        var buffer = _editor.Open(KettleRepository.Drifted);
        object[] folders = [new { uri = Editor.UriOf(second.Folder.Path) }];
        string[] inFirst = ["Kettle.cs 2:7", "Wrapped.cs 0:3", "t%C3%ABa%20%231.md 1:10"];

        Assert.Equal(inFirst, References(added: [], removed: []));
        Assert.Equal(inFirst.Append("kettle.py 0:2").Order(StringComparer.Ordinal), References(added: folders, removed: []));
        Assert.Equal(inFirst, References(added: [], removed: folders));
        Assert.Null(buffer.Ask("references", buffer.StartOf("Fill")));

        IEnumerable<string> References(object[] added, object[] removed)
        {
            _editor.Client.Notify("workspace/didChangeWorkspaceFolders", new { @event = new { added, removed } });
            return buffer.Ask("references", buffer.StartOf("#boil"))!.AsArray()
                .Select(found => (Name: $"{found!["uri"]}".Split('/')[^1], Start: found["range"]!["start"]!))
                .Select(found => $"{found.Name} {found.Start["line"]}:{found.Start["character"]}").Order(StringComparer.Ordinal);
        }
    }
}
