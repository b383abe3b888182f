using System.Globalization;

namespace WebSpec.Compare;

/// <summary>Adjacent lines of a file, and those that take their place.</summary>
internal sealed record Replacement(string Path, int Line, List<string> Removed, List<string> Added);

/// <summary>Reads what <c>webspec check --diff</c> prints.</summary>
internal static class Patch
{
    public static List<Replacement> Read(string patch)
    {
        List<Replacement> replacements = [];
        var (path, line, left, isOpen) = ("", 0, 0, false);
        foreach (var text in patch.Split('\n'))
        {
            // Within a hunk, a removed line may look like a file's header.
            if (left == 0 && text.StartsWith("--- ", StringComparison.Ordinal))
            {
                (path, isOpen) = (text[4..].Trim('"', '\t', '\r')["a/".Length..], false);
            }
            else if (text.StartsWith("@@ -", StringComparison.Ordinal))
            {
                var range = Array.ConvertAll(text.Split(' ')[1][1..].Split(','), part => int.Parse(part, CultureInfo.InvariantCulture));
                (line, left, isOpen) = (range[0], range[1], false);
            }
            else if (text is ['-' or '+' or ' ', ..] && (left > 0 || !text.StartsWith("+++ ", StringComparison.Ordinal)))
            {
                if (text[0] != ' ')
                {
                    replacements.AddRange(isOpen ? [] : [new(path, line, [], [])]);
                    (text[0] == '-' ? replacements[^1].Removed : replacements[^1].Added).Add(text[1..]);
                }

                (line, left, isOpen) = text[0] == '+' ? (line, left, true) : (line + 1, left - 1, text[0] == '-');
            }
        }

        return replacements;
    }
}
