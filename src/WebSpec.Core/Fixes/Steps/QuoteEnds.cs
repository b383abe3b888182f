using System.Text.RegularExpressions;
using WebSpec.Core.Configuration;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>
/// Which characters of a comment are replaced by which of its step: the quoted words and the punctuation that belongs to them.
/// </summary>
internal readonly record struct QuoteEnds(TextRange Comment, TextRange Step)
{
    private static readonly Regex ExcerptOpener = new(@"^[""“]?(?:\[?(?:\.\.\.|…)\]?\s*)?");

    /// <summary>What closes brackets, strings and names after a word.</summary>
    private static readonly Regex Closers = new(@"\G(?:\s?%?[)\]}]|['’]s\b|\(\s?\)|[""”'’`%+*|ℤ]|𝔽|_?[FZ]\b|&quot;|&gt;|>)*");

    private static readonly Regex Stop = new(@"\G(?:(?:[,:;]|\.(?!\.\.))[)\]""”'’]*)*");

    public static QuoteEnds Of(Comparison comparison, Step step, Additions additions)
    {
        var (comment, today) = (comparison.Comment, comparison.Step);
        var (firstWord, lastWord) = (today.Words[comparison.StepStart], today.Words[comparison.StepEnd - 1]);
        var opener = ExcerptOpener.Match(comment.Text).Value;
        opener = opener.Length == 1 && comparison.StepStart == 0 && step.Text[0] == opener[0] ? "" : opener;
        var stepStart = comparison.StepStart == 0
            ? 0
            : Math.Max(today.Words[comparison.StepStart - 1].End, step.Text.LastIndexOf(' ', firstWord.Start) + 1);

        var (end, hasStop) = EndInComment(comparison, additions, isInQuotationMarks: opener is ['"' or '“', ..]);
        var next = comparison.StepEnd < today.Count ? today.Words[comparison.StepEnd].Start : step.Text.Length;
        next = lastWord.End <= step.LeadLength ? Math.Min(next, step.LeadLength) : next;
        var closed = lastWord.End + Closers.Match(step.Text, lastWord.End).Length;
        var isLast = next == step.LeadLength || next == step.Text.Length;
        var stopped = isLast && today.Count < Limits.WordsCompared ? next : closed + Stop.Match(step.Text, closed).Length;

        // A quote that breaks off, runs on into a remark, or did without a full stop, gets none.
        var runsOn = !hasStop && end < comment.Text.Length && comment.Text[end] != '\n'
            && !IsOnlyTags(comment.Text.Substring(end).Split('\n')[0]);
        var endsAsBefore = comment.Words[comparison.QuoteEnd - 1].Key == lastWord.Key && end == comment.Text.Length
            && step.Text.Substring(closed, Math.Max(0, stopped - closed)) == ".";
        var stepEnd = (comparison.IsWhole && !runsOn && !endsAsBefore) || hasStop ? stopped : closed;
        if (hasStop && stopped == closed)
        {
            // The step has no punctuation here, so the author's stays if the quote is a shortened one.
            end = comparison.IsWhole ? end : comment.Text.Substring(0, end).TrimEnd('.', ',', ':', ';').Length;
        }

        return new(new TextRange(opener.Length, Math.Max(opener.Length, end)), new TextRange(stepStart, Math.Min(stepEnd, next)));
    }

    private static bool IsOnlyTags(string text) => Regex.IsMatch(text, @"^(\s*</\w+>)+$");

    private static (int End, bool HasStop) EndInComment(Comparison comparison, Additions additions, bool isInQuotationMarks)
    {
        var comment = comparison.Comment;
        var wordEnd = comment.Words[comparison.QuoteEnd - 1].End;
        var limit = comparison.QuoteEnd < comment.Count ? comment.Words[comparison.QuoteEnd].Start : comment.Text.Length;
        var plain = additions.Plain(wordEnd, limit);
        var closed = Closers.Match(plain).Length;
        var length = closed + Stop.Match(plain, closed).Length;
        if (isInQuotationMarks && plain.Substring(0, length).LastIndexOfAny(['"', '”']) is >= 0 and var mark)
        {
            length = mark;
        }

        var end = wordEnd;
        for (var left = length; end < limit && (left > 0 || additions.Covers(end)); end++)
        {
            left -= additions.Covers(end) ? 0 : 1;
        }

        return (end, length > closed);
    }
}
