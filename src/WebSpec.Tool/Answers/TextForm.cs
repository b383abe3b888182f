using Spectre.Console;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Answers;

/// <summary>Writes a document for a terminal, in colour and wrapped, or for a pipe, plain and with each paragraph on one line.</summary>
internal static class TextForm
{
    private const int WidestProse = 120;
    private const int WidestAlignedCell = 60;

    public static void Write(Document document, ToolHost host)
    {
        if (host.IsStyled)
        {
            WriteStyled(document, host);
        }
        else
        {
            WritePlain(document, host.Out);
        }
    }

    public static void WritePlain(Document document, TextWriter output)
    {
        foreach (var (runs, _) in LinesOf(document))
        {
            output.WriteLine(Printable.Line(string.Concat(runs.Select(PlainText))).TrimEnd());
        }
    }

    // As Git's word diff. Colour alone would not do on a terminal either, since not everyone sees it.
    private static string PlainText(Run run) => run.Tone switch
    {
        Tone.Added => $"{{+{run.Text}+}}",
        Tone.Removed => $"[-{run.Text}-]",
        _ => run.Text,
    };

    private static void WriteStyled(Document document, ToolHost host)
    {
        var console = host.StyledOut();
        var width = Math.Min(console.Profile.Width, WidestProse);

        // Spectre.Console would wrap without a hanging indent, and break paths and URLs.
        console.Profile.Width = int.MaxValue;
        foreach (var (runs, block) in LinesOf(document))
        {
            var paragraph = new Paragraph();
            var printable = Array.ConvertAll(runs, run => run with { Text = Printable.Line(PlainText(run)) });
            foreach (var run in block is Block.Code or Block.Table ? printable : Wrapped(printable, width, block is Block.Item))
            {
                paragraph.Append(run.Text, StyleOf(run.Tone));
            }

            console.Write(paragraph);
            console.WriteLine();
        }
    }

    private static Style StyleOf(Tone tone) => tone switch
    {
        Tone.Strong => new Style(decoration: Decoration.Bold),
        Tone.Emphasis => new Style(decoration: Decoration.Italic),
        Tone.Code => new Style(Color.Teal),
        Tone.Faint => new Style(decoration: Decoration.Dim),
        Tone.Good or Tone.Added => new Style(Color.Green),
        Tone.Warning => new Style(Color.Olive),
        Tone.Bad or Tone.Removed => new Style(Color.Red),
        _ => Style.Plain,
    };

    private static IEnumerable<Run> Wrapped(Run[] runs, int width, bool isItem)
    {
        var line = string.Concat(runs.Select(run => run.Text));
        var indent = Math.Min(HangingIndent(line) + (isItem && line.TrimStart() is not [>= '0' and <= '9', ..] ? 2 : 0), width / 2);
        var (position, column) = (0, 0);
        foreach (var run in runs)
        {
            var wrapped = run.Text.ToCharArray();
            for (var index = 0; index < wrapped.Length; index++, position++, column++)
            {
                var nextSpace = wrapped[index] == ' ' ? line.IndexOf(' ', position + 1) : position;
                if (wrapped[index] == ' ' && column > indent && column + (nextSpace < 0 ? line.Length : nextSpace) - position >= width)
                {
                    (wrapped[index], column) = ('\n', indent - 1);
                }
            }

            yield return run with { Text = new string(wrapped).Replace("\n", "\n" + new string(' ', indent), StringComparison.Ordinal) };
        }
    }

    /// <summary>Where the text starts, after the indent and any list marker.</summary>
    private static int HangingIndent(string line) =>
        line[..^line.AsSpan().TrimStart(" ->.0123456789").Length].LastIndexOf(' ') + 1;

    private static IEnumerable<(Run[] Runs, Block Block)> LinesOf(Document document)
    {
        Block? previous = null;
        foreach (var block in document.Blocks)
        {
            if (Block.AreApart(previous, block) && previous is not Block.Heading)
            {
                yield return ([], block);
            }

            foreach (var runs in LinesOf(block))
            {
                yield return (runs, block);
            }

            previous = block;
        }
    }

    private static IEnumerable<Run[]> LinesOf(Block block) => block switch
    {
        Block.Heading heading => [[new Run(heading.Text, Tone.Strong)]],
        Block.Paragraph paragraph => [paragraph.Runs],
        Block.Item item => [[new string(' ', 2 * (item.Depth + 1)), .. item.Runs]],
        Block.Code code => code.Text.Split('\n').Select(line => new Run[] { new(line, Tone.Code) }),
        Block.Prose prose => ProseRuns.Lines(prose.Markdown),
        Block.Table table => Aligned([Array.ConvertAll(table.Header, name => new Run(name.ToUpperInvariant(), Tone.Faint)), .. table.Rows]),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static IEnumerable<Run[]> Aligned(Run[][] rows)
    {
        // One long name must not push every other row off the screen.
        var widths = rows[0]
            .Select((_, column) => rows.Max(row => row[column].Text.Length is <= WidestAlignedCell and var own ? own : 0))
            .ToArray();
        return rows.Select(row => row
            .SelectMany((cell, column) => new Run[] { cell, column == row.Length - 1 ? "" : Padding(widths[column] - cell.Text.Length) })
            .ToArray());

        static string Padding(int missing) => new(' ', Math.Max(0, missing) + 2);
    }
}
