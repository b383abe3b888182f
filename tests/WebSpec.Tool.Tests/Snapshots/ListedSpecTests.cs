using System.Diagnostics;
using WebSpec.Tool.Lsp.Documents;
using static WebSpec.Tool.Tests.Snapshots.MirrorServer;

namespace WebSpec.Tool.Tests.Snapshots;

/// <summary>Real names and addresses from the directory, with made-up text behind them.</summary>
public sealed class ListedSpecTests : IDisposable
{
    private const string Draft = "drafts.csswg.org/css-syntax-3/";
    private const string Published = "www.w3.org/TR/css-syntax-3/";
    private const string Hot = "If water is hot, then return true.";
    private const string NotHot = "If water is not hot, then return true.";

    private readonly MirrorServer _web = new();

    public void Dispose() => _web.Dispose();

    [Theory]
    [InlineData("css-syntax-3", Draft, "CSS-SYNTAX-3")]
    [InlineData("css-syntax", Draft, "CSS-SYNTAX-3")]
    [InlineData("proposal-shadowrealm", "tc39.es/proposal-shadowrealm/", "PROPOSAL-SHADOWREALM")]
    [InlineData("RFC8032", "www.rfc-editor.org/rfc/rfc8032.html", "RFC8032")]
    public void A_spec_is_added_by_the_name_that_its_finding_gives(string name, string address, string snapshot)
    {
        _web.Serve(address, Html(Hot));
        _web.Folder.Write("Tea.cs", Quoting($"https://{address}#brew", NotHot));
        Assert.Contains(
            $"run 'webspec add {snapshot}'", _web.Tool.Run("check", "--severity", "info").Output, StringComparison.OrdinalIgnoreCase);

        Assert.StartsWith($"{snapshot} was added as .webspec/{snapshot}.webspec", _web.Tool.Run("add", name).Output);
        Assert.Contains("SPEC003", _web.Tool.Run("check").Output);
    }

    [Fact]
    public void An_unknown_name_gets_the_near_ones() =>
        Assert.Contains("css-syntax-3", _web.Tool.Run("add", "css-sintax-3") is { Status: 2 } result ? result.Error : "");

    [Fact]
    public void The_draft_is_preferred_and_a_file_keeps_its_edition_until_another_is_chosen()
    {
        _web.Serve(Published, Html(NotHot));
        var fallback = _web.Tool.Run("add", "css-syntax-3");
        Assert.Contains("It is the published edition.", fallback.Output);
        Assert.Contains("answered 404", fallback.Error);

        _web.Serve(Draft, Html(Hot));
        Assert.Contains("is up to date", _web.Tool.Run("update").Output);
        Assert.Contains("It is the editor's draft.", _web.Tool.Run("update", "--edition", "draft").Output);
        var listed = _web.Tool.Run("specs", "--format", "json").Json.GetProperty("specs").EnumerateArray()
            .Single(spec => spec.GetProperty("name").GetString() == "CSS-SYNTAX-3");
        Assert.Equal(("draft", true), (listed.GetProperty("edition").GetString(), listed.GetProperty("fromMirror").GetBoolean()));
    }

    [Fact]
    public void A_draft_that_fails_for_now_is_an_error_and_leaves_the_edition_open()
    {
        _web.Serve(Published, Html(NotHot));
        _web.Pages[Draft] = LoopbackResponse.Empty(503, "Retry-After: 0");

        var result = _web.Tool.Run("add", "css-syntax-3");

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Matches("answered 503.*Nothing was written", result.Error);
        _web.Serve(Draft, Html(Hot));
        Assert.Contains("It is the editor's draft.", _web.Tool.Run("add", "css-syntax-3").Output);
    }

