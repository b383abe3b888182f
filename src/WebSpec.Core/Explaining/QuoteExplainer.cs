using WebSpec.Core.Findings;
using WebSpec.Core.Quotes;

namespace WebSpec.Core.Explaining;

/// <summary>Puts the judgement of a quote without a step number into words.</summary>
internal static class QuoteExplainer
{
    public static Explanation Of(JudgedQuote quote, FileAnalysis analysis)
    {
        var (gravest, reason) = (quote.Gravest, quote.Reason);
        var sentence = $"Read as a quote of {QuoteFindings.PlaceOf(gravest.Sentence)}. It is {reason.VerdictName}, because {reason.Words}.";
        return new Explanation(reason.VerdictName, reason.Name, sentence)
        {
            Reading = [$"Its text is {Wording.Quote(TextOf(quote), Wording.LongestStep)}."],
            Confidence = reason.Confidence,
            Url = QuoteFindings.UrlOf(gravest),
            Step = StepOf(gravest.Sentence),
            Claimants = [.. quote.Runs.Where(run => run.Citation is not null)
                .Select(run => new Claimant(run.Citation!.Url, StandingOf(run))).Distinct()],
            Evidence =
            [
                .. quote.Runs.Select(run =>
                    $"{QuoteFindings.PlaceOf(run.Sentence)} reads {Wording.Quote(run.Sentence.Text, 2 * Wording.LongestStep)}"),
                .. quote.Runs.SelectMany(run => run.Differences).Select(one => $"The spec says {QuoteFindings.Describe(one)}."),
            ],
            Findings = [.. analysis.Findings.Where(finding => finding.Range == quote.Range)],
        };
    }

    private static string TextOf(JudgedQuote quote) => quote.Passage.Text.Substring(
        quote.Runs[0].InPassage.Start, quote.Runs[quote.Runs.Count - 1].InPassage.End - quote.Runs[0].InPassage.Start);

    private static string? StepOf(SpecSentence sentence) =>
        sentence.Algorithm is { IsSentence: false } list ? list.Steps[sentence.StepIndex].Number : null;

    private static string StandingOf(QuoteRun run) =>
        run.IsInCited ? "names the section that has the sentence" : "names another section of the spec that has the sentence";
}
