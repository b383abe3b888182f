using WebSpec.Core.Comments;
using WebSpec.Core.Quotes;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Quoting;

/// <summary>Finds the URLs whose comment quotes another section.</summary>
/// <param name="quotes">The file's.</param>
/// <param name="passages">The file's.</param>
/// <param name="citations">The file's.</param>
/// <param name="text">The file.</param>
internal sealed class Miscitations(List<JudgedQuote> quotes, List<Passage> passages, List<Citation> citations, FileText text)
{
    private static readonly char[] Separators = [' ', '\t', '\r', '\n', '(', ')', '[', ']', ',', ':', ';', '`'];

    /// <param name="confirmed">The citations that have step comments, which show them to be right.</param>
    public List<MiscitedSection> Find(HashSet<Citation> confirmed) =>
    [
        .. from quote in quotes
           from run in quote.Runs
           where run.Citation is not null && !confirmed.Contains(run.Citation)
           group new Entry(quote.Passage, run) by run.Citation! into entries
           where !entries.Any(entry => entry.Run.IsInCited || (entry.Passage.Target is null && RefersTo(entries.Key, entry.Run)))
           let best = entries.Where(entry => Contradicts(entry, entries.Key)).OrderByDescending(entry => GradeOf(entry.Run))
               .ThenByDescending(entry => entry.Run.InPassage.Length).FirstOrDefault()
           where best is not null && IsForQuote(entries.Key, best.Passage)
           select new MiscitedSection(entries.Key, best.Run, MayBeRight(entries.Key, best.Passage) ? Confidence.Guess : GradeOf(best.Run)),
    ];

    /// <summary>
    /// Specs repeat themselves, so the cited section may have a reworded sentence in yet other words. Only of an RFC, and of requirements,
    /// is enough held to prove that it lacks the very sentence.
    /// </summary>
    private static Confidence GradeOf(QuoteRun run) =>
        run.Reason == QuoteReason.Contradicts ? Confidence.Supported
        : run.Reason != QuoteReason.SameWords ? Confidence.Guess
        : run.Sentence.Spec.Info.Generator == "rfc" || run.Sentence.Level != RequirementLevel.None ? Confidence.Proven
        : Confidence.Supported;

    /// <summary>
    /// The quote sends its reader to the cited section, and the URL follows that up. A reference in brackets is only an aside.
    /// </summary>
    private static bool RefersTo(Citation citation, QuoteRun run) => citation.Reference.Anchor is { SectionNumber: { Length: > 0 } number }
        && HasSectionNumber(string.Join(" ", run.Sentence.Text.Split('(', ')').Where((_, index) => index % 2 == 0)), number);

    private static bool HasSectionNumber(string text, string number)
    {
        var words = text.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        return words.Where((word, index) => word.Trim('§', '.') == number && (number.Contains(".") || word[0] == '§'
            || (index > 0 && words[index - 1].ToLowerInvariant() is "section" or "appendix"))).Any();
    }

    private bool Contradicts(Entry entry, Citation citation)
    {
        var (passage, run) = entry;
        var label =
            new TextRange(Math.Max(citation.Line.Content.Start, citation.Range.Start - UrlSurroundings.Reach), citation.Range.Start);
        return run is { IsTelling: true, Sentence.Algorithm: null } && passage.Block.Contains(citation.Range.Start)
            && (run.Sentence.IsBinding || run.Reason == QuoteReason.SameWords)
            && citation.Reference.OtherEdition is null && !IsChangeLog(citation)
            && !Prose.PointsAside(text, label, isHeader: true)
            && !DefinesLink(label.Of(text).Trim()) && !NamesSection(passage, run);
    }

    /// <summary>A web spec's change log is not held, and repeats the sentences that were changed.</summary>
    private static bool IsChangeLog(Citation citation) =>
        citation.Reference is { Spec: { Info.Generator: not "rfc" } spec, Anchor: var anchor } && PlainProse.IsBackMatter(spec, anchor);

    /// <summary>As <c>[name]: URL</c> does in Markdown and <c>.. _name: URL</c> in reStructuredText, for a link within the text.</summary>
    private static bool DefinesLink(string label) => label is ['[', .., ']', ':'] or ['.', '.', ' ', '_', .., ':'];

    /// <summary>
    /// Whether the URL is there for the quote: it is no link within one, and the comment has little else that it could be for.
    /// </summary>
    private bool IsForQuote(Citation citation, Passage quoting)
    {
        // The URL is the heading's. If that names another section, it has a finding of its own.
        if (citation.Reference is { Spec: { } spec, Anchor: { } anchor } && Heading.Of(citation, null, text) is { } heading
            && (HeadedSections.Cited(heading, spec, anchor) is not null || HeadedSections.Other(heading, spec, anchor) is not null))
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

    /// <summary>Of several URLs in a comment, none need be the quote's.</summary>
    private bool MayBeRight(Citation citation, Passage quoting) => quoting.Target is null
        && citations.Exists(other => quoting.Block.Contains(other.Range.Start) && other is { IsWorded: false, Reference.Anchor: { } anchor }
            && anchor != citation.Reference.Anchor);

    /// <summary>The author says in words where the quote is from, so the URL is there for something else.</summary>
    private bool NamesSection(Passage passage, QuoteRun run)
    {
        var (number, quoted) = (run.Sentence.Anchor.SectionNumber, passage.InFile(run.InPassage));
        var before = new TextRange(Math.Max(passage.Block.Start, quoted.Start - UrlSurroundings.Reach), quoted.Start).Of(text);
        return passage.Target is null && number.Length > 0
            && !run.Sentence.Spec.Text.Of(run.Sentence.Anchor.Id).Contains($"ection {number}")
            && HasSectionNumber(before, number);
    }

    private sealed record Entry(Passage Passage, QuoteRun Run);
}
