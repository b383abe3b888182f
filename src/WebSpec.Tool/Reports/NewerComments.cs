using System.Collections.Concurrent;
using System.Diagnostics;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reports;

/// <summary>
/// Says which reported step comments were committed after their spec's date, and so may be right. Only Git can tell that where the
/// algorithm has no history.
/// </summary>
internal static class NewerComments
{
    /// <summary>After this time no further file is blamed, since blame can take far longer than the check.</summary>
    private static readonly TimeSpan Allowance = TimeSpan.FromMilliseconds(300);

    /// <summary>One sentence for each spec that has such comments. The findings must be of the files as they are on disk.</summary>
    public static List<string> Sentences(
        IEnumerable<ReportedFinding> shown, Func<string, SpecLibrary> libraryFor, Func<string, string> displayPath,
        CancellationToken cancellation)
    {
        var files = shown.Where(found => NeedsDate(found, libraryFor)).GroupBy(found => found.Path)
            .Where(file => Git.RootOf(file.Key) is not null).OrderByDescending(file => file.Count()).ToList();
        var (newer, clock) = (new ConcurrentBag<ReportedFinding>(), Stopwatch.StartNew());
        var started = 0;

        // Each core takes the next file in order, so that those with the most findings are always among the blamed.
        Cores.ForEach(Math.Min(files.Count, Environment.ProcessorCount), _ =>
        {
            while ((Volatile.Read(ref started) == 0 || clock.Elapsed < Allowance)
                && Interlocked.Increment(ref started) is var count && count <= files.Count)
            {
                NewerIn([.. files[count - 1]], cancellation).ForEach(newer.Add);
            }
        }, cancellation);
        return
        [
            .. newer.Order(Comparer<ReportedFinding>.Create(ReportedFinding.Compare)).GroupBy(SpecOf)
                .Select(spec => Sentence(spec.Key, [.. spec], isWhole: started >= files.Count, displayPath)),
        ];
    }

    private static bool NeedsDate(ReportedFinding found, Func<string, SpecLibrary> libraryFor) =>
        found.Drifted is ({ Info.Date.Length: > 0 } spec, var algorithm, _) && libraryFor(found.Path)
            .HistoryOf(spec)?.Of(algorithm) is null;

    private static SpecInfo SpecOf(ReportedFinding found) => found.Drifted!.Spec.Info;

    private static List<ReportedFinding> NewerIn(List<ReportedFinding> findings, CancellationToken cancellation)
    {
        try
        {
            var blame = new GitBlame(findings[0].Path, SourceFile.Read(findings[0].Path)?.Text ?? "", cancellation)
            {
                Only = findings.ConvertAll(StretchOf),
                Since = findings.Select(found => SpecOf(found).Date).Min(StringComparer.Ordinal),
            };
            return findings.FindAll(found => blame.IsNewerThan(StretchOf(found).Start, StretchOf(found).End, SpecOf(found).Date));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It has gone since the check.
            return [];
        }

        static (int Start, int End) StretchOf(ReportedFinding found) => (found.Drifted!.Range.Start, found.Drifted.Range.End);
    }

    private static string Sentence(SpecInfo spec, List<ReportedFinding> newer, bool isWhole, Func<string, string> displayPath) =>
        $"The snapshot of {spec.Dated()} may be behind the code: git blame shows {(isWhole ? "" : "at least ")}"
        + $"{Counts.Of(newer.Count, "reported comment")} to be newer, as at {Printable.Line(displayPath(newer[0].Path))}:{newer[0].Line}. "
        + $"Run 'webspec update {spec.Name}'.";
}
