using WebSpec.Core.Findings;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Checking;

/// <summary>
/// Tells the findings that a change to the code brought from those that were there before. The earlier files are checked too, with
/// today's specs and settings, because a changed line can bring a finding on an unchanged one, as a new URL does.
/// </summary>
internal sealed class ChangeCheck(GitChange change, FileChecker checker, CancellationToken cancellation)
{
    /// <summary>What the user should know beside the findings.</summary>
    public IEnumerable<string> Remarks(Func<string, string> displayPath)
    {
        var settings = change.Files.Concat(change.Before[0].Keys).Order(StringComparer.Ordinal).FirstOrDefault(path =>
            path.EndsWith(SnapshotFormat.Extension, StringComparison.OrdinalIgnoreCase)
            || EditorConfigs.FileNames.Contains(Path.GetFileName(path)));
        return new[]
        {
            change.Remark,
            settings is null ? null
                : $"{displayPath(settings)} changed too. Only a check of all files shows the findings that this brings.",
        }.OfType<string>();
    }

    /// <summary>Checks those of the found files that the change touches, as it leaves them.</summary>
    /// <param name="found">What a search of the paths found on disk.</param>
    /// <param name="paths">Those paths, in full.</param>
    public CheckRun Check(FoundSources found, IReadOnlyList<string> paths)
    {
        var onlyStaged = change.After is null ? [] : change.Files
            .Where(file => !File.Exists(file) && Language.Of(file) is not null && paths.Any(path => RealPath.IsWithin(file, path)));
        List<string> files = [.. found.Files.Where(change.Files.Contains).Concat(onlyStaged).Order(StringComparer.Ordinal)];
        return change.After is { } staged
            ? CheckBlobs([.. files.Select(file => KeyValuePair.Create(file, staged[file]))])
            : CheckRun.Of(found with { Files = files }, checker, cancellation, keepAnalyses: false);
    }

    /// <summary>Those of the run's findings that the code had before, wherever they stood. The set holds the same instances.</summary>
    public HashSet<ReportedFinding> Inherited(CheckRun run)
    {
        HashSet<ReportedFinding> inherited = new(ReferenceEqualityComparer.Instance);
        var checkedFiles = run.Files.Select(file => file.Path).ToHashSet();
        foreach (var before in run.Findings.Count == 0 ? [] : change.Before)
        {
            // A file that is gone may have been renamed. One that was changed and is not asked about keeps its own findings.
            List<KeyValuePair<string, string>> blobs =
            [
                .. before.Where(blob => checkedFiles.Contains(blob.Key) || (Language.Of(blob.Key) is not null && IsGone(blob.Key))),
            ];
            var earlier = CheckBlobs(blobs).Findings.Where(found => found.Rule != Rule.UnusableInput).ToList();
            var later = run.Findings.ToList();
            Pair(earlier, later, found => (found.Identity, found.Path, found.MemberName));
            Pair(earlier, later, found => (found.Identity, found.Path));
            Pair(earlier, later, found => found.Identity);
            inherited.UnionWith(run.Findings.Except<ReportedFinding>(later, ReferenceEqualityComparer.Instance));
        }

        return inherited;
    }

    /// <summary>Takes each pair with the same key out of both lists.</summary>
    private static void Pair<TKey>(List<ReportedFinding> earlier, List<ReportedFinding> later, Func<ReportedFinding, TKey> keyOf)
        where TKey : notnull
    {
        var waiting = earlier.GroupBy(keyOf).ToDictionary(same => same.Key, same => new Queue<ReportedFinding>(same));
        later.RemoveAll(found => waiting.TryGetValue(keyOf(found), out var same) && same.TryDequeue(out _));
        earlier.Clear();
        earlier.AddRange(waiting.Values.SelectMany(same => same));
    }

    private bool IsGone(string path) => !change.Files.Contains(path) && change.After?.ContainsKey(path) != true;

    private CheckRun CheckBlobs(List<KeyValuePair<string, string>> blobs)
    {
        var contents = change.Read(blobs);
        var reader = checker.Reading(path => SourceFile.Of(path, contents[path]));
        return CheckRun.Of(new([.. blobs.Select(blob => blob.Key)], [], []), reader, cancellation, keepAnalyses: false);
    }
}
