using WebSpec.Core.Findings;
using WebSpec.Core.Quotes;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Shows the sentences that a quote follows, and where it differs from them.</summary>
internal static class QuoteHover
{
    public static Document Of(JudgedQuote quote)
    {
        var document = new Document();
        foreach (var ofPlace in quote.Runs.GroupBy(run => QuoteFindings.PlaceOf(run.Sentence)))
        {
            var first = ofPlace.First();
            document.Paragraph(new Run(ofPlace.Key, Tone.Code, QuoteFindings.UrlOf(first)), " ", Wording.DateOf(first.Sentence.Spec))
                .Paragraph(string.Join(" ", ofPlace.Select(run => run.Sentence).Distinct().Select(sentence => sentence.Text)));
        }

        foreach (var difference in quote.Runs.SelectMany(run => run.Differences))
        {
            document.Paragraph(
                "⚠ The spec says ", new Run(difference.Expected, Tone.Strong),
                " where the comment says ", new Run(difference.Written, Tone.Strong));
        }

        return document;
    }
}
