using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Words;

/// <summary>How near two spellings are.</summary>
internal static class Spelling
{
    private const int WidestOnStack = 100;

    private static readonly string[] Endings = ["ing", "ed", "es", "s", "e"];

    /// <summary>How many first letters two texts share.</summary>
    public static int SharedStart(IEnumerable<char> one, IEnumerable<char> other) =>
        one.Zip(other, (a, b) => a == b).TakeWhile(same => same).Count();

    /// <summary>A lower-case word without its inflection.</summary>
    public static string Stem(string word)
    {
        foreach (var ending in Endings)
        {
            if (word.Length >= ending.Length + 3 && word.EndsWith(ending, StringComparison.Ordinal))
            {
                return word.Substring(0, word.Length - ending.Length);
            }
        }

        return word;
    }

    /// <summary>
    /// The insertions, deletions, replacements and swaps between two texts, or <paramref name="most"/> + 1 if there are more.
    /// </summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static int Distance(string a, string b, int most)
    {
        if (Math.Abs(a.Length - b.Length) > most)
        {
            return most + 1;
        }

        // Ids of one spec often begin alike, which costs no edit.
        var same = 0;
        while (same < a.Length && same < b.Length && a[same] == b[same])
        {
            same++;
        }

        (a, b) = (a.Substring(same), b.Substring(same));
        var width = b.Length + 1;
        var rows = width <= WidestOnStack ? stackalloc int[3 * width] : new int[3 * width];
        var row = rows.Slice(0, width);
        for (var j = 0; j <= b.Length; j++)
        {
            row[j] = j;
        }

        for (var i = 1; i <= a.Length; i++)
        {
            var older = rows.Slice((i + 1) % 3 * width, width);
            var previous = row;
            row = rows.Slice(i % 3 * width, width);
            var least = row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }

                least = Math.Min(least, row[j]);
            }

            if (least > most)
            {
                return most + 1;
            }
        }

        return Math.Min(row[b.Length], most + 1);
    }
}
