using WebSpec.Core.Comments;
using WebSpec.Core.Quotes;
using WebSpec.Core.Sources;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Quoting;

/// <summary>Finds the URLs whose comment quotes another section.</summary>
internal static class Miscitations
{
    /// <param name="quotes">The file's.</param>
    /// <param name="passages">The file's.</param>
    /// <param name="confirmed">The citations that have step comments, which show them to be right.</param>
    /// <param name="text">The file.</param>
    public static List<MiscitedSection> In(List<JudgedQuote> quotes, List<Passage> passages, HashSet<Citation> confirmed, FileText text) =>
    [
        .. from quote in quotes
           from run in quote.Runs
           where run.Citation is not null && !confirmed.Contains(run.Citation)
           group new Entry(quote.Passage, run) by run.Citation! into entries
           where !entries.Any(entry => entry.Run.IsInCited)
           let longest = entries.Where(entry => Contradicts(entry, entries.Key, text)).OrderByDescending(entry => entry.Run.InPassage.Length)
               .FirstOrDefault()
           where longest is not null && IsForQuote(entries.Key, longest.Passage, passages, quotes, text)
           select new MiscitedSection(entries.Key, longest.Run),
    ];

    private static bool Contradicts(Entry entry, Citation citation, FileText text)
    {
        var (passage, run) = entry;
        var label = new TextRange(Math.Max(citation.Line.Content.Start, citation.Range.Start - UrlSurroundings.Reach), citation.Range.Start);
        return run is { IsTelling: true, Sentence.Algorithm: null } && passage.Block.Contains(citation.Range.Start)
            && citation.Reference.OtherEdition is null && !Prose.PointsAside(text, label, isHeader: true) && !NamesSection(passage, run, text);
    }

    /// <summary>Whether the URL is there for the quote: it is no link within one, and the comment has little else that it could be for.</summary>
    private static bool IsForQuote(Citation citation, Passage quoting, List<Passage> passages, List<JudgedQuote> quotes, FileText text)
    {
        // A heading that names another section has a finding of its own.
        if (citation.Reference is { Spec: { } spec, Anchor: { } anchor } && Heading.Of(citation, null, text) is { } heading
            && HeadedSections.Cited(heading, spec, anchor) is null && HeadedSections.Other(heading, spec, anchor) is not null)
        {
            return false;
        }

        var own = quotes.FindAll(quote => quote.Passage.Block == quoting.Block);
        var quoted = own.SelectMany(quote => quote.Runs).Sum(run => run.InPassage.Length);
        var remarks = passages.Where(passage => passage.Block == quoting.Block).Sum(passage => passage.Text.Length) - quoted;
        return quoting.Target is not null || (remarks <= Math.Max(QuotingThresholds.LongestRemark, quoted) && !own.Exists(quote =>
            quote.Range.Contains(citation.Range.Start)
            || (citation.Range.Start == quote.Range.End + "](".Length && text[quote.Range.End] == ']')));
    }

    /// <summary>The author says in words where the quote is from, so the URL is there for something else.</summary>
    private static bool NamesSection(Passage passage, QuoteRun run, FileText text)
    {
        var (number, quoted) = (run.Sentence.Anchor.SectionNumber, passage.InFile(run.InPassage));
        var before = new TextRange(Math.Max(passage.Block.Start, quoted.Start - UrlSurroundings.Reach), quoted.Start).Of(text);
        var words = before.Split([' ', '\t', '\r', '\n', '(', ')', ',', ':'], StringSplitOptions.RemoveEmptyEntries);
        return passage.Target is null && number.Length > 0 && !run.Sentence.Spec.Text.Of(run.Sentence.Anchor.Id).Contains($"ection {number}")
            && words.Where((word, index) => word.Trim('§', '.') == number
                && (number.Contains(".") || word[0] == '§' || (index > 0 && words[index - 1].EndsWith("ection", StringComparison.Ordinal)))).Any();
    }

    private sealed record Entry(Passage Passage, QuoteRun Run);
}
