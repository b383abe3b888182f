using System.Runtime.CompilerServices;
using System.Text;

namespace WebSpec.Core.Snapshots.Format;

/// <summary>Walks the lines of a snapshot in UTF-8, each an indent, a word and a value. Blank lines are skipped.</summary>
internal sealed class LineCursor(byte[] bytes, int offset)
{
    private int _next = offset;

    public int Start { get; private set; } = offset;

    public int End { get; private set; } = offset;

    public int Indent { get; private set; }

    public bool AtEnd { get; private set; }

    public int ValueStart => Math.Min(WordEnd + 1, End);

    public string Word => Encoding.UTF8.GetString(bytes, Start + Indent, WordEnd - Start - Indent);

    /// <summary>The value with its escapes still in.</summary>
    public string RawValue => Encoding.UTF8.GetString(bytes, ValueStart, End - ValueStart);

    public string Value => Escapes.Decode(RawValue) ?? throw Error("A backslash starts no known escape.");

    private int WordEnd => Array.IndexOf(bytes, (byte)' ', Start + Indent, End - Start - Indent) is >= 0 and var space ? space : End;

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public bool MoveNext()
    {
        while (_next < bytes.Length)
        {
            var start = _next;
            var end = Array.IndexOf(bytes, (byte)'\n', start) is >= 0 and var lineFeed ? lineFeed : bytes.Length;
            _next = end + 1;
            while (end > start && bytes[end - 1] is (byte)'\r' or (byte)' ' or (byte)'\t')
            {
                end--;
            }

            if (end > start)
            {
                var word = start;
                while (bytes[word] == ' ')
                {
                    word++;
                }

                (Start, End, Indent) = (start, end, word - start);
                return true;
            }
        }

        AtEnd = true;
        return false;
    }

    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public bool WordIs(string word)
    {
        var start = Start + Indent;
        var end = start + word.Length;
        if (end > End || (end < End && bytes[end] != ' '))
        {
            return false;
        }

        for (var index = 0; index < word.Length; index++)
        {
            if (bytes[start + index] != word[index])
            {
                return false;
            }
        }

        return true;
    }

    public SnapshotFormatException Error(string message)
    {
        var line = 1;
        for (var index = 0; index < Start; index++)
        {
            line += bytes[index] == '\n' ? 1 : 0;
        }

        var isConflict = Indent == 0 && Word is "<<<<<<<" or "=======" or ">>>>>>>" or "|||||||";
        return new(line, isConflict ? "The file has a merge-conflict marker." : message);
    }

    public SnapshotFormatException UnexpectedLine()
    {
        var shown = Escapes.Encode(Word.Length > 30 ? Word.Substring(0, 30) + "..." : Word);
        return Error($"A line that starts with '{shown}' does not belong here.");
    }
}
