using System.Text;
using WebSpec.Core.References;
using WebSpec.Extraction.Indexing;
using WebSpec.Extraction.Sources;

namespace WebSpec.SnapshotBuilder;

/// <summary>Writes what the projects embed and pack. A file whose content stays is not touched, so nothing recompiles for it.</summary>
internal static class BundleFolder
{
    private const int CausesShown = 3;

    public static void Write(string folder, IReadOnlyList<Outcome> outcomes)
    {
        var list = SpecBundle.WriteList([.. outcomes.Select(outcome => (outcome.Info, outcome.Parts is not null))]);
        Dictionary<string, byte[]> lean = new() { [SpecBundle.ListPart] = list }, full = new(lean);
        foreach (var outcome in outcomes)
        {
            if (outcome is { Parts: { } parts, Info.Name: var name })
            {
                (lean[SpecBundle.SnapshotPart(name)], full[SpecBundle.SnapshotPart(name)]) = (parts.Lean, parts.Full);
                (lean[SpecBundle.IndexPart(name)], full[SpecBundle.IndexPart(name)]) = (parts.Index, parts.FullIndex);
                (lean[SpecBundle.TextPart(name)], full[LookupIndex.PartName(name)]) = (parts.Text, parts.Lookup);
                if (outcome.History is { } history)
                {
                    lean[SpecBundle.HistoryPart(name)] = history;
                }
            }
        }

        WriteParts(Path.Combine(folder, "lean"), lean);
        WriteParts(Path.Combine(folder, "full"), full);
        AtomicFile.Write(Path.Combine(folder, "SPEC-NOTICES.md"), Encoding.UTF8.GetBytes(Attribution(outcomes)));
        AtomicFile.Write(Path.Combine(folder, "shortfall.txt"), Encoding.UTF8.GetBytes(Shortfall(outcomes)));
    }

    private static void WriteParts(string folder, Dictionary<string, byte[]> files)
    {
        foreach (var (name, content) in files)
        {
            AtomicFile.Write(Path.Combine(folder, name), content);
        }

        // A name with a leading dot is another build's file in the making.
        foreach (var stale in new DirectoryInfo(folder).GetFiles().Where(file => file.Name[0] != '.' && !files.ContainsKey(file.Name)))
        {
            stale.Delete();
        }
    }

    /// <summary>One line on what this build lacks, or nothing.</summary>
    private static string Shortfall(IReadOnlyList<Outcome> outcomes)
    {
        var failed = outcomes.Where(outcome => outcome.Failure is not null).ToList();
        var unfetched = outcomes.Where(outcome => outcome.FetchFailure is not null).ToList();
        if (failed.Count + unfetched.Count == 0)
        {
            return "";
        }

        var names = failed.ToLookup(outcome => outcome.Parts is null, outcome => outcome.Info.Name);
        var causes = failed.Select(outcome => outcome.Failure).Concat(unfetched.Select(outcome => outcome.FetchFailure))
            .Select(cause => cause!.ReplaceLineEndings(" ")).Distinct().ToList();
        string[] sentences =
        [
            Listing(names[true], $"This build lacks {names[true].Count()} of {outcomes.Count} specs, which will not be checked"),
            Listing(names[false], "These specs are from an earlier download"),
            Listing(unfetched.Select(outcome => outcome.Info.Name), "The history of these specs is missing or not up to date"),
            .. causes.Take(CausesShown),
            causes.Count > CausesShown ? $"({causes.Count - CausesShown} more causes.)" : "",
            "To get them, build with network access and without WEBSPEC_OFFLINE, or set WEBSPEC_MIRROR. See docs/snapshots.md.",
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));

        static string Listing(IEnumerable<string> names, string lead) => names.Any() ? $"{lead}: {string.Join(", ", names)}." : "";
    }

    private static string Attribution(IReadOnlyList<Outcome> outcomes)
    {
        var rows =
            from outcome in outcomes
            where outcome.Parts is not null
            let info = outcome.Info
            select $"| {info.Name} | {info.Title.Replace('|', '/')} | <{info.Url}> | {info.Date} | {info.Publisher} | {info.License} |";
        return $"""
            # Specs in this package

            This package holds text extracted from the specs below, and converted from HTML to plain text and Markdown.
            For some it also holds past wordings of their steps, and the subjects of the commits that changed them.
            The text belongs to its publishers, under the licence that each spec states in full at its address.
            WebSpec's own MIT licence does not cover it, and the publishers do not endorse WebSpec.

            | name | title | address | date | copyright | licence |
            |---|---|---|---|---|---|
            {string.Join('\n', rows)}

            """;
    }
}
