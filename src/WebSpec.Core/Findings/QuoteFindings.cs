using WebSpec.Core.History;
using WebSpec.Core.Quotes;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Findings;

/// <summary>
/// SPEC019 on a quote without a step number, SPEC014 on a URL whose quote is another section's, and SPEC018 for either guess.
/// </summary>
internal static class QuoteFindings
{
    private const int MostDifferences = 3;

    public static IEnumerable<Finding> Of(FileQuotes quotes) =>
        quotes.All.Count == 0 ? [] : quotes.All.Select(Of).OfType<Finding>().Concat(quotes.Miscited.Select(WrongSection));

    /// <summary>Null where the quote says what the spec does.</summary>
    public static Finding? Of(JudgedQuote quote)
    {
        var (run, reason) = (quote.Gravest, quote.Reason);
        if (reason.Verdict != QuoteVerdict.Changed)
        {
            return null;
        }

        var differences = quote.Differences.Select(Describe).Distinct().ToList();
        var more = differences.Count > MostDifferences ? $", and {differences.Count - MostDifferences} more" : "";
        var since = run.Commits.LastOrDefault(commit => commit.Kind != CommitKind.Editorial) is { } last
            ? $"; it was changed {Describe(last)}"
            : "";
        var isGuess = reason.Confidence == Confidence.Guess;
        var message = $"This {(isGuess ? "may misquote" : "quote differs from")} {PlaceOf(run.Sentence)}: the spec says "
            + $"{string.Join(", and ", differences.Take(MostDifferences))}{more}{since} {Wording.DateOf(run.Sentence.Spec)}";
        return new Finding(isGuess ? Rule.SuspectedDrift : Rule.ChangedQuote, quote.Range, message)
        {
            Url = run.IsInCited && run.Citation is { } citation ? citation.Url : UrlOf(run),
            ExpectedStep = run.Sentence.Algorithm is { IsSentence: false } list ? list.Steps[run.Sentence.StepIndex].Number : null,
            ExpectedText = run.Sentence.Text,
            Confidence = reason.Confidence,
            Commits = run.Commits,
        };
    }

    /// <summary>Such as <c>RFC9113 section 6.5</c> or <c>step 2 of URL#dom-url-canparse</c>.</summary>
    public static string PlaceOf(SpecSentence sentence) => sentence.Algorithm is { IsSentence: false } list
        ? $"step {list.Steps[sentence.StepIndex].Number} of {NameOf(sentence.Spec, sentence.Anchor)}"
        : NameOf(sentence.Spec, sentence.Anchor);

    /// <summary>An RFC's sections are known by their numbers, and other specs' by their ids.</summary>
    public static string NameOf(Spec spec, Anchor anchor) => spec.Info.Generator == "rfc" && anchor.SectionNumber is [var first, ..] number
        ? $"{spec.Info.Name} {(char.IsDigit(first) ? "section" : "appendix")} {number}"
        : $"{spec.Info.Name}#{anchor.Id}";

    public static string UrlOf(QuoteRun run) => UrlFindings.LinkTo(run.Sentence.Spec, run.Sentence.Anchor, run.Citation);

    public static string Describe(QuoteDifference difference) =>
        $"{Wording.Quote(difference.Expected)} where the comment says {Wording.Quote(difference.Written)}";

    public static string Describe(SpecCommit commit) =>
        $"on {commit.Date} by {Wording.Quote(commit.Subject, 100)} ({(commit.Url.Length > 0 ? commit.Url : commit.ShortId)})";

    private static Finding WrongSection(MiscitedSection miscited)
    {
        var (citation, run, confidence) = miscited;
        var (spec, anchor) = (run.Sentence.Spec, citation.Reference.Anchor!);
        var cited = anchor.Kind == AnchorKind.Plain ? References.Rfcs.SectionAt(spec, citation.Reference.Fragment) ?? anchor : anchor;
        var (isGuess, quote, place) = (confidence == Confidence.Guess, Wording.Quote(run.Sentence.Text), PlaceOf(run.Sentence));
        var message = isGuess
            ? $"The comment may quote {place} rather than {NameOf(spec, cited)}: {quote} stands at {UrlOf(run)} {Wording.DateOf(spec)}"
            : $"The quote {quote} stands in {place}, not in {NameOf(spec, cited)}; its link is {UrlOf(run)} {Wording.DateOf(spec)}";
        return new Finding(isGuess ? Rule.SuspectedDrift : Rule.WrongUrl, citation.Range, message)
        {
            Url = citation.Url,
            Citation = citation,
            Suggestions = [new Suggestion(spec, run.Sentence.Anchor, IsCertain: false)],
            Confidence = confidence,
        };
    }
}
