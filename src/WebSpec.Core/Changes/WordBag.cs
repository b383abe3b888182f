using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Changes;

/// <summary>The words of some steps in no order, which is quick to compare, and is not misled where clauses change places.</summary>
internal sealed class WordBag
{
    private readonly (long Key, double Weight)[] _words;

    public WordBag(IEnumerable<Step> steps)
    {
        var words = steps.SelectMany(step => Phrase.Of(step).Words).Select(word => (word.Key, Weight: (double)Lexicon.WeightOf(word)));
        _words = [.. words.OrderBy(word => word.Key)];
        Weight = _words.Sum(word => word.Weight);
    }

    /// <summary>How much text it is, with small words counting for less.</summary>
    public double Weight { get; }

    /// <summary>From 0 to 1: the share of both texts that they have in common.</summary>
    public double LikenessTo(WordBag other)
    {
        var shared = 0.0;
        for (var (i, j) = (0, 0); i < _words.Length && j < other._words.Length;)
        {
            var order = _words[i].Key.CompareTo(other._words[j].Key);
            shared += order == 0 ? (_words[i].Weight + other._words[j].Weight) / 2 : 0;
            (i, j) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }

        return Likeness.Of(shared, Weight + other.Weight);
    }
}
