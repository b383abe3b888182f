using WebSpec.Core.History;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>The commits that a team has dealt with. Each has a file in the record, with the anchors that this goes for.</summary>
/// <param name="record">Null where the code has no <c>.webspec</c> folder.</param>
internal sealed class TickedCommits(RecordFolder? record)
{
    private const string Header = "webspec-commit 1";
    private const string AnchorWord = "anchor ";
    private const string SubjectWord = "subject ";

    private readonly Dictionary<string, SortedSet<string>> _anchors = [];

    /// <summary>An anchor may have had another id when it was ticked.</summary>
    /// <exception cref="ToolException">The commit's file is damaged.</exception>
    public bool Has(MissedEdit missed) => AnchorsOf(missed.Use.Spec, missed.Edit.Commit)
        .Any(id => id == missed.Use.Id || missed.Use.Spec.FindAnchor(id)?.CurrentId == missed.Use.Id);

    public void Add(Spec spec, SpecCommit commit, IEnumerable<string> ids)
    {
        var anchors = AnchorsOf(spec, commit);
        anchors.UnionWith(ids);
        string[] lines =
            [Header, SubjectWord + Escapes.Encode(commit.Subject), .. anchors.Select(id => AnchorWord + Escapes.Encode(id)), "end"];
        record!.WriteText(PathOf(spec, commit), string.Join('\n', lines) + "\n");
    }

    private static SortedSet<string> Parse(string path, string text)
    {
        var lines = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").TrimEnd().Split('\n').Select(line => line.TrimEnd()).ToList();
        var bad = lines[0] != Header ? 0 : lines.Count < 2 || lines[^1] != "end" ? lines.Count - 1 : lines.FindIndex(
            1, lines.Count - 2,
            line => line.Length > 0 && IdIn(line) is null && !line.StartsWith(SubjectWord.Trim(), StringComparison.Ordinal));
        return bad < 0 ? new(lines.Select(IdIn).OfType<string>(), StringComparer.Ordinal) : throw new ToolException(
            $"{path}({bad + 1}): The file is damaged, or needs a newer WebSpec. Restore it, or delete it and accept the commit again.");

        static string? IdIn(string line) =>
            line.StartsWith(AnchorWord, StringComparison.Ordinal) ? Escapes.Decode(line[AnchorWord.Length..]) : null;
    }

    private string PathOf(Spec spec, SpecCommit commit) =>
        Path.Combine(record!.Root, RecordNames.OfSpec(spec.Info.Name), Path.ChangeExtension(RecordNames.OfAnchor(commit.Id), ".commit"));

    private SortedSet<string> AnchorsOf(Spec spec, SpecCommit commit)
    {
        if (record is null)
        {
            return [];
        }

        var path = PathOf(spec, commit);
        return _anchors.GetValueOrDefault(path)
            ?? (_anchors[path] = Path.Exists(path) ? Parse(path, record.TextOf(new(path)) ?? "") : new(StringComparer.Ordinal));
    }
}
