using System.Text.RegularExpressions;
using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History.Git;

namespace WebSpec.Extraction.History;

/// <summary>Reads what a commit's message says of it: its kind, its pull request and its tests.</summary>
internal sealed partial class CommitLabels(string repositoryUrl, SpecInfo spec)
{
    private const int MaxSubject = 200;
    private const int MaxTests = 8;

    private readonly string _site = WebAddress().Match(WithoutCredentials(repositoryUrl)).Groups["site"].Value;

    // The WHATWG marks what is editorial, and gives changes of behaviour no prefix.
    private readonly CommitKind _unprefixed =
        Whatwg().IsMatch(repositoryUrl) || Whatwg().IsMatch(spec.Url) ? CommitKind.Normative : CommitKind.Unmarked;

    public string CommitUrl => _site.Length == 0 ? "" : _site + "/commit/";

    /// <summary>The address goes into a file that a team commits.</summary>
    public static string WithoutCredentials(string url) => Credentials().Replace(url, "");

    public SpecCommit Of(SourceCommit commit, int order)
    {
        var lines = commit.Message.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var pull = PullRequest().Match(lines.FirstOrDefault(""));

        // A merge that GitHub made has the pull request's title in its body.
        var subject = pull.Groups["merge"].Success && lines.Length > 1
            ? $"{lines[1]} (#{pull.Groups["number"]})"
            : lines.FirstOrDefault("");
        subject = string.Concat(subject.Take(MaxSubject).Select(character => char.IsControl(character) ? ' ' : character)).Trim();

        // To undo a commit is a change of that commit's kind.
        var label = Revert().Replace(subject, "");
        var kind = Editorial().IsMatch(label) ? CommitKind.Editorial : Normative().IsMatch(label) ? CommitKind.Normative : _unprefixed;
        return new(order, commit.Id, commit.Date, subject, kind, _site.Length == 0 ? "" : CommitUrl + commit.Id)
        {
            PullRequestUrl = pull.Success && _site.Length > 0 ? $"{_site}/pull/{pull.Groups["number"]}" : "",
            TestUrls = [.. Tests().Matches(commit.Message).Select(UrlOf).Distinct().Take(MaxTests)],
        };
    }

    private static string UrlOf(Match tests) => tests.Groups["suite"].Success
        ? $"https://github.com/{tests.Groups["suite"]}/pull/{tests.Groups["number"]}"
        : tests.Value.TrimEnd('.', ',', ';', ':');

    [GeneratedRegex(@"(?<=^https?://)[^/]*@")]
    private static partial Regex Credentials();

    [GeneratedRegex(@"^(?<site>https?://.+?)(\.git)?/*$")]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"[/:]whatwg/|[/.]whatwg\.org/", RegexOptions.IgnoreCase)]
    private static partial Regex Whatwg();

    [GeneratedRegex(@"^(?<merge>Merge pull request) #(?<number>\d+)|\(#(?<number>\d+)\)\.?$")]
    private static partial Regex PullRequest();

    [GeneratedRegex("^((Revert|Reapply) \")+")]
    private static partial Regex Revert();

    [GeneratedRegex(@"^((Editorial|Markup|Meta)(\([^)]*\))?(:| -)|[\[(]Editorial[\])]|Review Draft Publication)", RegexOptions.IgnoreCase)]
    private static partial Regex Editorial();

    [GeneratedRegex(@"^(Normative(\([^)]*\))?(:| -)|[\[(]Normative[\])])", RegexOptions.IgnoreCase)]
    private static partial Regex Normative();

    [GeneratedRegex("""
        https://github\.com/(web-platform-tests/wpt|w3c/web-platform-tests|tc39/test262)/[^\s<>()]+
        |(?<=^Tests?:[^\n]*)https?://[^\s<>()]+
        |(?<suite>web-platform-tests/wpt|w3c/web-platform-tests|tc39/test262)\#(?<number>\d+)
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Tests();
}
