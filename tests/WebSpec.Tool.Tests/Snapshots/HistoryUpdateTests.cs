using static WebSpec.Tool.Tests.Snapshots.MirrorServer;

namespace WebSpec.Tool.Tests.Snapshots;

/// <summary><c>add</c> and <c>update</c> with <c>--history</c>.</summary>
public sealed class HistoryUpdateTests : IDisposable
{
    private const string Url = "https://tea.example/";
    private const string History = ".webspec/TEA.history";
    private const string Hot = "Pour the hot water into the pot.";
    private const string Cold = "Pour the cold water into the pot.";
    private const string Warm = "Pour the warm water into the pot.";

    private static readonly string[] AddTea = ["add", "tea.html", "--url", Url];

    private readonly TemporaryFolder _folder = new();
    private readonly MadeUpRepository _source;
    private readonly ToolRunner _tool;

    public HistoryUpdateTests()
    {
        _source = Publish("spec.git", "index.html");
        _folder.Write("tea.html", Html(Hot));
        _folder.Write("Tea.cs", Quoting(Url + "#brew", Cold));
        _tool = new(_folder.Path) { Variables = { ["WEBSPEC_CACHE"] = _folder[".cache"] } };
    }

    private string[] Rules => [.. _tool.Run("check", "Tea.cs", "--format", "json").Json.GetProperty("findings").EnumerateArray()
        .Select(finding => finding.GetProperty("rule").ToString()).Order()];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_private_specs_history_is_read_from_a_folder_and_checking_uses_it()
    {
        var result = _tool.Run([.. AddTea, "--history", "--repository", "spec.git"]);

        Assert.Equal(0, result.Status);
        Assert.Equal($"The history of TEA was added as {History} (2 commits, 1 of 1 algorithm).", result.Lines[^1]);
        Assert.Matches(@"^history 1\n  name TEA\n  snapshot \w{8}\n  repository spec\.git\n  path index\.html\n", Read(History));
        Assert.Equal(["SPEC003", "SPEC017"], Rules);
        Assert.Contains("Normative: Use hot water", _tool.Run("check", "Tea.cs").Output);
    }

