using System.Text.Json;
using WebSpec.Tool.Tests.Snapshots;
using static WebSpec.Tool.Tests.Snapshots.MirrorServer;

namespace WebSpec.Tool.Tests.Changes;

public sealed class PreviewTests : IDisposable
{
    private const string Pull = "api.github.com/repos/whatwg/tea/pulls/12";
    private const string Stale = "Wait for three minutes.";
    private const string Hot = "If water is hot, then return true.";
    private const string NotHot = "If water is not hot, then return true.";

    private static readonly string Commit = new('a', 40);

    private readonly MirrorServer _web = new();

    public PreviewTests()
    {
        _web.Serve("tea.spec.whatwg.org/", Html(Hot, more: Rinse(Stale)));
        _web.Tool.Run("add", "https://tea.spec.whatwg.org/");
        _web.Serve("api.github.com/repos/whatwg/tea/commits/aaaaaaa", $$"""{ "sha": "{{Commit}}" }""");
        _web.Serve($"tea.spec.whatwg.org/commit-snapshots/{Commit}/", Html(Hot, more: Rinse("Wait for four minutes.")));
        _web.Serve("whatpr.org/tea/12.html", Html(NotHot, more: Rinse("Wait for four minutes.") + "<p>A <dfn id=cosy>cosy</dfn> is warm."));
        Describe("https://whatpr.org/tea/12.html", "https://whatpr.org/tea/12/aaaaaaa...bbbbbbb.html");
        _web.Folder.Write("Brew.cs", Quoting("https://tea.spec.whatwg.org/#brew", Hot));
        _web.Folder.Write("Rinse.cs", Quoting("https://tea.spec.whatwg.org/#rinse", Stale));
    }

    public static TheoryData<int, string, string, string> BadAnswers => new()
    {
        { 403, "{}", "X-RateLimit-Remaining: 0", "rate limit is used up" },
        { 404, "{}", "X: y", "There is no pull request whatwg/tea#12" },
        { 200, """{ "body": "No preview." }""", "X: y", "has no preview" },
        { 200, """{ "body": null }""", "X: y", "has no preview" },
        { 200, """{ "body": "https://whatpr.org/tea/12/gone.html" }""", "X: y", "gone.html answered 404" },
        { 200, "", "X: y", "gave an empty answer" },
        { 200, "[]", "Link: </next>; rel=next", "gave a page of a list" },
        { 200, "<html>Sign in</html>", "X: y", "gave a web page" },
    };

    public void Dispose() => _web.Dispose();

    [Fact]
    public void Look_ups_read_the_preview()
    {
        Assert.Contains(NotHot, _web.Tool.Run("query", "TEA#brew", "--pr", "12").Output);
        Assert.Equal((1, 0), (_web.Tool.Run("exists", "TEA#cosy").Status, _web.Tool.Run("exists", "TEA#cosy", "--pr", "12").Status));
        Assert.Contains("TEA#cosy", _web.Tool.Run("search", "cosy", "--pr", "whatwg/tea#12").Output);
    }

    [Theory]
    [InlineData(0, "diff", "TEA", ".")]
    [InlineData(1, "check")]
    [InlineData(1, "review")]
    public void Only_what_the_pull_request_changes_is_shown(int status, params string[] command)
    {
        var result = _web.Tool.Run([.. command, "--pr", "12"]);

        Assert.Equal(status, result.Status);
        Assert.Contains("TEA#brew", result.Output);
        Assert.Contains("Brew.cs", result.Output);
        Assert.DoesNotContain("rinse", result.Output);
    }

    [Fact]
    public void Without_its_base_a_preview_is_compared_with_the_snapshot()
    {
        _web.Pages.Remove($"tea.spec.whatwg.org/commit-snapshots/{Commit}/");

        var result = _web.Tool.Run("diff", "TEA", "--pr", "12");

        Assert.Contains("compared with the snapshot instead", result.Error);
        Assert.Contains("TEA#rinse", result.Output);
    }

    [Fact]
    public void The_changed_pages_of_a_multipage_standard_take_the_place_of_their_old_text_and_can_be_added()
    {
        _web.Serve("tea.spec.whatwg.org/", "<ol class=toc><li><a href=pot.html>Pot</a><li><a href=cup.html>Cup</a></ol></body>");
        _web.Serve("tea.spec.whatwg.org/pot.html", Html(Hot, more: Rinse(Stale)));
        _web.Serve("tea.spec.whatwg.org/cup.html", Html(Stale, "sip"));
        _web.Tool.Run("update");
        _web.Serve($"tea.spec.whatwg.org/commit-snapshots/{Commit}/", Html(Hot, more: Rinse(Stale) + Html(Stale, "sip")));
        _web.Serve("whatpr.org/tea/12/pot.html", Html(NotHot));
        Describe("https://whatpr.org/tea/12/pot.html", "https://whatpr.org/tea/12/aaaaaaa...bbbbbbb/pot.html");

        var diff = _web.Tool.Run("diff", "TEA", "--pr", "12").Output;
        Assert.Equal((true, true, false), (diff.Contains("TEA#brew"), diff.Contains("TEA#rinse"), diff.Contains("sip")));
        Assert.Equal(0, _web.Tool.Run("exists", "TEA#sip", "--pr", "12").Status);
        Assert.Contains("built by other tools", _web.Tool.Run("diff", "TEA", "--pr", "12").Error);

        _web.Folder.Write("Next.cs", Quoting("https://whatpr.org/tea/12/pot.html#brew", Hot));
        Assert.Contains("is a preview of pull request 12", _web.Tool.Run("check", "Next.cs", "--severity", "info").Output);
        Assert.StartsWith("TEA-12 was added", _web.Tool.Run("add", "https://whatpr.org/tea/12/pot.html#brew").Output);
        Assert.Contains("SPEC003", _web.Tool.Run("check", "Next.cs").Output);
    }

