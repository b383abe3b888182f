using WebSpec.Tool.Tests.Snapshots;

namespace WebSpec.Tool.Tests.Changes;

public sealed class Tc39PreviewTests : IDisposable
{
    private const string Hot = "If water is hot, return true.";
    private const string NotHot = "If water is not hot, return true.";
    private const string Three = "Wait for three minutes.";
    private const string Four = "Wait for four minutes.";

    private static readonly string Base = new('a', 40), Head = new('b', 40), MergeBase = new('c', 40);

    private readonly MirrorServer _web = new();

    public void Dispose() => _web.Dispose();

    [Theory]
    [InlineData("ecma262", "ECMA-262")]
    [InlineData("proposal-tea", "PROPOSAL-TEA")]
    public void Only_the_clauses_that_the_pull_request_edits_are_compared(string repository, string name)
    {
        Publish(repository);
        _web.Tool.Run("add", $"https://tc39.es/{repository}/");

        foreach (var command in (string[][])[["check"], ["review"], ["diff", name, ".", "--exit-code"]])
        {
            var result = _web.Tool.Run([.. command, "--pr", "12"]);
            Assert.Equal((1, true, false), (result.Status, result.Output.Contains("Brew.cs"), result.Output.Contains("Rinse.cs")));
        }

        var diff = _web.Tool.Start("diff", name, "--pr", $"https://github.com/tc39/{repository}/pull/12");
        Assert.Equal(["#brew", "#pour"], ((string[])["#brew", "#pour", "#rinse"]).Where(diff.Output.Contains));
        Assert.Equal($"webspec: {name} is read from the preview of tc39/{repository}#12.\n", diff.Error);
    }

    [Theory]
    [InlineData("PROPOSAL-TEA#brew", "proposal-tea/12")]
    [InlineData("https://tc39.es/proposal-tea/#brew", "tc39/proposal-tea#12")]
    [InlineData("https://tc39.es/proposal-tea/#brew", "12")]
    public void A_look_up_reads_the_preview_of_a_proposal_that_is_not_in_the_snapshot_and_asks_nothing_else(string reference, string pull)
    {
        Publish("proposal-tea");

        Assert.Contains(NotHot, _web.Tool.Run("query", reference, "--pr", pull).Output);
        Assert.Equal(["tc39.es/proposal-tea/pr/12/"], _web.Asked);
    }

    [Fact]
    public void Such_a_proposal_is_compared_with_its_published_text()
    {
        Publish("proposal-tea");

        var result = _web.Tool.Run("check", "--pr", "12");

        Assert.Equal((1, true, false), (result.Status, result.Output.Contains("Brew.cs"), result.Output.Contains("Rinse.cs")));
    }

    [Fact]
    public void Where_GitHub_does_not_say_what_is_edited_all_is_compared_and_that_is_said()
    {
        Publish("proposal-tea");
        _web.Pages["api.github.com/repos/tc39/proposal-tea/pulls/12"] = LoopbackResponse.Empty(403, "X-RateLimit-Remaining: 0");

        var result = _web.Tool.Run("check", "--pr", "12");

        Assert.Matches("rate limit is used up.*other changes show too", result.Error);
        Assert.Contains("Rinse.cs", result.Output);
    }

    [Fact]
    public void A_pull_request_without_a_preview_is_an_error() => Assert.Contains(
        "tc39/ecma262#13 has no preview",
        _web.Tool.Run("query", "ECMA-262#brew", "--pr", "13") is { Status: 2 } result ? result.Error : "");

    [Fact]
    public void A_bare_number_still_means_the_WHATWG_standard_among_those_cited()
    {
        _web.Folder.Write("Tea.cs", "// https://tc39.es/ecma262/ https://dom.spec.whatwg.org/");

        Assert.Contains("There is no pull request whatwg/dom#12", _web.Tool.Run("check", "--pr", "12").Error);
    }

    private static string Clauses(Func<string, string> steps, string brew, string rinse, string? pour = null) => string.Concat(
        new[] { ("brew", brew), ("rinse", rinse), ("pour", pour!) }.Where(clause => clause.Item2 is not null).Select(clause =>
            $"  <emu-clause id=\"{clause.Item1}\"><h1>{clause.Item1} ( )</h1><emu-alg>{steps(clause.Item2)}</emu-alg></emu-clause>\n"));

    private static string Rendered(string brew, string rinse, string? pour = null) =>
        "<!doctype html><title>Tea</title><body><div id=spec-container><emu-clause id=tea><h1><span class=secnum>1</span> Tea</h1>"
        + Clauses(step => $"<ol><li>Let <var>water</var> be the result of boiling the kettle.<li>{step}</ol>", brew, rinse, pour)
        + "</emu-clause></div></body>";

    private static string Source(string brew, string rinse, string? pour = null) =>
        $"<emu-clause id=\"tea\"><h1>Tea</h1>\n{Clauses(step => $"\n    1. Boil.\n    1. {step}\n", brew, rinse, pour)}</emu-clause>";

    /// <summary>The pull request edits one clause and adds one. It is based on a commit that differs from today's in a third.</summary>
    private void Publish(string repository)
    {
        _web.Serve($"tc39.es/{repository}/", Rendered(Hot, Three));
        _web.Serve($"tc39.es/{repository}/pr/12/", Rendered(NotHot, Four, "Lift the pot."));
        _web.Serve(
            $"api.github.com/repos/tc39/{repository}/pulls/12", $$"""{ "base": { "sha": "{{Base}}" }, "head": { "sha": "{{Head}}" } }""");
        _web.Serve($"api.github.com/repos/tc39/{repository}/compare/{Base}...{Head}", $$"""
            { "merge_base_commit": { "sha": "{{MergeBase}}" },
              "files": [{ "filename": "README.md" }, { "filename": "spec.emu", "status": "renamed", "previous_filename": "spec.html" }] }
            """);
        _web.Serve($"raw.githubusercontent.com/tc39/{repository}/{MergeBase}/spec.html", Source(Hot, Four));
        _web.Serve($"raw.githubusercontent.com/tc39/{repository}/{Head}/spec.emu", Source(NotHot, Four, "Lift the pot."));
        _web.Folder.Write("Brew.cs", MirrorServer.Quoting($"https://tc39.es/{repository}/#brew", Hot));
        _web.Folder.Write("Rinse.cs", MirrorServer.Quoting($"https://tc39.es/{repository}/#rinse", Three));
    }
}
