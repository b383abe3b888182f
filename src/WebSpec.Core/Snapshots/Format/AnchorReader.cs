namespace WebSpec.Core.Snapshots.Format;

/// <summary>Parses one anchor: its line, and the indented lines under it.</summary>
internal static class AnchorReader
{
    public static Anchor Read(LineCursor line, AnchorKind kind, string page)
    {
        line.MoveNext();
        var id = line.Value;
        string title = "", number = "", prints = "";
        string? parentId = null, currentId = null;
        List<string>? stepsFrom = null, prose = null, idl = null, links = null;
        List<Algorithm>? algorithms = null;
        ProseCounter? counter = null;
        line.MoveNext();
        for (var isFirst = true; !line.AtEnd && line.Indent > 0; isFirst = false)
        {
            switch (line.Indent == 2 ? line.Word : "")
            {
                case "steps" or "sentence":
                    (algorithms ??= []).Add(ReadAlgorithm(line, id));
                    continue;
                case "in" when isFirst:
                    parentId = line.Value;
                    break;
                case "title":
                    title = line.Value;
                    break;
                case "number":
                    number = line.Value;
                    break;
                case "now":
                    currentId = line.Value;
                    break;
                case "steps-from":
                    (stepsFrom ??= []).Add(line.Value);
                    break;
                case ">":
                    (prose ??= []).Add((counter ??= new()).Pass(line.Value));
                    break;
                case "+":
                    (prose ??= []).Add((counter ??= new()).Restore(line.Value) ?? throw line.Error("The list item has no '#. '."));
                    break;
                case "webidl":
                    (idl ??= []).Add(line.Value);
                    break;
                case "prints":
                    prints = line.Value;
                    break;
                case "link":
                    (links ??= []).Add(line.Value);
                    break;
                default:
                    throw line.UnexpectedLine();
            }

            line.MoveNext();
        }

        return new Anchor(id, kind)
        {
            Page = page,
            Title = title,
            SectionNumber = number,
            ParentId = parentId,
            CurrentId = currentId,
            Algorithms = algorithms?.ToArray() ?? [],
            StepsFrom = stepsFrom?.ToArray() ?? [],
            Prose = prose is null ? "" : string.Join("\n", prose),
            Idl = idl is null ? "" : string.Join("\n", idl),
            SentencePrints = prints,
            Links = links?.ToArray() ?? [],
        };
    }

    private static Algorithm ReadAlgorithm(LineCursor line, string anchorId)
    {
        var isSentence = line.WordIs("sentence");
        var label = line.Value;
        var steps = new List<Step>();
        string previous = "", branch = "";
        string? id = null;
        while (line.MoveNext() && line.Indent > 2)
        {
            if (line.WordIs("when"))
            {
                branch = line.Value;
            }
            else if (line.WordIs("id"))
            {
                id = line.Value;
            }
            else
            {
                previous = NumberOf(line, previous);
                steps.Add(StepMarkup.Decode(line.RawValue, previous, branch, id)
                    ?? throw line.Error("The step has an unclosed mark or an unknown escape."));
                (branch, id) = ("", null);
            }
        }

        if (branch.Length > 0 || id is not null)
        {
            throw line.Error("A step is missing before this line.");
        }

        return new Algorithm(anchorId, label, steps.ToArray()) { IsSentence = isSentence };
    }

    private static string NumberOf(LineCursor line, string previous)
    {
        var depth = (line.Indent / 2) - 1;
        if (depth > SnapshotFormat.MaxStepDepth)
        {
            throw line.Error($"Steps are nested deeper than the limit of {SnapshotFormat.MaxStepDepth}.");
        }

        var word = line.Word;
        var number = word switch
        {
            _ when line.Indent % 2 != 0 => null,
            "-" => StepCounter.Next(previous, depth),
            ['=', ..] => word.Substring(1),
            [_, .., '.'] => StepCounter.Prefix(previous, depth) is { } prefix ? prefix + word.Substring(0, word.Length - 1) : null,
            _ => throw line.UnexpectedLine(),
        };
        return number is not null && StepCounter.IsNumber(number)
            ? number
            : throw line.Error("The step's number or indent does not fit the step before it.");
    }
}