    /// <summary>Version 0.2.0 reads <c>*.webspec</c>, <c>*baseline*.json</c> and the <c>review</c> folder.</summary>
    [Fact]
    public void An_earlier_release_finds_the_same_files_as_without_a_history()
    {
        _tool.Run(AddTea);
        var plain = Read(".webspec/TEA.webspec");

        _tool.Run([.. AddTea, "--repository", "spec.git"]);

        Assert.Equal(plain, Read(".webspec/TEA.webspec"));
        Assert.Equal(["TEA.history", "TEA.webspec"], Directory.GetFileSystemEntries(_folder[".webspec"]).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_history_follows_its_snapshot_unasked_from_any_folder_and_through_a_rename()
    {
        _tool.Run([.. AddTea, "--repository", "spec.git"]);
        _source.Commit("2025-03-01", "Meta: move", ("index.html", null), ("src/tea.html", Html(Hot)))
            .Commit("2025-04-01", "Normative: Use warm water", ("src/tea.html", Html(Warm)));
        _folder.Write("mirror/tea.example/index.html", Html(Warm));
        var below = _tool with { CurrentDirectory = _folder["mirror"] };

        Assert.Contains("The history of TEA was updated in", below.Run("update", "--mirror", ".").Output);
        Assert.Contains("The history of TEA is up to date in", below.Run("update", "--mirror", ".").Output);
        Assert.Matches("(?s)Use warm water.*Use hot water.*Publish", _tool.Run("log", "TEA#brew").Output);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2, "--history")]
    public void A_history_that_cannot_follow_is_kept_and_not_used_and_both_are_said(int status, params string[] flags)
    {
        _tool.Run([.. AddTea, "--repository", "spec.git"]);
        var before = Read(History);
        Directory.Move(_source.Folder, _folder["moved.git"]);
        _folder.Write("tea.html", Html(Warm));

        var result = _tool.Run([.. AddTea, .. flags]);

        Assert.Equal((status, before), (result.Status, Read(History)));
        Assert.Matches("spec.git is not there.*TEA.history does not fit the snapshot", result.Error);
        Assert.Equal(["SPEC003", "SPEC100"], Rules);
    }

    [Fact]
    public void A_damaged_history_is_written_again_from_what_its_header_names()
    {
        _tool.Run([.. AddTea, "--repository", "spec.git"]);
        var whole = Read(History);
        _folder.Write(History, whole.Replace("\nat ", "\n<<<<<<< ours\nat "));
        Assert.Contains("SPEC100", Rules);

        Assert.Equal(0, _tool.Run(AddTea).Status);

        Assert.Equal(whole, Read(History));
    }

    [Fact]
    public void An_address_is_cloned_and_fetched_and_its_password_is_neither_stored_nor_shown()
    {
        var origin = new ServedRepository(_folder["origin"]);
        origin.Commit("tea.html", Html(Cold), "Publish");
        using var server = new LoopbackServer(request => origin.Answer(request, "/tea.git/") ?? LoopbackResponse.Empty(404));
        var address = $"http://me:secret@{server.Url.Authority}/";
        _tool.Variables["WEBSPEC_OFFLINE"] = "0";
        var last = origin.Commit("tea.html", Html(Hot), "Use hot water");
        var first = _tool.Run([.. AddTea, "--repository", address + "tea.git"]);
        Assert.Contains($"{server.Url}tea/commit/{last[..7]}", _tool.Run("check", "Tea.cs").Output);

        origin.Commit("tea.html", Html(Warm), "Use warm water");
        _tool.Run(AddTea);
        var absent = _tool.Run([.. AddTea, "--repository", address + "absent.git"]);

        Assert.Contains("Use warm water", Read(History));
        Assert.Equal((0, 2), (first.Status, absent.Status));
        Assert.DoesNotContain("secret", Read(History) + first.Error + absent.Error);
    }

    [Theory]
    [InlineData("DOM", "dom.spec.whatwg.org", "whatwg/dom", "dom.bs")]
    [InlineData("css-grid-2", "drafts.csswg.org/css-grid-2", "w3c/csswg-drafts", "css-grid-2/Overview.bs")]
    [InlineData("proposal-decorators", "tc39.es/proposal-decorators", "tc39/proposal-decorators", "spec.html")]
    public void A_listed_spec_needs_no_repository_named(string name, string page, string repository, string path)
    {
        _folder.Write($"mirror/{page}/index.html", Html(Hot));
        var source = Publish($"mirror/github.com/{repository}.git", path);
        source.Commit("2025-03-01", "Begin the next level", ("css-grid-3/Overview.htm", Html(Hot) + " "));

        Assert.Equal(0, _tool.Run("add", name, "--history", "--mirror", "mirror").Status);

        var text = Read($".webspec/{name.ToUpperInvariant()}.history");
        Assert.Contains($"  repository https://github.com/{repository}\n  path {path}\n  commit-url ", text);
    }

    [Fact]
    public void Of_two_files_with_the_steps_the_one_that_is_named_is_read()
    {
        _source.Commit("2025-03-01", "Copy", ("next/index.html", Html(Hot)));

        _tool.Run([.. AddTea, "--repository", "spec.git", "--source", @".\next\*.html"]);

        Assert.Contains("  repository spec.git\n  path next/*.html\ncommit ", Read(History));
    }

    [Theory]
    [InlineData("--history", true, "No repository is known for it. Name one with --repository.")]
    [InlineData("--repository nowhere", false, "'nowhere' is neither a folder nor an address")]
    [InlineData("--repository .", true, "Git cannot read .: ")]
    [InlineData("--repository spec.git --source other.bs", true, "No commit of spec.git has other.bs.")]
    [InlineData("--repository spec.git --source ./", false, "--source cannot be './'")]
    [InlineData("--repository https://git.example/tea", true, "Downloads are off")]
    [InlineData("--repository https://git.example/tea --mirror .", true, "The mirror has no git.example/tea.git.")]
    public void A_history_that_cannot_be_had_is_an_error_that_says_why(string flags, bool isAdded, string cause)
    {
        var result = _tool.Run([.. AddTea, .. flags.Split(' ')]);

        Assert.Equal((2, isAdded, false), (result.Status, File.Exists(_folder[".webspec/TEA.webspec"]), File.Exists(_folder[History])));
        Assert.Contains(cause, result.Error);
    }

    [Theory]
    [InlineData(0, "--cited", "Tea.cs")]
    [InlineData(0)]
    [InlineData(2, "TEA")]
    public void A_spec_with_no_history_to_read_is_an_error_only_where_it_was_named(int status, params string[] specs)
    {
        _tool.Run(AddTea);
        _folder.Write("mirror/tea.example/index.html", Html(Hot));

        var result = _tool.Run(["update", .. specs, "--history", "--mirror", "mirror"]);

        Assert.Equal(status, result.Status);
        Assert.Contains("TEA: Its history was not written. No repository is known", result.Error);
    }

    [Fact]
    public void One_repository_is_not_taken_for_several_specs() =>
        Assert.Contains("are for one spec", _tool.Run("update", "DOM", "URL", "--mirror", ".", "--repository", "spec.git").Error);

    [UnixFact]
    public void Without_git_the_snapshot_is_written_and_a_history_that_is_there_is_still_used()
    {
        _tool.Run([.. AddTea, "--repository", "spec.git"]);
        const string NoGit = "mkdir -p bin; ln -sf \"$(command -v dotnet)\" bin; PATH=$PWD/bin";

        var result = _tool.StartAfter(NoGit, [.. AddTea, "--history"]);

        Assert.Equal(2, result.Status);
        Assert.Contains("needs the git command", result.Error);
        Assert.Contains("SPEC017", _tool.StartAfter(NoGit, "check", "Tea.cs").Output);
    }

    [Fact]
    public void Only_a_bundled_spec_whose_text_changed_gets_a_copy_if_that_is_asked()
    {
        string[] update = ["update", "LAUNDRY", "--only-changed", "--mirror", "mirror"];
        _folder.Write("mirror/laundry.example/index.html", SampleSpec.Html.Replace("<title>", "<meta name=revision content=abc><title>"));
        Assert.Equal("LAUNDRY still has the bundled text, and gets no copy.\n", _tool.Run(update).Output);
        Assert.False(Directory.Exists(_folder[".webspec"]));

        _folder.Write("mirror/laundry.example/index.html", SampleSpec.Html.Replace("7000", "8000"));
        Assert.Contains("is now overridden by", _tool.Run(update).Output);
    }

    [RealSpecsFact("spec-mirror")]
    public void A_copy_of_a_bundled_spec_says_that_it_lacks_the_history_until_that_is_added()
    {
        string[] update = ["update", "ENCODING", "--mirror", Checkout.Mirror!];
        Assert.Contains("'webspec update ENCODING --history' adds it.", _tool.Run(update).Output);
        var bundled = new ToolRunner(Path.GetPathRoot(_folder.Path)!).Run("log", "ENCODING#decode").Output;

        Assert.Equal(0, _tool.Run([.. update, "--history"]).Status);

        Assert.Matches(@"\d+ commits", bundled);
        Assert.Equal(bundled, _tool.Run("log", "ENCODING#decode").Output);
    }

    private MadeUpRepository Publish(string folder, string path) => new MadeUpRepository(_folder[folder])
        .Commit("2025-01-01", "Publish", (path, Html(Cold)))
        .Commit("2025-02-01", "Normative: Use hot water", (path, Html(Hot)));

    private string Read(string path) => File.ReadAllText(_folder[path]);
}
