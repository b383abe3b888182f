using System.Text;
using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Fixing;

/// <summary>
/// Writes a file's change as a patch for <c>git apply</c> or <c>patch -p1</c>. DiffPlex's own renderer drops carriage returns and
/// the lack of a final line break, so its patches would not apply to every file.
/// </summary>
internal sealed class UnifiedDiff(DiffResult diff, ToolHost host)
{
    private const int Context = 3;

    public static void Write(FixedFile file, ToolHost host)
    {
        var mark = file.Original.HasByteOrderMark && !host.OutputIsTerminal ? "\uFEFF" : "";
        var diff =
            Differ.Instance.CreateDiffs(mark + file.Original.Text, mark + file.Text, false, false, new CustomFunctionChunker(LinesOf));
        var path = host.DisplayPath(file.Path);
        new UnifiedDiff(diff, host).Write(path is ['.', '/', .. var rest] ? rest : path.TrimStart('/'));
    }

    /// <summary>For these programs only a line feed ends a line.</summary>
    private static string[] LinesOf(string text)
    {
        var lines = text.Split('\n');
        return [.. lines.Select((line, index) => index < lines.Length - 1 ? line + '\n' : line).Where(line => line.Length > 0)];
    }

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    /// <summary>Git's spelling: a tab ends a name that has spaces, and one with stranger characters is a C string.</summary>
    private static string NameOf(string path) => path.Any(IsStrange)
        ? $"\"{string.Concat(path.Select(character => IsStrange(character) ? InOctal(character) : $"{character}"))}\""
        : path.Contains(' ', StringComparison.Ordinal) ? path + '\t' : path;

    private static bool IsStrange(char character) => char.IsControl(character) || character is '"' or '\\';

    private static string InOctal(char character) =>
        string.Concat(Encoding.UTF8.GetBytes([character]).Select(part => "\\" + Convert.ToString(part, 8).PadLeft(3, '0')));

    private void Write(string path)
    {
        WriteLine("--- ", NameOf($"a/{path}") + '\n', Style.Bold);
        WriteLine("+++ ", NameOf($"b/{path}") + '\n', Style.Bold);
        List<DiffBlock> hunk = [];
        foreach (var block in diff.DiffBlocks)
        {
            if (hunk.Count > 0 && block.DeleteStartA - EndOf(hunk[^1]) > 2 * Context)
            {
                WriteHunk(hunk);
                hunk.Clear();
            }

            hunk.Add(block);
        }

        WriteHunk(hunk);
    }

    private void WriteHunk(List<DiffBlock> blocks)
    {
        var (start, end) = (Math.Max(0, blocks[0].DeleteStartA - Context), Math.Min(diff.PiecesOld.Count, EndOf(blocks[^1]) + Context));
        var newStart = start + blocks[0].InsertStartB - blocks[0].DeleteStartA;
        var growth = blocks.Sum(block => block.InsertCountB - block.DeleteCountA);
        WriteLine("@@ ", $"-{start + 1},{end - start} +{newStart + 1},{end - start + growth} @@\n", Style.Cyan);
        foreach (var block in blocks)
        {
            WriteLines(" ", diff.PiecesOld, start, block.DeleteStartA, Style.Plain);
            WriteLines("-", diff.PiecesOld, block.DeleteStartA, EndOf(block), Style.Red);
            WriteLines("+", diff.PiecesNew, block.InsertStartB, block.InsertStartB + block.InsertCountB, Style.Green);
            start = EndOf(block);
        }

        WriteLines(" ", diff.PiecesOld, start, end, Style.Plain);
    }

    private void WriteLines(string sign, IReadOnlyList<string> lines, int start, int end, Style style)
    {
        for (var line = start; line < end; line++)
        {
            WriteLine(sign, lines[line], style);
        }
    }

    private void WriteLine(string sign, string line, Style style)
    {
        var text = sign + line.TrimEnd('\n');

        // The source must not be able to steer the terminal.
        text = host.OutputIsTerminal ? string.Concat(text.TrimEnd('\r').Select(c => char.IsControl(c) && c != '\t' ? ' ' : c)) : text;
        host.Out.Write(host.IsStyled && style != Style.Plain ? $"\e[{(int)style}m{text}\e[0m\n" : text + '\n');
        host.Out.Write(line.EndsWith('\n') ? "" : "\\ No newline at end of file\n");
    }

    /// <summary>The values are the terminal's codes.</summary>
    private enum Style
    {
        Plain = 0,
        Bold = 1,
        Red = 31,
        Green = 32,
        Cyan = 36,
    }
}
