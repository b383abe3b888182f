using System.Collections.Concurrent;
using WebSpec.Core.Coverage;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>The days on which some code was last committed. What is not committed is newer than any day.</summary>
/// <param name="Cited">That of its URL's line.</param>
/// <param name="Touched">The latest of its member's lines.</param>
/// <param name="Commented">The latest of its URL and its member's step comments.</param>
internal sealed record CodeAge(string Cited, string Touched, string Commented);

/// <summary>Asks <c>git blame</c> how old the members are, once for each file and on all cores.</summary>
/// <param name="pathOf">Gives a file's full path.</param>
/// <param name="progress">Is told how many files are done, of how many. Any thread may call it.</param>
/// <param name="cancellation">Stops Git.</param>
internal sealed class CodeAges(Func<AnalyzedFile, string> pathOf, Action<int, int> progress, CancellationToken cancellation)
{
    private const string Uncommitted = "9999-12-31";

    private readonly ConcurrentDictionary<CodeUse, CodeAge> _ages = new();
    private readonly ConcurrentDictionary<AnalyzedFile, string> _failures = new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<string, bool> _isShallow = new();

    /// <summary>Null where Git could not tell.</summary>
    public CodeAge? Of(CodeUse use) => _ages.GetValueOrDefault(use);

    public string WhyUnknown(CodeUse use) => _failures[use.Place.File];

    public void Read(IEnumerable<CodeUse> uses)
    {
        var files = uses.GroupBy(use => use.Place.File, ReferenceEqualityComparer.Instance).Select(same => same.ToList()).ToList();
        var done = 0;
        Cores.ForEach(files.Count, index =>
        {
            Read(files[index][0].Place.File, files[index]);
            progress(Interlocked.Increment(ref done), files.Count);
        }, cancellation);
    }

    private void Read(AnalyzedFile file, List<CodeUse> uses)
    {
        var (path, text) = (pathOf(file), file.Analysis.Source.Text);
        if (Git.RootOf(RealPath.Of(path)) is not { } root)
        {
            _failures[file] = "it is in no Git repository";
            return;
        }

        var members = uses.Select(use => MemberExtent.Of(use.Place)).Distinct();
        var blame = new GitBlame(path, text, cancellation) { Only = [.. members], FollowsMoves = false };
        foreach (var use in uses)
        {
            var (cited, (start, end)) = (blame.At(use.Place.Offset), MemberExtent.Of(use.Place));
            if (blame.Failure is not null || (cited is { IsBoundary: true } && _isShallow.GetOrAdd(root, IsShallow)))
            {
                _failures[file] = blame.Failure is { } cause ? $"git blame failed: {cause}"
                    : "the clone is shallow; run 'git fetch --unshallow'";
                continue;
            }

            var lines = Enumerable.Range(start, end - start + 1).Where(at => at == start || text[at - 1] == '\n');
            var comments = use.Comments.Select(comment => comment.Comment.Range.Start).Where(at => at >= start && at <= end);
            _ages[use] = new(cited?.Date ?? Uncommitted, Latest(lines), Latest(comments.Append(use.Place.Offset)));
        }

        string Latest(IEnumerable<int> offsets) => offsets.Select(at => blame.At(at)?.Date ?? Uncommitted).Max(StringComparer.Ordinal)!;
    }

    private bool IsShallow(string root) => Git.Run(root, ["rev-parse", "--is-shallow-repository"], cancellation).Text.Trim() == "true";
}
