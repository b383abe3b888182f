using WebSpec.Extraction.Sources;

namespace WebSpec.Extraction.Tests.Sources;

public sealed class RepositorySourceTests : IDisposable
{
    private const string Public = "https://git.example/tea/spec";

    private readonly TemporaryFolder _folder = new();
    private readonly ServedRepository _origin;
    private readonly LoopbackServer _server;
    private readonly string _first;

    public RepositorySourceTests()
    {
        _origin = new(_folder["origin"]);
        _first = _origin.Commit("spec.bs", "one");
        _server = new(request => _origin.Answer(request, "/git.example/tea/spec.git/") ?? LoopbackResponse.Empty(404));
    }

    private string Url => _server.Url + "git.example/tea/spec.git";

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task Only_the_default_branch_is_cloned_and_later_only_its_new_commits()
    {
        _origin.Run("checkout", "-q", "-b", "pages");
        var other = _origin.Commit("big.html", "rendered");
        _origin.Run("tag", "v1", _first);
        _origin.Run("checkout", "-q", "trunk");
        _origin.Run("update-server-info");

        var clone = await FindAsync();
        Assert.Equal($"{_first} refs/heads/main", ServedRepository.Git(clone!, ["--git-dir=.", "show-ref"]));
        Assert.False(WasAskedFor(other));

        var second = _origin.Commit("spec.bs", "two");
        _server.Requests.Clear();
        Assert.Equal(second, HeadOf(await FindAsync()));
        Assert.Equal((true, false), (WasAskedFor(second), WasAskedFor(_first)));
    }

    [Fact]
    public async Task A_branch_that_was_renamed_and_rewritten_is_followed()
    {
        await FindAsync();
        _origin.Run("checkout", "-q", "--orphan", "main");
        var root = _origin.Commit("spec.bs", "anew");

        Assert.Equal(root, HeadOf(await FindAsync()));
    }

    [Theory]
    [InlineData(false, null, null)]
    [InlineData(true, "1", null)]
    [InlineData(true, null, "mirror")]
    public async Task A_plain_or_offline_or_mirrored_build_uses_only_what_is_there(bool packing, string? offline, string? mirror)
    {
        var source = new RepositorySource(mirror is null ? null : _folder[mirror], offline, _folder["cache"]) { MayDownload = packing };
        Assert.Null(await source.FindAsync(Url, default));
        Assert.Empty(_server.Requests);

        await FindAsync();
        _origin.Commit("spec.bs", "two");
        _server.Requests.Clear();

        Assert.Equal(_first, HeadOf(await source.FindAsync(Url, default)));
        Assert.Empty(_server.Requests);
    }

    [Fact]
    public async Task A_mirrors_folder_is_read_in_place_and_a_mirrors_server_is_cloned_from()
    {
        var mirrored = Directory.CreateDirectory(_folder["mirror/git.example/tea/spec.git"]).FullName;
        var server = new RepositorySource(_server.Url.AbsoluteUri, null, _folder["cache"]) { MayDownload = true };

        Assert.Equal(mirrored, await new RepositorySource(_folder["mirror"], null, _folder["cache"]).FindAsync(Public, default));
        Assert.Equal(_first, HeadOf(await server.FindAsync(Public, default)));
        Assert.Null(await server.FindAsync(Public + "-absent", default));
    }

    [Fact]
    public async Task Without_git_there_is_no_repository_and_no_failure() => Assert.Null(
        await new RepositorySource(null, null, _folder["cache"]) { MayDownload = true, Git = _folder["no-git"] }.FindAsync(Url, default));

    [Theory]
    [InlineData(404, 1)]
    [InlineData(503, 3)]
    public async Task A_failed_fetch_says_why_and_keeps_the_earlier_copy(int status, int attempts)
    {
        var clone = await FindAsync();
        _server.Requests.Clear();
        _server.Answer = _ => LoopbackResponse.Empty(status);

        var failure = await Assert.ThrowsAsync<SpecSourceException>(FindAsync);

        Assert.Matches($"spec.git cannot be fetched: .*({status}|not found)", failure.Message);
        Assert.Equal((attempts, _first), (_server.Requests.Count, HeadOf(clone)));
    }

    [Fact]
    public async Task Builds_share_a_clone_and_go_on_from_one_that_was_killed()
    {
        var clone = Assert.Single((await Task.WhenAll(FindAsync(), FindAsync(), FindAsync())).Distinct())!;
        string[] left = [Path.Combine(clone, "refs/heads/main.lock"), Path.Combine(clone, "objects/pack/tmp_pack_a1b2c3")];
        Array.ForEach(left, file => File.WriteAllText(file, ""));
        var second = _origin.Commit("spec.bs", "two");

        Assert.Equal(second, HeadOf(await FindAsync()));
        Assert.DoesNotContain(left, File.Exists);
    }

    private static string HeadOf(string? clone) => ServedRepository.Git(clone!, ["--git-dir=.", "rev-parse", "HEAD"]);

    private bool WasAskedFor(string commit) =>
        _server.Requests.Any(request => request.Path.EndsWith(commit[2..], StringComparison.Ordinal));

    private Task<string?> FindAsync() =>
        new RepositorySource(null, null, _folder["cache"]) { MayDownload = true, Delay = (_, _) => Task.CompletedTask }
            .FindAsync(Url, default);
}
