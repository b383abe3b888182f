namespace WebSpec.Core.Snapshots;

/// <summary>
/// Fingerprints of a text's words and near pairs of words. A step is indexed under the rarest that has no variable in it, so that a quote
/// finds it whatever the variables were called, and whatever else was reworded.
/// </summary>
internal static class TermPrints
{
    private const int ShortestWord = 3;

    /// <summary>Room for a variable or two between the words of a pair.</summary>
    private const int PairReach = 3;

    private const int MostWords = 40;

    private static readonly HashSet<uint> Common =
    [
        .. "the let set then and for with are not return throw exception else otherwise perform that this given result value either"
            .Split(' ').Select(Fingerprint.OfId),
    ];

    public static List<uint> Of(string text, IReadOnlyList<Mark> marks)
    {
        var (prints, words) = (new List<uint>(), WordsOf(text, marks));
        for (var i = 0; i < words.Count; i++)
        {
            for (var j = i; words[i] is { } first && j <= Math.Min(i + PairReach, words.Count - 1); j++)
            {
                if (words[j] is { } second)
                {
                    prints.Add(Fingerprint.Add(Fingerprint.Add(first, ' '), (int)second));
                }
            }
        }

        return prints;
    }

    /// <summary>Null for a variable, which still takes its place.</summary>
    private static List<uint?> WordsOf(string text, IReadOnlyList<Mark> marks)
    {
        var words = new List<uint?>();
        for (var at = 0; at < text.Length && words.Count < MostWords; at++)
        {
            var (start, hash) = (at, Fingerprint.Seed);
            for (; at < text.Length && char.IsLetterOrDigit(text[at]); at++)
            {
                hash = Fingerprint.Add(hash, char.ToLowerInvariant(text[at]));
            }

            if (at - start >= ShortestWord && !Common.Contains(hash))
            {
                words.Add(IsVariable(start, marks) ? null : hash);
            }
        }

        return words;
    }

    private static bool IsVariable(int offset, IReadOnlyList<Mark> marks) =>
        marks.Count > 0 && marks.Any(mark => mark.Kind == MarkKind.Variable && mark.Start <= offset && offset < mark.Start + mark.Length);
}
