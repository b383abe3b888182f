using WebSpec.Core.Quotes;
using WebSpec.Core.Quoting;
using WebSpec.Core.Results;

namespace WebSpec.Core.Findings;

/// <summary>SPEC013 where a requirement of the cited section, or a sentence that the code quotes, has changed since the review.</summary>
internal static class ProseReviewFindings
{
    public static IEnumerable<Finding> Of(WatchedCitation watched, FileQuotes quotes)
    {
        var citation = watched.Citation;
        if (watched is not { File.Section: { } reviewed, Change.IsBehind: false }
            || SentenceChanges.Of(citation, reviewed, quotes) is not [var first, ..] changes)
        {
            yield break;
        }

        var (spec, more) = (citation.Reference.Spec!, changes.Count > 1 ? $", and {changes.Count - 1} more" : "");
        var since = reviewed.Text.Info.Date.Length > 0 ? $"the reviewed text of {reviewed.Text.Info.Date}" : "the reviewed text";
        var message = $"{QuoteFindings.NameOf(spec, citation.Reference.Anchor!)} changed since {since}: {Describe(first)}{more}. "
            + $"See 'webspec review' {Wording.DateOf(spec)}";
        yield return new Finding(Rule.UnreviewedChange, citation.Range, message)
        {
            Url = citation.Url,
            Citation = citation,
            ExpectedText = first.After?.Text,
            Confidence = Confidence.Proven,
        };
    }

    private static string Describe(SentenceChange change)
    {
        var noun = change.IsRequirement ? "requirement" : "quoted sentence";
        return change switch
        {
            { After: null } => $"the {noun} {Shown(change.Before!)} was removed",
            { Before: null } => $"the {noun} {Shown(change.After)} was added",
            _ => $"the {noun} {Shown(change.Before)} now reads {Shown(change.After)}",
        };

        static string Shown(SpecSentence sentence) => Wording.Quote(sentence.Text, Wording.LongestStep);
    }
}
