using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Search;

/// <summary>The passage of a text that best shows the words sought.</summary>
/// <param name="Runs">The passage, with those words in bold.</param>
/// <param name="Adjacency">From 0 to 1: how much of the query stands there word for word.</param>
internal sealed record Excerpt(Run[] Runs, double Adjacency)
{
    private const int WordsBefore = 8;
    private const int WordsShown = 28;

    public static Excerpt Of(string plainText, string[] stems)
    {
        var lines = plainText.Split('\n').Select(line => line.TrimStart(' ', '>'));
        var text = string.Join(' ', lines.SelectMany(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
        var words = IndexTerms.WordsOf(text).ToArray();
        if (words.Length == 0)
        {
            return new([], 0);
        }

        var (start, length) = LongestQuote(Array.ConvertAll(words, word => word.Stem), stems);
        var first = start + length <= WordsShown - WordsBefore ? 0 : Math.Max(0, start - WordsBefore);
        var end = Math.Min(words.Length, Math.Max(first + WordsShown, start + length));
        List<Run> runs = [first > 0 ? "…" : ""];
        var next = first > 0 ? words[first].Range.Start : 0;
        foreach (var (_, range) in words[first..end].Where(word => stems.Contains(word.Stem)))
        {
            runs.AddRange(text[next..range.Start], new Run(text[range], Tone.Strong));
            next = range.End;
        }

        runs.Add(end < words.Length ? text[next..words[end - 1].Range.End] + "…" : text[next..]);
        return new([.. runs], stems.Length < 2 ? 0 : Math.Max(0, length - 1) / (stems.Length - 1.0));
    }

    /// <summary>The first of the longest runs of words that the query has too.</summary>
    private static (int Start, int Length) LongestQuote(string[] words, string[] query)
    {
        var (start, longest) = (0, 0);
        var lengths = new int[query.Length + 1];
        for (var word = 0; word < words.Length; word++)
        {
            for (var asked = query.Length; asked > 0; asked--)
            {
                lengths[asked] = words[word] == query[asked - 1] ? lengths[asked - 1] + 1 : 0;
                (start, longest) = lengths[asked] > longest ? (word + 1 - lengths[asked], lengths[asked]) : (start, longest);
            }
        }

        return (start, longest);
    }
}