    [RealSpecsTheory("spec-mirror")]
    [InlineData("https://drafts.csswg.org/css-grid-2/", 503, "answered 503")]
    [InlineData("https://w3c.github.io/FileAPI/", 404, "give --edition published")]
    public void Updating_what_is_cited_never_goes_back_to_an_older_published_text(string draft, int status, string cause)
    {
        _web.Folder.Write("Tea.cs", $"// {draft}#intro");
        _web.Pages[draft["https://".Length..]] = LoopbackResponse.Empty(status, "Retry-After: 0");
        Array.ForEach(["www.w3.org/TR/css-grid-2/", "www.w3.org/TR/FileAPI/"], address => _web.Serve(address, Html(Hot)));

        var result = _web.Tool.Run("update", "--cited", ".");

        Assert.Equal((2, false), (result.Status, Directory.Exists(_web.Folder[".webspec"])));
        Assert.Contains(cause, result.Error);
    }

    [RealSpecsTheory("spec-mirror")]
    [InlineData("https://w3c.github.io/html-aam/#el-a", 0)]
    [InlineData("https://w3c.github.io/core-aam/#role-map-button", 0)]
    [InlineData("https://w3c.github.io/json-ld-api/#context-processing-algorithm", 0)]
    [InlineData("https://w3c.github.io/json-ld-api/#only-in-the-next-level", 1)]
    public void The_address_of_a_draft_leads_to_the_bundled_text_and_an_id_of_its_next_level_is_no_warning(string url, int status)
    {
        var offline = new ToolRunner(_web.Folder.Path);
        _web.Folder.Write("Tea.cs", $"// {url}");

        Assert.Equal((status, 0), (offline.Run("exists", url).Status, offline.Run("check").Status));
    }

    [Fact]
    public void A_draft_that_is_served_as_source_is_rendered_by_the_publishers_service()
    {
        _web.Serve(Draft, "<!doctype html><script src=respec-w3c.js></script><h2 id=a>A</h2></body>");
        var query = $"?type=respec&url={Uri.EscapeDataString("https://" + Draft)}&md-date=1970-01-01";
        _web.Serve("www.w3.org/publications/spec-generator/" + query, Html(Hot));

        Assert.Contains("It is the editor's draft.", _web.Tool.Run("add", "css-syntax-3").Output);
    }

    [Theory]
    [InlineData(Draft, "the editor's draft")]
    [InlineData("www.w3.org/TR/css-syntax/", "the latest level of its series")]
    public void Another_edition_is_checked_and_named_but_not_fixed(string address, string cited)
    {
        _web.Serve(Published, Html(NotHot));
        _web.Tool.Run("add", "css-syntax-3", "--edition", "published");
        var other = _web.Folder.Write("Other.cs", Quoting($"https://{address}#brew", Hot));
        var same = _web.Folder.Write("Same.cs", Quoting($"https://{Published}#brew", Hot));

        var result = _web.Tool.Run("check", "--fix");

        Assert.EndsWith(
            $"The link is to {cited}, and the snapshot holds the published edition, https://{Published}", Assert.Single(result.Lines));
        Assert.Contains(Hot, File.ReadAllText(other));
        Assert.Contains(NotHot, File.ReadAllText(same));
    }

    [Fact]
    public void An_id_that_an_earlier_level_lacks_may_be_in_the_current_one()
    {
        _web.Serve("www.w3.org/TR/css-contain-1/", Html(NotHot));
        _web.Tool.Run("add", "css-contain-1", "--edition", "published");
        _web.Folder.Write("Series.cs", "// https://drafts.csswg.org/css-contain/#steep");
        _web.Folder.Write("Level.cs", "// https://drafts.csswg.org/css-contain-1/#steep");

        Assert.Contains("SPEC010: CSS-CONTAIN-2 is not in the snapshot", _web.Tool.Run("check", "Series.cs", "--severity", "info").Output);
        Assert.Contains("SPEC001", _web.Tool.Run("check", "Level.cs").Output);
    }

    [Fact]
    public void A_preview_of_a_pull_request_to_w3c_is_checked_once_it_is_added()
    {
        const string Preview = "pr-preview.s3.amazonaws.com/w3c/tea/pull/12.html";
        _web.Serve(Preview, Html(NotHot));
        _web.Folder.Write("Next.cs", Quoting($"https://{Preview}#brew", Hot));

        Assert.Contains("is a preview of pull request 12", _web.Tool.Run("check", "Next.cs", "--severity", "info").Output);
        Assert.Equal(0, _web.Tool.Run("add", $"https://{Preview}#brew").Status);
        Assert.Contains("SPEC003", _web.Tool.Run("check", "Next.cs").Output);
    }

