using System.Globalization;

namespace WebSpec.Core.Snapshots.Format;

/// <summary>
/// Prose repeats an algorithm as a Markdown list. Here too the file leaves out each number that follows from the one before.
/// Give it all the lines of one anchor's prose, in order.
/// </summary>
internal sealed class ProseCounter
{
    // The lists that are open, outermost first.
    private readonly List<(int Indent, int Last)> _lists = [];

    /// <summary>The line with <c>#</c> for its number, or null where it has none or an unexpected one.</summary>
    public string? Hide(string line)
    {
        var indent = IndentOf(line);
        var dot = line.IndexOf(". ", indent, StringComparison.Ordinal);
        if (dot < 0 || dot - indent > 9 || line[indent] == '0'
            || !int.TryParse(line.Substring(indent, dot - indent), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            || !char.IsDigit(line[dot - 1]))
        {
            // Text that is not indented under a list ends it.
            CloseFrom(indent < line.Length ? indent : int.MaxValue);
            return null;
        }

        var expected = Next(indent);
        CloseFrom(indent);
        _lists.Add((indent, number));
        return number == expected ? line.Substring(0, indent) + "#" + line.Substring(dot) : null;
    }

    /// <summary>Puts the number back. Null where the line has no place for one.</summary>
    public string? Restore(string hidden)
    {
        var indent = IndentOf(hidden);
        return string.CompareOrdinal(hidden, indent, "#. ", 0, 3) == 0
            ? Pass(hidden.Substring(0, indent) + Next(indent).ToString(CultureInfo.InvariantCulture) + hidden.Substring(indent + 1))
            : null;
    }

    /// <summary>Takes note of a line that was written as it is.</summary>
    public string Pass(string line)
    {
        Hide(line);
        return line;
    }

    private static int IndentOf(string line)
    {
        var indent = 0;
        while (indent < line.Length && line[indent] is ' ' or '>')
        {
            indent++;
        }

        return indent;
    }

    private int Next(int indent)
    {
        CloseFrom(indent + 1);
        return _lists is [.., var innermost] && innermost.Indent == indent ? innermost.Last + 1 : 1;
    }

    private void CloseFrom(int indent)
    {
        while (_lists is [.., var innermost] && innermost.Indent >= indent)
        {
            _lists.RemoveAt(_lists.Count - 1);
        }
    }
}
