using WebSpec.Core.History;
using WebSpec.Core.Results;
using WebSpec.Core.Words;

namespace WebSpec.Core.Coverage;

/// <summary>The versions of an algorithm that some comments may have been copied from. Their quotes fit each equally well.</summary>
internal sealed record QuotedVersions(int First, int Last)
{
    /// <summary>Null where no comment has the words of its step in any version.</summary>
    /// <param name="comments">Those of one member on one algorithm.</param>
    /// <param name="history">That algorithm's. It may be another load of the one that they were checked with.</param>
    public static QuotedVersions? Of(IReadOnlyList<Judgement> comments, AlgorithmHistory history)
    {
        var last = Math.Min(history.Current, comments.Select(comment => comment.Past?.MemberVersion).Min() ?? history.Current);
        var quotes = comments.Select(comment => (comment.Phrase, Lineage: LineageOf(comment, history)))
            .Where(quote => quote.Phrase.Count > 0 && NumberIn(last, quote) is not null).ToList();
        var first = last;
        while (quotes.Count > 0 && first > 0 && quotes.TrueForAll(quote => NumberIn(first - 1, quote) == NumberIn(last, quote)))
        {
            first--;
        }

        return quotes.Count == 0 ? null : new(first, last);

        // Null where that version lacks the step, or has it in other words.
        string? NumberIn(int version, (Phrase Phrase, StepLineage? Lineage) quote) =>
            history.Versions[version] is var text
            && text.Text.Steps.ElementAtOrDefault(text.Lineages.TakeWhile(other => other != quote.Lineage).Count()) is { } step
            && QuoteComparer.Compare(quote.Phrase, Phrase.Of(step)).IsExact ? step.Number : null;
    }

    /// <summary>The step that a comment stands for, even if it has been removed. Null where that is not known.</summary>
    public static StepLineage? LineageOf(Judgement comment, AlgorithmHistory history) =>
        comment.StepIndex >= 0 ? history.Versions[history.Current].Lineages.FirstOrDefault(line => line.Step == comment.StepIndex)
        : comment.Past is { Origin: var origin } ? history.Versions[origin.Version].Lineages[origin.Step]
        : null;
}
