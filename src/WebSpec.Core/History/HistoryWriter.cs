using System.Globalization;
using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.History;

/// <summary>Writes <c>.history</c> text. The same history always gives the same text.</summary>
internal sealed class HistoryWriter
{
    private readonly StringBuilder _output = new();

    private HistoryWriter()
    {
    }

    public static string Write(HistoryHeader header, Spec snapshot, HistoryContent history)
    {
        var writer = new HistoryWriter();
        writer.Header(header);
        foreach (var commit in history.Commits)
        {
            writer.Commit(commit);
        }

        writer.Line(0, "at", Text(history.SnapshotCommit.Order));
        foreach (var anchor in snapshot.Anchors.OrderBy(anchor => anchor.Id, StringComparer.Ordinal))
        {
            for (var list = 0; list < anchor.Algorithms.Count; list++)
            {
                if (history.Of(anchor.Algorithms[list]) is { } versions)
                {
                    writer.Line(0, "algorithm", $"{Text(list)} {Escapes.Encode(anchor.Id)}");
                    writer.Versions(versions, anchor.Algorithms[list].Steps);
                }
            }
        }

        foreach (var removed in history.Removed.OrderBy(removed => removed.Versions[removed.Current].Text.AnchorId, StringComparer.Ordinal))
        {
            var last = removed.Versions[removed.Current].Text;
            writer.Line(0, "former", Escapes.Encode(last.AnchorId));
            writer.Line(1, last.IsSentence ? "sentence" : "steps", Escapes.Encode(last.Label));
            writer.Versions(removed, []);
        }

        foreach (var remover in history.Removers.OrderBy(remover => remover.Key, StringComparer.Ordinal))
        {
            writer.Line(0, "removed-id", $"{Text(remover.Value.Order)} {Escapes.Encode(remover.Key)}");
        }

        var bytes = Encoding.UTF8.GetBytes(writer._output.ToString());
        var line = new LineCursor(bytes, 0);
        HistoryFormat.ReadHeader(line);
        writer.Line(0, "end", HistoryFormat.ChecksumOf(bytes, line));
        return writer._output.ToString();
    }

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private void Header(HistoryHeader header)
    {
        Line(0, "history", Text(HistoryFormat.Version));
        Fields("name", [header.Name]);
        Fields("snapshot", [header.Snapshot]);
        Fields("repository", [header.Repository]);
        Fields("path", header.Paths);
        Fields("commit-url", [header.CommitUrl]);
    }

    private void Commit(SpecCommit commit)
    {
        Line(0, "commit", $"{Text(commit.Order)} {commit.Id} {commit.Date} {commit.KindName} {Escapes.Encode(commit.Subject)}".TrimEnd());
        Fields("pull", [commit.PullRequestUrl]);
        Fields("tests", commit.TestUrls);
    }

    private void Versions(AlgorithmHistory history, IReadOnlyList<Step> today)
    {
        var commits = history.Versions.Select((version, index) => (index == history.Current ? "*" : "") + Text(version.Commit.Order));
        Line(1, history.BeginsWithAddition ? "added" : "since", string.Join(" ", commits));
        if (history.DeletedBy is { } deleter)
        {
            Line(1, "deleted", Text(deleter.Order));
        }

        var numbers = new Dictionary<StepLineage, int>();
        var next = today.Count;
        foreach (var lineage in history.Versions.SelectMany(version => version.Lineages).Distinct())
        {
            numbers[lineage] = lineage.Step >= 0 ? lineage.Step : next++;
        }

        var removed = numbers.Where(entry => entry.Key.RemovedBy is not null).Select(entry => entry.Value).OrderBy(number => number);
        Fields("removed", [string.Join(" ", removed.Select(Text))]);
        var (previous, nextOfToday) = (-1, 0);
        foreach (var row in StepRows.Of(history, today))
        {
            if (row.Branch.Length > 0)
            {
                Line(row.Depth + 1, "when", Escapes.Encode(row.Branch));
            }

            var span = $"{Text(row.First)}-{(row.Last == history.Versions.Count - 1 ? "" : Text(row.Last))}";
            var number = numbers[row.Lineage];
            var name = number == previous ? "^" : number == nextOfToday ? "+" : Text(number);
            Line(row.Depth + 1, row.Marker, $"{span} {name}{(row.Markup is null ? "" : " :" + row.Markup)}");
            (previous, nextOfToday) = (number, number < today.Count || today.Count == 0 ? number + 1 : nextOfToday);
        }
    }

    private void Fields(string word, IEnumerable<string> values)
    {
        foreach (var value in values.Where(value => value.Length > 0))
        {
            Line(1, word, Escapes.Encode(value));
        }
    }

    private void Line(int level, string word, string encodedValue) =>
        _output.Append(' ', level * 2).Append(word).Append(encodedValue.Length > 0 ? " " : "").Append(encodedValue).Append('\n');
}
