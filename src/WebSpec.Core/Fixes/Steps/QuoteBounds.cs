using System.Text.RegularExpressions;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>
/// Moves the ends of a comparison to where a rewrite should stop. To find a difference it is enough that the cuts are about right;
/// a rewrite must not break off in mid-sentence, nor swallow a remark.
/// </summary>
internal static class QuoteBounds
{
    private static readonly Regex RunsOn = new(@"^[""”']?(?:(?:\s\([^()]*\))?,\s\p{Ll}|\s(?:as|which|[−+×])\s)");
    private static readonly Regex Explanation = new(@"(?<=[\w)\]])(?:\s(?:--?|—)\s\p{L}+\s\p{L}+\s|\n\p{Lu}\p{Ll}*\s)");
    private static readonly Regex AuthorsVoice = new(@"\b(?:I|[Ww]e|our|us|here|because|since|but|so|TODO|FIXME|NOTE)\b");

    public static Comparison Settle(Comparison quote) => quote.IsExact ? quote : Complete(WithRestOfSentence(WithoutRemarkLine(quote)));

    /// <summary>Whether a word is the "then" or "do" that leads into substeps.</summary>
    public static bool LeadsOn(Phrase phrase, int word) => phrase.TextOf(word, word + 1) is "then" or "do";

    /// <summary>How many of the first words name the step, where a dash or a new line then goes on to explain the code.</summary>
    public static int BeforeExplanation(Phrase ownWords, int count) => Explanation.Match(ownWords.Text) is { Success: true } found
        ? Math.Min(count, ownWords.Words.Count(word => word.End <= found.Index))
        : count;

    /// <summary>A quote that lacks its full stop, with the author's own sentence on the next line.</summary>
    private static Comparison WithoutRemarkLine(Comparison quote)
    {
        var (comment, last) = (quote.Comment, quote.Differences[quote.Differences.Count - 1]);
        if (last is not { StepCount: 0, CommentStart: > 0 and var first } || last.CommentEnd < quote.QuoteEnd)
        {
            return quote;
        }

        var gap = comment.Text.Substring(comment.Words[first - 1].End, comment.Words[first].Start - comment.Words[first - 1].End);
        var before = comment.Text.Substring(0, comment.Words[first].Start);
        var isRemark = gap.Contains("\n") && !gap.Contains(",") && char.IsUpper(comment.Text[comment.Words[first].Start])
            && before.Count(c => c == '(') == before.Count(c => c == ')');
        return isRemark ? quote with { QuoteEnd = first, Differences = [.. quote.Differences.Take(quote.Differences.Count - 1)] } : quote;
    }

    /// <summary>What looks like a remark may be the rest of the old step's sentence, which would make no sense after the new one.</summary>
    private static Comparison WithRestOfSentence(Comparison quote)
    {
        var (comment, last) = (quote.Comment, quote.Comment.Words[quote.QuoteEnd - 1]);
        var end = quote.QuoteEnd + comment.From(quote.QuoteEnd).FirstSentenceCount();
        if (end == quote.QuoteEnd || quote.IsExact || comment.IsExcerpt || last.Is(WordTraits.BeforeEllipsis))
        {
            return quote;
        }

        var rest = comment.Text.Substring(last.End, comment.Words[end - 1].End - last.End);
        var needsMore = !last.Is(WordTraits.EndsSentence | WordTraits.Variable) && (rest[0] is ' ' or '\n')
            && (last.Is(WordTraits.Symbol) || comment.TextOf(quote.QuoteEnd - 1, quote.QuoteEnd) is "the" or "an" or "of" or "and" or "or");
        var runsOn = RunsOn.IsMatch(rest) && comment.Words[end - 1].Is(WordTraits.EndsSentence);
        return (needsMore || runsOn) && !AuthorsVoice.IsMatch(rest) ? Extend(quote, end, quote.StepEnd) : quote;
    }

    /// <summary>Only a quote that its author cut short may end within a clause of the step.</summary>
    private static Comparison Complete(Comparison quote)
    {
        var (comment, step, lastWord) = (quote.Comment, quote.Step, quote.QuoteEnd - 1);
        if (quote.IsExact || comment.Words[lastWord].Is(WordTraits.BeforeEllipsis))
        {
            return quote;
        }

        var last = quote.Differences[quote.Differences.Count - 1];
        var endsInChange = last.CommentEnd == quote.QuoteEnd && last is { CommentCount: > 0 } and not { CommentCount: 1, StepCount: 1 };
        var isSentence = (LeadsOn(comment, lastWord) && lastWord > 0 && comment.Words[lastWord - 1].Is(WordTraits.EndsClause))
            || (quote.IsWhole && comment.Words[lastWord].Is(WordTraits.EndsSentence) && !IsBeforeColon(comment, lastWord) && endsInChange);
        var end = quote.StepEnd;
        while ((isSentence || endsInChange) && end < step.Count && (end == 0 || !IsStop(end - 1) || IsInBrackets(step, end)))
        {
            end++;
        }

        return end == quote.StepEnd ? quote : Extend(quote, quote.QuoteEnd, end);

        bool IsStop(int word) => isSentence
            ? step.Words[word].Is(WordTraits.EndsSentence) && (word + 1 >= step.LeadCount || !IsBeforeColon(step, word))
            : step.Words[word].Is(WordTraits.EndsSentence | WordTraits.EndsClause);
    }

    /// <summary>Takes in further words of either text, as a difference.</summary>
    private static Comparison Extend(Comparison quote, int quoteEnd, int stepEnd)
    {
        var last = quote.Differences[quote.Differences.Count - 1];
        var adjoins = last.CommentEnd == quote.QuoteEnd && last.StepEnd == quote.StepEnd;
        var rest = adjoins ? last with { CommentEnd = quoteEnd, StepEnd = stepEnd } : new(quote.QuoteEnd, quoteEnd, quote.StepEnd, stepEnd);
        var others = quote.Differences.Take(quote.Differences.Count - (adjoins ? 1 : 0));
        return quote with { QuoteEnd = quoteEnd, StepEnd = stepEnd, Differences = [.. others, rest] };
    }

    private static bool IsBeforeColon(Phrase phrase, int word) =>
        phrase.Text.Skip(phrase.Words[word].End).FirstOrDefault(c => c is ':' or '.') == ':';

    private static bool IsInBrackets(Phrase step, int word) =>
        word < step.LeadCount && step.Text.Take(step.Words[word].Start).Sum(c => c is '(' or '{' ? 1 : c is ')' or '}' ? -1 : 0) > 0;
}
