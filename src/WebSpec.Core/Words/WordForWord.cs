namespace WebSpec.Core.Words;

/// <summary>Compares texts whose words stand at the same places. <c>same</c> is how many they begin with alike.</summary>
internal static class WordForWord
{
    /// <summary>The comparison, if the comment is the step word for word but for the names of its variables.</summary>
    public static Comparison? Renamed(Phrase comment, Phrase step, int same)
    {
        if (same == 0 || same >= step.Count || comment.Count < step.Count || Cuts.At(comment, step.Count) == Cut.None)
        {
            return null;
        }

        var differences = new List<Difference>();
        var (shared, unshared) = (0d, 0d);
        for (var i = 0; i < step.Count; i++)
        {
            var weight = Lexicon.WeightOf(step.Words[i]);
            if (comment.Words[i].Key == step.Words[i].Key)
            {
                shared += weight;
            }
            else if (step.Words[i].Is(WordTraits.Variable) && Renames.MayBeName(comment, i))
            {
                unshared += weight;
                differences.Add(new Difference(i, i + 1, i, i + 1));
            }
            else
            {
                return null;
            }
        }

        return new Comparison(comment, step, step.Count, 0, step.Count, differences, Likeness.Of(shared, (2 * shared) + unshared))
        {
            SharedWeight = shared,
        };
    }

    /// <summary>A short later sentence that is the step's but for one word is no remark, however little of it agrees.</summary>
    public static Comparison? OneWordOff(Phrase comment, Phrase step, int same)
    {
        var (count, next) = (Math.Min(comment.Count, step.Count), same + 1);
        while (next < count && comment.Words[next].Key == step.Words[next].Key)
        {
            next++;
        }

        if (next != count || comment.Words[same - 1].Is(WordTraits.EndsSentence) || Cuts.At(comment, count) == Cut.None
            || !step.Words[count - 1].Is(WordTraits.EndsSentence))
        {
            return null;
        }

        var unshared = Lexicon.WeightOf(step.Words[same]);
        var shared = step.WeightOfFirst(count) - unshared;
        var likeness = Likeness.Of(shared, 2 * (shared + unshared));
        return new Comparison(comment, step, count, 0, count, [new(same, same + 1, same, same + 1)], likeness)
        {
            SharedWeight = shared,
        };
    }
}