    [Fact]
    public void The_preview_of_a_renamed_fork_is_found_and_compared_with_the_base_beside_it()
    {
        _web.Serve("whatpr.org/tea.my-fork/12.html", Html(NotHot, more: Rinse(Stale)));
        _web.Serve("whatpr.org/tea/12/aaaaaaa.html", Html(Hot, more: Rinse(Stale)));
        Describe("https://whatpr.org/tea.my-fork/12.html", "https://whatpr.org/tea/12/aaaaaaa...bbbbbbb.html");

        var diff = _web.Tool.Run("diff", "TEA", "--pr", "12").Output;

        Assert.Equal((true, false), (diff.Contains("TEA#brew"), diff.Contains("TEA#rinse")));
    }

    [Fact]
    public void The_pages_of_a_multipage_standard_are_compared_with_a_like_build_and_may_be_added_or_removed()
    {
        const string OfWattsiAlone = "Wait for three minutes, unprocessed.";
        _web.Serve("tea.spec.whatwg.org/", Contents("pot", "cup", "tray"));
        _web.Serve("tea.spec.whatwg.org/pot.html", Html(Hot, more: Rinse(Stale)));
        _web.Serve("tea.spec.whatwg.org/cup.html", Html(Stale, "sip"));
        _web.Serve("tea.spec.whatwg.org/tray.html", Html(Stale, "carry"));
        _web.Tool.Run("update");
        _web.Serve("whatpr.org/tea/12/aaaaaaa/index.html", Contents("pot", "cup", "tray"));
        _web.Serve("whatpr.org/tea/12/aaaaaaa/pot.html", Html(Hot, more: Rinse(OfWattsiAlone)));
        _web.Serve("whatpr.org/tea/12/aaaaaaa/cup.html", Html(Stale, "sip"));
        _web.Serve("whatpr.org/tea/12/index.html", Contents("pot", "mug", "tray"));
        _web.Serve("whatpr.org/tea/12/pot.html", Html(NotHot, more: Rinse(OfWattsiAlone)));
        _web.Serve("whatpr.org/tea/12/mug.html", "<h2 id=mugs>Mugs</h2><p>To <dfn id=gulp>gulp</dfn>:<ol><li>Lift it.</ol></body>");
        Describe(
            "https://whatpr.org/tea/12/index.html https://whatpr.org/tea/12/pot.html https://whatpr.org/tea/12/mug.html",
            "https://whatpr.org/tea/12/aaaaaaa...bbbbbbb/pot.html");

        var (review, diff) = (_web.Tool.Run("review", "--pr", "12"), _web.Tool.Run("diff", "TEA", "--pr", "12"));

        Assert.Equal((1, true, false), (review.Status, review.Output.Contains("Brew.cs"), review.Output.Contains("Rinse.cs")));
        Assert.Equal(["brew", "gulp", "sip"], ((string[])["brew", "carry", "gulp", "rinse", "sip"]).Where(diff.Output.Contains));
        Assert.DoesNotContain("other tools", diff.Error);

        static string Contents(params string[] pages) =>
            $"<h2 id=about>About</h2><ol class=toc>{string.Concat(pages.Select(page => $"<li><a href={page}.html>A</a>"))}</ol></body>";
    }

    [Theory]
    [MemberData(nameof(BadAnswers))]
    public void A_bad_answer_gives_its_cause(int status, string body, string header, string cause)
    {
        _web.Pages[Pull] = LoopbackResponse.Page(body, header) with { Status = status };

        var result = _web.Tool.Run("query", "TEA#brew", "--pr", "12");

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(cause, result.Error);
    }

    [Theory]
    [InlineData("cannot be 'twelve'", "query", "TEA#brew", "--pr", "twelve")]
    [InlineData("LAUNDRY is none", "query", "LAUNDRY#wash", "--pr", "12")]
    [InlineData("as in --pr html/12", "search", "cosy", "--pr", "12")]
    [InlineData("cannot go with --fix", "check", "--fix", "--pr", "12")]
    [InlineData("cannot go with --accept", "review", "--accept", "--pr", "12")]
    public void A_request_that_makes_no_sense_is_refused(string cause, params string[] command) =>
        Assert.Contains(cause, _web.Tool.Run(command) is { Status: 2 } result ? result.Error : "");

    private static string Rinse(string step) =>
        $"<p>To <dfn id=rinse>rinse</dfn>:<ol><li>Let <var>water</var> be the result of boiling the kettle.<li>{step}</ol>";

    private void Describe(string page, string diff) => _web.Serve(
        Pull, JsonSerializer.Serialize(
            new { body = $"See https://whatpr.org/tea/12/old.html\n<!-- bot -->\n<a href=\"{page}\">a</a> <a href=\"{diff}\">b</a>" }));
}
