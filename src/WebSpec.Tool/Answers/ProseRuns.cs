using System.Text;

namespace WebSpec.Tool.Answers;

/// <summary>Reads the little Markdown that snapshots hold: fences, code, emphasis, links and backslash escapes.</summary>
internal static class ProseRuns
{
    /// <summary>The text without its markup, line by line. The markers of lists, quotes and tables stay, and links are kept.</summary>
    public static IEnumerable<Run[]> Lines(string markdown)
    {
        var fence = "";
        foreach (var line in markdown.Split('\n'))
        {
            var content = line.TrimStart(' ', '>', '-');
            var ticks = content[..(content.Length - content.TrimStart('`').Length)];
            if (fence.Length == 0 ? ticks.Length >= 3 && !content[ticks.Length..].Contains('`') : content == fence)
            {
                fence = fence.Length == 0 ? ticks : "";
            }
            else
            {
                yield return fence.Length > 0 ? [new Run(line, Tone.Code)] : Of(line);
            }
        }
    }

    public static string PlainText(string markdown) =>
        string.Join('\n', Lines(markdown).Select(runs => string.Concat(runs.Select(run => run.Text))));

    private static Run[] Of(string line)
    {
        List<Run> runs = [];
        var text = new StringBuilder();
        var brackets = new Stack<int>();
        var tone = Tone.Plain;
        for (var index = 0; index < line.Length; index++)
        {
            var rest = line.AsSpan(index);
            switch (rest)
            {
                case ['\\', var escaped, ..] when !char.IsLetterOrDigit(escaped):
                    text.Append(line[++index]);
                    break;
                case ['`', ..] when CodeAt(rest) is var (code, length):
                    EndRun();
                    runs.Add(new Run(code, Tone.Code));
                    index += length - 1;
                    break;
                case ['*', ..]:
                    var isStrong = rest is [_, '*', ..] && tone != Tone.Emphasis;
                    EndRun();
                    tone = tone != Tone.Plain ? Tone.Plain : isStrong ? Tone.Strong : Tone.Emphasis;
                    index += isStrong ? 1 : 0;
                    break;
                case ['[', ..]:
                    EndRun();
                    brackets.Push(runs.Count);
                    text.Append('[');
                    break;
                case [']', ..] when brackets.TryPop(out var opening) && DestinationLength(rest) is > 0 and var length:
                    EndRun();
                    runs[opening] = runs[opening] with { Text = runs[opening].Text[1..] };
                    for (var url = rest[2..(length - 1)].Trim("<>").ToString(); opening < runs.Count; opening++)
                    {
                        runs[opening] = runs[opening] with { Url = url };
                    }

                    index += length - 1;
                    break;
                default:
                    text.Append(rest[0]);
                    break;
            }
        }

        EndRun();
        return [.. runs];

        void EndRun()
        {
            if (text.Length > 0)
            {
                runs.Add(new Run(text.ToString(), tone));
                text.Clear();
            }
        }
    }

    private static (string Code, int Length)? CodeAt(ReadOnlySpan<char> text)
    {
        var ticks = text.Length - text.TrimStart('`').Length;
        var length = text[ticks..].IndexOf(text[..ticks]);
        return length < 0 ? null : (text.Slice(ticks, length).Trim().ToString(), length + (2 * ticks));
    }

    // Spec text has "[[Call]](argument)" too, so only an address makes a link.
    private static int DestinationLength(ReadOnlySpan<char> text) =>
        text.StartsWith("](<") ? text.IndexOf(">)") is >= 0 and var end ? end + 2 : 0
        : text.StartsWith("](http") || text.StartsWith("](#") || text.StartsWith("](mailto:") ? text.IndexOf(')') + 1
        : 0;
}
