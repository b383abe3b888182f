using WebSpec.Core.Words;

namespace WebSpec.Core.Findings;

/// <summary>Cuts the differences between a comment and its step into pieces that can be read.</summary>
internal static class Passages
{
    private const int LongestPassage = 12;
    private const int LongestQuote = 100;

    /// <summary>
    /// Each difference with the words needed to place it. Those that then touch read as one, and so do the parts of a phrase that was
    /// recast around one word.
    /// </summary>
    public static List<Difference> Of(Comparison comparison)
    {
        List<Difference> passages = [];
        foreach (var passage in comparison.Differences.Select(difference => WithNeighbours(comparison, difference)))
        {
            if (passages is [.., var last] && (IsOneForOne(last) && IsOneForOne(passage) ? 0 : 1) is var reach
                && passage.CommentStart <= last.CommentEnd + reach && passage.StepStart <= last.StepEnd + reach
                && passage.StepEnd - last.StepStart <= LongestPassage && passage.CommentEnd - last.CommentStart <= LongestPassage)
            {
                passages[passages.Count - 1] = last with { CommentEnd = passage.CommentEnd, StepEnd = passage.StepEnd };
            }
            else
            {
                passages.Add(passage);
            }
        }

        for (var i = 0; i < passages.Count; i++)
        {
            passages[i] = Completed(comparison, passages[i], i + 1 < passages.Count ? passages[i + 1] : null);
        }

        return passages;
    }

    public static bool IsOneForOne(Difference passage) => passage.CommentCount == passage.StepCount;

    public static string Describe(Comparison comparison, Difference passage)
    {
        var today = TextOf(comparison.Step, passage.StepStart, EndInStep(comparison, passage));
        var written = TextOf(comparison.Comment, passage.CommentStart, passage.CommentEnd);
        return $"{Wording.Quote(today, LongestQuote)} where the comment says {Wording.Quote(written, LongestQuote)}";
    }

    /// <summary>The words, and the brackets and quotation marks around them that pair with those among them.</summary>
    public static string TextOf(Phrase phrase, int first, int last)
    {
        if (first >= last)
        {
            return "";
        }

        var (text, start, end) = (phrase.Text, phrase.Words[first].Start, phrase.Words[last - 1].End);
        var (unclosed, unopened, quotes) = Unpaired(text.AsSpan(start, end - start));
        var (opensQuote, closesQuote) = (start > 0 && text[start - 1] == '"', end < text.Length && text[end] == '"');
        start -= opensQuote && (closesQuote || quotes % 2 == 1) ? 1 : 0;
        end += closesQuote && (opensQuote || quotes % 2 == 1) ? 1 : 0;
        for (; unopened > 0 && start > 0 && text[start - 1] is '(' or '['; unopened--)
        {
            start--;
        }

        end += string.CompareOrdinal(text, end, "()", 0, 2) == 0 ? 2 : 0;
        for (; unclosed > 0 && end < text.Length && text[end] is ')' or ']'; unclosed--)
        {
            end++;
        }

        return text.Substring(start, end - start);
    }

    /// <summary>Words that only one side has are shown with their neighbours.</summary>
    private static Difference WithNeighbours(Comparison comparison, Difference difference)
    {
        if (difference is { CommentCount: > 0, StepCount: > 0 })
        {
            return difference;
        }

        var (commentStart, commentEnd, stepStart, stepEnd) = difference;
        var before = commentStart > 0 && stepStart > comparison.StepStart ? 1 : 0;
        var after = commentEnd < comparison.QuoteEnd && stepEnd < comparison.StepEnd ? 1 : 0;
        return new(commentStart - before, commentEnd + after, stepStart - before, stepEnd + after);
    }

    /// <summary>A piece that stops within a call or a string, or at a sign, takes in the words that both texts go on with.</summary>
    private static Difference Completed(Comparison comparison, Difference passage, Difference? next)
    {
        var (comment, step) = (comparison.Comment, comparison.Step);
        var (commentLimit, stepLimit) = (next?.CommentStart ?? comparison.QuoteEnd, next?.StepStart ?? comparison.StepEnd);
        for (var longer = passage; longer.StepCount <= LongestPassage && longer.CommentCount <= LongestPassage;
            longer = longer with { CommentEnd = longer.CommentEnd + 1, StepEnd = longer.StepEnd + 1 })
        {
            if (!IsOpen(comment, longer.CommentStart, longer.CommentEnd) && !IsOpen(step, longer.StepStart, longer.StepEnd))
            {
                return longer;
            }

            if (longer.CommentEnd >= commentLimit || longer.StepEnd >= stepLimit
                || comment.Words[longer.CommentEnd].Key != step.Words[longer.StepEnd].Key)
            {
                break;
            }
        }

        return passage;
    }

    private static bool IsOpen(Phrase phrase, int first, int last) => first < last
        && Unpaired(TextOf(phrase, first, last).AsSpan()) is var (unclosed, _, quotes)
        && (unclosed > 0 || quotes % 2 == 1
            || (last - first > 1 && last < phrase.Count && phrase.Words[last - 1] is var sign && sign.Is(WordTraits.Symbol)
                && sign.End == phrase.Words[last].Start));

    private static (int Unclosed, int Unopened, int Quotes) Unpaired(ReadOnlySpan<char> text)
    {
        var (unclosed, unopened, quotes) = (0, 0, 0);
        foreach (var c in text)
        {
            unopened += c is ')' or ']' && unclosed == 0 ? 1 : 0;
            unclosed += c is '(' or '[' ? 1 : c is ')' or ']' && unclosed > 0 ? -1 : 0;
            quotes += c == '"' ? 1 : 0;
        }

        return (unclosed, unopened, quotes);
    }

    /// <summary>Where a quote ends in a difference, nothing shows how far the step's side goes, so it is shown to its pause.</summary>
    private static int EndInStep(Comparison comparison, Difference passage)
    {
        var (step, end) = (comparison.Step, passage.StepEnd);
        var isOpen = comparison.Differences[comparison.Differences.Count - 1].CommentEnd == comparison.QuoteEnd
            && passage.CommentEnd == comparison.QuoteEnd;
        while (isOpen && end > 0 && end < step.LeadCount && !step.Words[end - 1].Is(WordTraits.EndsSentence | WordTraits.EndsClause))
        {
            end++;
        }

        return end;
    }
}
