using System.Text.RegularExpressions;

namespace WebSpec.Extraction.Sources;

/// <summary>A pull request to a WHATWG standard, whose preview a bot lists at the end of its body.</summary>
/// <param name="Repository">The standard's name in its address, such as <c>html</c>.</param>
/// <param name="Number">The pull request's.</param>
/// <param name="Pages">The preview's pages. Of a multipage standard, only those that change.</param>
/// <param name="Base">The commit that the preview is compared with, perhaps shortened; empty where the body does not say.</param>
internal sealed partial record PullRequest(string Repository, int Number, IReadOnlyList<Uri> Pages, string Base)
{
    public bool IsOnePage => Pages is [var only] && only.Segments.Length == 3;

    /// <exception cref="SpecSourceException">There is no such pull request, it has no preview, or GitHub does not say.</exception>
    public static async Task<PullRequest> ReadAsync(ISpecSource source, string repository, int number, CancellationToken cancellation)
    {
        var name = $"whatwg/{repository}#{number}";
        var path = $"whatwg/{repository}/pulls/{number}";
        var body = (await GitHubApi.AskAsync(source, path, "body", $"There is no pull request {name}.", cancellation)).TextAt("body");

        // The author's own text may link to an earlier preview, so the bot's list counts where there is one.
        // The pages are in a folder named after the author's fork, which may have been renamed.
        var links = PreviewLink().Matches(body[(body.LastIndexOf("-->", StringComparison.Ordinal) + 1)..])
            .Where(link => link.Groups["number"].Value == $"{number}").ToList();
        List<Uri> pages =
            [.. links.Where(link => !link.Groups["base"].Success).Select(link => link.Value).Distinct().Select(url => new Uri(url))];
        return pages.Count == 0 ? throw new SpecSourceException($"{name} has no preview: its description links to none at whatpr.org.")
            : pages.Count > SourceLimits.Default.Pages ? throw new SpecSourceException($"{name} lists too many pages.")
            : new(repository, number, pages, links.Find(link => link.Groups["base"].Success)?.Groups["base"].Value ?? "");
    }

    /// <summary>Where the bot puts a page of the base, built as the preview was. Null where the base is not named.</summary>
    /// <param name="page">Its file name; empty for the front page.</param>
    public Uri? BasePage(string page) => Base.Length == 0 ? null
        : new($"https://whatpr.org/{Repository}/{Number}/{Base[..7]}{(IsOnePage ? ".html" : page is "" ? "/index.html" : "/" + page)}");

    /// <summary>The address of the standard's own build of the base.</summary>
    /// <exception cref="SpecSourceException">That cannot be told.</exception>
    public async Task<Uri> FindCommitSnapshotAsync(ISpecSource source, CancellationToken cancellation)
    {
        var path = $"whatwg/{Repository}/commits/{Base}";
        var commit = Base.Length switch
        {
            0 => throw new SpecSourceException("The pull request does not name the commit that its preview is based on."),
            40 => Base,
            _ => (await GitHubApi.AskAsync(source, path, "sha", $"There is no commit {Base}.", cancellation)).CommitAt("sha"),
        };
        return new($"https://{Repository}.spec.whatwg.org/commit-snapshots/{commit}/");
    }

    [GeneratedRegex(@"https://whatpr\.org/\w[\w.-]*/(?<number>\d+)(/(?<base>[0-9a-f]{7,40})\.\.\.[0-9a-f]+)?(/[\w-]+)?\.html")]
    private static partial Regex PreviewLink();
}