    [Fact]
    public void All_that_is_cited_is_added_in_the_cited_edition_and_a_failure_stops_no_other()
    {
        Array.ForEach(
            [Draft, Published, "www.rfc-editor.org/rfc/rfc8032.html", "wicg.github.io/tea/"], address => _web.Serve(address, Html(Hot)));
        _web.Pages["tc39.es/proposal-shadowrealm/"] = LoopbackResponse.Empty(429, "Retry-After: 3600");
        _web.Folder.Write(".editorconfig", "root = true\n[*]\nwebspec_ignored_specs = https://drafts.csswg.org/css-lists-3/");
        _web.Folder.Write("src/Tea.cs", $"""
            // https://{Published}#brew https://tools.ietf.org/html/rfc8032#section-1 https://datatracker.ietf.org/doc/rfc8032/
            // https://wicg.github.io/tea/#brew https://tc39.es/proposal-shadowrealm/#a https://drafts.csswg.org/css-lists-3/#b
            // https://docs.example/page#c
            """);

        var result = _web.Tool.Run("add", "--cited", "src");

        Assert.Equal(2, result.Status);
        Assert.Equal(["CSS-SYNTAX-3", "RFC8032", "TEA"], result.Lines.Select(line => line.Split(' ')[0]));
        Assert.EndsWith("It is the published edition.", result.Lines[0]);
        Assert.Contains("[4/4]", result.Error);
        Assert.Matches("PROPOSAL-SHADOWREALM: .* answered 429.*asks for a wait of 3600 s", result.Error);
        Assert.Equal(4, _web.Asked.Length);
    }

    [Fact]
    public void A_look_up_fetches_a_listed_spec_once_and_no_check_reads_that_copy()
    {
        _web.Serve(Draft, Html(Hot));
        _web.Folder.Write("Tea.cs", Quoting($"https://{Draft}#brew", NotHot));
        var offline = _web.Tool with { Variables = new(_web.Variables) { ["WEBSPEC_OFFLINE"] = "1" } };

        Assert.Contains("'webspec add css-syntax-3' fetches it", offline.Run("query", "css-syntax-3#brew").Error);
        Assert.Contains(Hot, _web.Tool.Run("query", $"https://{Published}#brew").Output);
        Assert.Equal(0, offline.Run("exists", "CSS-SYNTAX-3#brew").Status);
        Assert.Equal(1, _web.Tool.Run("query", "https://wicg.github.io/not-in-the-directory/#brew").Status);
        Assert.Contains("SPEC010", Assert.Single(_web.Tool.Run("check", "--severity", "info").Lines));
        Assert.Equal([Draft], _web.Asked);
    }

    [Fact]
    public void A_look_up_says_why_it_could_not_fetch()
    {
        _web.Pages[Published] = LoopbackResponse.Empty(403, "X-RateLimit-Remaining: 0");

        var result = _web.Tool.Run("query", "css-syntax-3#brew");

        Assert.Equal(1, result.Status);
        Assert.Matches("could not be fetched.*answered 404.*rate limit is used up", result.Error);
    }

    [Fact]
    public void A_hover_fetches_a_listed_spec()
    {
        _web.Serve(Draft, Html(Hot));
        var start = new ProcessStartInfo("dotnet", [ToolProcess.Assembly, "lsp"]);
        _web.Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        using var client = new LspClient(start);
        var uri = FileUri.Of(_web.Folder["Tea.cs"]);
        client.Request("initialize", new { capabilities = new { } });
        client.Notify("textDocument/didOpen", new { textDocument = new { uri, text = $"// https://{Draft}#brew" } });

        var hover = client.Request("textDocument/hover", new { textDocument = new { uri }, position = new { line = 0, character = 9 } });

        Assert.Contains(Hot, hover!.ToString());
    }
}
