using System.Globalization;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.History;

/// <summary>Parses one algorithm of a history file into its versions.</summary>
internal static class VersionReader
{
    /// <param name="line">On the entry's first line.</param>
    /// <param name="today">The snapshot's algorithm. Null for one that was deleted before.</param>
    /// <param name="commitAt">Gives the commit of a number.</param>
    public static AlgorithmHistory Read(LineCursor line, Algorithm? today, Func<string, SpecCommit> commitAt)
    {
        var shape = today ?? new(line.Value, "", []);
        string[] orders = [];
        int[] removed = [];
        var isAdded = false;
        SpecCommit? deleter = null;
        for (line.MoveNext(); !line.AtEnd && line.Indent == 2; line.MoveNext())
        {
            switch (line.Word)
            {
                case "added" or "since":
                    (isAdded, orders) = (line.WordIs("added"), line.RawValue.Split(' '));
                    break;
                case "removed":
                    removed = Array.ConvertAll(line.RawValue.Split(' '), Number);
                    break;
                case "deleted":
                    deleter = commitAt(line.RawValue);
                    break;
                default:
                    shape = new(shape.AnchorId, line.Value, []) { IsSentence = line.WordIs("sentence") };
                    break;
            }
        }

        var rows = ReadRows(line, shape.Steps, orders.Length - 1);
        var commits = Array.ConvertAll(orders, order => commitAt(order.TrimStart('*')));
        SetLineages(rows, removed, shape.Steps.Count, commits, deleter);
        var current = Array.FindIndex(orders, order => order[0] == '*');
        var versions = new AlgorithmVersion[orders.Length];
        for (var index = 0; index < versions.Length; index++)
        {
            versions[index] = VersionOf(rows, index, commits[index], shape, index == current ? today : null);
        }

        return new(versions, current) { BeginsWithAddition = isAdded, DeletedBy = deleter };
    }

    public static int Number(string text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private static List<Row> ReadRows(LineCursor line, IReadOnlyList<Step> today, int lastVersion)
    {
        List<Row> rows = [];
        var texts = new Dictionary<string, Step>();
        var (lineage, nextOfToday) = (-1, 0);
        for (var branch = ""; !line.AtEnd && line.Indent > 2; line.MoveNext())
        {
            if (line.WordIs("when"))
            {
                branch = line.Value;
                continue;
            }

            var fields = line.RawValue.Split([' '], 3);
            var span = fields[0].Split('-');
            lineage = fields[1] switch { "^" => lineage, "+" => nextOfToday, var digits => Number(digits) };
            nextOfToday = lineage < today.Count || today.Count == 0 ? lineage + 1 : nextOfToday;
            var step = fields.Length < 3 ? today[lineage] : null;
            if (step is null && !texts.TryGetValue(fields[2], out step))
            {
                texts[fields[2]] = step = StepMarkup.Decode(fields[2].Substring(1), "", "", null) ?? throw line.UnexpectedLine();
            }

            rows.Add(new(step, lineage, line.Word, (line.Indent / 2) - 1)
            {
                Branch = fields.Length < 3 ? step.Branch : branch,
                First = Number(span[0]),
                Last = span[1].Length > 0 ? Number(span[1]) : lastVersion,
            });
            branch = "";
        }

        return rows;
    }

    /// <summary>A step was removed by the commit after the last version that has it.</summary>
    private static void SetLineages(List<Row> rows, int[] removed, int todaysSteps, SpecCommit[] commits, SpecCommit? deleter)
    {
        var lastRows = new Dictionary<int, Row>();
        foreach (var row in rows)
        {
            if (!lastRows.TryGetValue(row.Name, out var last) || last.Last < row.Last)
            {
                lastRows[row.Name] = row;
            }
        }

        foreach (var row in rows)
        {
            var last = lastRows[row.Name];
            var remover = Array.IndexOf(removed, row.Name) < 0 ? null : last.Last + 1 < commits.Length ? commits[last.Last + 1] : deleter;
            row.Lineage = last.Lineage ??= new(row.Name < todaysSteps ? row.Name : -1, remover);
        }
    }

    private static AlgorithmVersion VersionOf(List<Row> rows, int index, SpecCommit commit, Algorithm shape, Algorithm? known)
    {
        List<Step> steps = [];
        List<StepLineage> lineages = [];
        var number = "";
        foreach (var row in rows)
        {
            if (row.First <= index && index <= row.Last)
            {
                number = row.Marker == "-" ? StepCounter.Next(number, row.Depth)! : row.Marker.Substring(1);
                steps.Add(row.Numbered(number));
                lineages.Add(row.Lineage!);
            }
        }

        var text = known ?? new(shape.AnchorId, shape.Label, steps) { IsSentence = shape.IsSentence && steps.Count == 1 };
        return new(commit, text, lineages);
    }

    private sealed class Row(Step step, int name, string marker, int depth)
    {
        private Step _step = step;

        /// <summary>The number of its lineage.</summary>
        public int Name { get; } = name;

        public string Marker { get; } = marker;

        public int Depth { get; } = depth;

        public string Branch { get; init; } = "";

        public int First { get; init; }

        public int Last { get; init; }

        public StepLineage? Lineage { get; set; }

        /// <summary>Versions share the step while its number stays, and its text and marks always.</summary>
        public Step Numbered(string number) => _step.Number == number
            ? _step
            : _step = new(number, _step.Text) { LeadLength = _step.LeadLength, Marks = _step.Marks, Branch = Branch };
    }
}
