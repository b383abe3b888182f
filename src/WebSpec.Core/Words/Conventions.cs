namespace WebSpec.Core.Words;

/// <summary>
/// Ways of saying one thing that editors have swapped across whole specs: "the context object" for "this", a flag that is set or unset for
/// a boolean, the names of characters, and <see cref="Idioms"/>. Two texts are put into one convention before their meaning is compared.
/// </summary>
internal static class Conventions
{
    private static readonly long Context = Word.KeyOf("context");
    private static readonly long Set = Word.KeyOf("set");
    private static readonly long Unset = Word.KeyOf("unset");
    private static readonly long The = Word.KeyOf("the");
    private static readonly long To = Word.KeyOf("to");
    private static readonly long True = Word.KeyOf("true");
    private static readonly long False = Word.KeyOf("false");
    private static readonly long Not = Word.KeyOf("not");
    private static readonly long ObjectWord = Word.KeyOf("object");
    private static readonly HashSet<long> Flags = Lexicon.Keys("flag flags");

    /// <summary>The comparison of the two texts in one convention; null where neither uses an old one.</summary>
    public static Comparison? Recompare(Comparison comparison)
    {
        var (comment, step) = Idioms.Unified(comparison, Idioms.All);
        (comment, step) = CodePoints.HasByte(step)
            ? (CodePoints.WithPlainBytes(comment, comment), CodePoints.WithPlainBytes(step, comment))
            : (comment, step);
        var hasIdiom = comment != comparison.Comment || step != comparison.Step;
        var hasCodePoint = comment.Text.Contains("U+") && step.Text.Contains("U+");
        (comment, step) = hasCodePoint ? (CodePoints.Bare(comment), CodePoints.Bare(step)) : (comment, step);
        var hasFlag = HasFlag(comment) || HasFlag(step);
        return hasIdiom || hasFlag || hasCodePoint || HasContext(comment) || HasContext(step)
            ? QuoteComparer.Compare(Unified(comment, hasFlag), Unified(step, hasFlag))
            : null;

        static bool HasFlag(Phrase text) => Array.Exists(text.Words, word => Flags.Contains(word.Key));

        static bool HasContext(Phrase text) => text.Has(Context) && Enumerable.Range(0, text.Count).Any(i => IsContextObject(text, i));
    }

    /// <summary>Whether two texts have the same words, once they are in one convention.</summary>
    public static bool AreOneText(Phrase one, Phrase other) =>
        Recompare(QuoteComparer.Through(one, one.Count, other, other.Count)) is { } unified
        && KeysOf(unified.Comment).SequenceEqual(KeysOf(unified.Step));

    private static IEnumerable<long> KeysOf(Phrase text) => text.Words.Select(word => word.Key).Where(key => key != The);

    private static bool IsContextObject(Phrase text, int i) =>
        text.Words[i].Key == Context && i + 1 < text.Count && text.Words[i + 1].Key == ObjectWord;

    /// <summary>Booleans become flags, because that needs no word to be added.</summary>
    private static Phrase Unified(Phrase text, bool hasFlag)
    {
        if (!hasFlag && !text.Has(Context))
        {
            return text;
        }

        const WordTraits Ends = WordTraits.EndsSentence | WordTraits.EndsClause | WordTraits.BeforePause;
        var words = new List<Word>(text.Count);
        for (var i = 0; i < text.Count; i++)
        {
            var word = text.Words[i];
            var (last, isBoolean) = (words.Count > 0 ? words[words.Count - 1].Key : 0, word.Key == True || word.Key == False);
            if (IsContextObject(text, i))
            {
                words.Add(word with { Key = Lexicon.This, Traits = text.Words[++i].Traits & Ends });
            }
            else if (hasFlag && isBoolean && last == To && words.FindLastIndex(other => other.Key == Set) is >= 0 and var verb)
            {
                words[verb] = words[verb] with { Key = word.Key == True ? Set : Unset };
                words.RemoveAt(words.Count - 1);
                EndLastAs(word);
            }
            else if (hasFlag && word.Key == Set && last == Not)
            {
                words[words.Count - 1] = word with { Key = Unset };
            }
            else if (hasFlag && words.Count > 0 && Flags.Contains(word.Key))
            {
                EndLastAs(word);
            }
            else
            {
                words.Add(hasFlag && isBoolean ? word with { Key = word.Key == True ? Set : Unset, Traits = word.Traits & Ends } : word);
            }
        }

        return text.With(words);

        void EndLastAs(Word dropped) =>
            words[words.Count - 1] = words[words.Count - 1] with { Traits = words[words.Count - 1].Traits | (dropped.Traits & Ends) };
    }
}
