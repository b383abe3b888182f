using System.Text.RegularExpressions;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Changes;

/// <summary>A stretch of a text that both versions have, and what follows it in each. Any of the three may be empty.</summary>
internal readonly record struct WordChange(string Kept, string Removed, string Added);

/// <summary>The words and signs in which two texts differ.</summary>
internal static class WordDiff
{
    private static readonly Regex Token = new(@"\w+|[\uD800-\uDBFF].|\S", RegexOptions.CultureInvariant);

    /// <summary>Generators differ in spaces and quotation marks, which changes no step.</summary>
    public static string KeyOf(string text) => string.Join(" ", TokensOf(text).Select(token => token.Key));

    /// <summary>What is kept and what is added make up the later text.</summary>
    public static List<WordChange> Of(string before, string after)
    {
        var (old, now) = (TokensOf(before), TokensOf(after));
        var pairs = Sequences.InOrder(old.Count, now.Count, (i, j) => old[i].Key == now[j].Key ? 10 + old[i].Key.Length : 0);
        List<WordChange> changes = [];
        var (nextOld, nextNow, written) = (0, 0, 0);
        foreach (var (i, j) in pairs.Append((old.Count, now.Count)))
        {
            if (i > nextOld || j > nextNow)
            {
                var start = j > nextNow ? now[nextNow].Range.Start : nextNow > 0 ? now[nextNow - 1].Range.End : 0;
                var added = new TextRange(start, j > nextNow ? now[j - 1].Range.End : start);

                // Words that nothing replaces take their space with them.
                var removed = i == nextOld ? default
                    : added.Length > 0 ? new TextRange(old[nextOld].Range.Start, old[i - 1].Range.End)
                    : nextOld > 0 ? new TextRange(old[nextOld - 1].Range.End, old[i - 1].Range.End)
                    : new TextRange(0, i < old.Count ? old[i].Range.Start : before.Length);
                changes.Add(new(new TextRange(written, start).Of(after), removed.Of(before), added.Of(after)));
                written = added.End;
            }

            (nextOld, nextNow) = (i + 1, j + 1);
        }

        changes.Add(new(after.Substring(written), "", ""));
        return changes;
    }

    private static List<(string Key, TextRange Range)> TokensOf(string text) =>
    [
        .. Token.Matches(text).Cast<Match>().Select(token => (
            token.Value switch { "’" or "‘" => "'", "“" or "”" => "\"", var other => other },
            new TextRange(token.Index, token.Index + token.Length))),
    ];
}
