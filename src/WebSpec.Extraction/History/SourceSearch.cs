using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History.Following;
using WebSpec.Extraction.History.Git;

namespace WebSpec.Extraction.History;

/// <summary>Finds a spec's source in a repository: the files that have the snapshot's steps, under all names that they have had.</summary>
internal static class SourceSearch
{
    private const int MostFiles = 300;

    /// <summary>A source is preferred to its rendering, which a repository may hold too.</summary>
    private static readonly string[] Extensions = [".bs", ".emu", "", ".html", ".htm", ".xhtml"];

    public static List<string> PathsOf(SpecRepository repository, string head, Spec snapshot)
    {
        var wanted = snapshot.Anchors.SelectMany(anchor => anchor.Algorithms).SelectMany(algorithm => algorithm.Steps)
            .Select(step => StepWords.KeyOf(step.Text)).ToHashSet();
        var all = wanted.ToHashSet();
        var files = CommitLog.FilesOf(repository, head).Where(file => RankOf(file) >= 0).ToList();

        // One repository may hold several levels of a spec, which share most of their steps.
        var main = files.Find(file => file.Path == repository.MainPath);
        var folder = main?.Path[..(main.Path.LastIndexOf('/') + 1)] ?? "";
        var candidates = files.Where(file => file.Path.StartsWith(folder, StringComparison.Ordinal))
            .OrderBy(file => file != main).Take(MostFiles).ToList();
        using var blobs = new BlobReader(repository, candidates);
        List<(SourceBlob File, bool IsRendered, HashSet<string> Steps)> read = [];
        foreach (var candidate in candidates)
        {
            var content = blobs.Next(candidate);
            var steps = new SourceFile(candidate.Path).Update(content).Come.SelectMany(section => section.Algorithms)
                .SelectMany(algorithm => algorithm.Steps).Select(step => StepWords.KeyOf(step.Text));
            read.Add((candidate, IsRendered(content), [.. steps]));
        }

        // A file counts if it is mostly the snapshot's, and adds more than it repeats of the files before it.
        List<string> paths = [];
        foreach (var (file, _, steps) in read.OrderBy(entry => (entry.File != main, entry.IsRendered, RankOf(entry.File))))
        {
            var (known, added) = (steps.Count(all.Contains), steps.Count(wanted.Contains));
            if (known * 3 > steps.Count && added * 2 > known)
            {
                wanted.ExceptWith(steps);
                paths.AddRange(CommitLog.NamesOf(repository, head, file.Path).Select(AsPattern));
            }
        }

        return [.. paths.Distinct().Order(StringComparer.Ordinal)];
    }

    /// <summary>Whether the last commit has none of the files that the commits changed, as after a rename.</summary>
    public static bool AreAllGone(List<SourceCommit> commits) =>
        commits.SelectMany(commit => commit.Files).Reverse().DistinctBy(file => file.Path).All(file => file.Id is null);

    private static int RankOf(SourceBlob file) => Array.IndexOf(Extensions, Path.GetExtension(file.Path).ToLowerInvariant());

    private static bool IsRendered(ReadOnlySpan<byte> content) => content.IndexOf("self-link"u8) >= 0 || content.IndexOf("secnum"u8) >= 0;

    private static string AsPattern(string path) =>
        string.Concat(path.Select(character => character is '*' or '?' or '[' or '\\' ? $"\\{character}" : $"{character}"));
}
