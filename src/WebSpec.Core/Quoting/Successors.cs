using System.Runtime.CompilerServices;
using WebSpec.Core.Comments;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>
/// Finds the section that has taken the place of an obsolete RFC's: by what the comment quotes, or by the old text and title.
/// </summary>
internal sealed class Successors(SpecLibrary library)
{
    private static readonly ConditionalWeakTable<Anchor, ConditionalWeakTable<Spec, List<Scored>>> Known = new();

    /// <param name="citation">Of an obsolete RFC.</param>
    /// <param name="section">The section that it names, if the snapshot has that RFC.</param>
    /// <param name="quoted">What is quoted under it; where that is not known, the sentences of its comment.</param>
    /// <param name="mayBeCertain">Nothing else in the comment rests on the old RFC.</param>
    public List<Succession> Of(Citation citation, Anchor? section, List<Phrase> quoted, bool mayBeCertain)
    {
        var specs = Rfcs.CurrentOf(citation.Reference, library).Select(entry => entry.Spec).ToList();
        var byText = section is null ? [] : specs.SelectMany(spec => ByText(citation.Reference.Spec!, section, spec)).ToList();
        var matches = quoted.ConvertAll(words => specs.SelectMany(spec => Matches(words, spec)).ToList());

        // A sentence that many sections repeat is decided by the old section's text.
        var byQuote = matches.SelectMany(found => found.GroupBy(run => run.Sentence.Anchor, (_, same) => same.First()))
            .GroupBy(run => run.Sentence.Anchor, (anchor, runs) =>
                new Scored(runs.First().Sentence.Spec, anchor, runs.Sum(run => run.Pairing.Score)))
            .OrderByDescending(one => one.Score).ThenByDescending(one => byText.Find(other => other.Section == one.Section)?.Score ?? 0)
            .ToList();
        var whole = byQuote.FindAll(one => quoted.Zip(matches, (words, found) => found.Exists(run => run.Sentence.Anchor == one.Section
            && run.Comparison.IsExact && run.InComment.Length == words.Count && run.Comparison.QuoteEnd == words.Count))
            .All(stands => stands));
        var certain = mayBeCertain && whole is [var only] && quoted.Sum(words => words.Count) >= ShortestExcerpt ? only : null;
        var best = byText.Count == 0 ? 0 : byText.Max(one => one.Score);
        IEnumerable<Succession> all =
        [
            .. whole.Concat(byQuote.Take(1))
                .Select(one => new Succession(new Suggestion(one.Spec, one.Section, one == certain), IsByQuote: true)),
            .. byText.Where(one => certain is null && one.Score >= ShareOfBestSuccessor * best).OrderByDescending(one => one.Score)
                .Select(one => new Succession(new Suggestion(one.Spec, one.Section, IsCertain: false), IsByQuote: false)),
        ];
        return [.. all.GroupBy(one => one.Section.Anchor, (_, same) => same.First()).Take(MostSuccessors)];
    }

    private static IEnumerable<AlignedRun> Matches(Phrase words, Spec spec)
    {
        var text = words.TextOf(0, words.Count);
        return (
            from sentence in SectionSearch.Likeliest(spec, text, new WordPairs(text))
            let pairing = RunAligner.Align(words, 0, words.Count, sentence.Phrase)
            where pairing.Count >= ShortestQuote
            select new AlignedRun(words, new TextRange(0, words.Count), sentence, pairing))
            .Where(run => RunJudge.IsQuote(run) && run.Paired >= ShareOfRun * words.Count).OrderByDescending(run => run.Pairing.Score);
    }

    private static List<Scored> ByText(Spec old, Anchor section, Spec successor) => Known.GetOrCreateValue(section).GetValue(successor, _ =>
    {
        var (text, title) = (old.Text.Of(section.Id), IdSpellings.Letters(section.Title));
        var prints = new HashSet<uint>(WordPrints.Of(text, ofThree: true));
        var titled = AnchorNames.Sections(successor).Where(other => IdSpellings.Letters(other.Title) == title).ToList();
        var alike =
            SectionSearch.Of(successor).Find(text, ShareOfSuccessor).Take(MostCandidates).Select(hit => successor.FindAnchor(hit.Id)!);
        return
        [
            .. from other in titled.Union(alike)
               let shared = WordPrints.Of(successor.Text.Of(other.Id), ofThree: true).Distinct().Count(prints.Contains)
               let ofTitle = !titled.Contains(other) ? 0 : titled.Count == 1 ? ShareOfSuccessor : TitleOfSuccessor
               let score = ofTitle + ((double)shared / Math.Max(1, prints.Count))
               where score >= ShareOfSuccessor && other.SectionNumber.Length > 0
               select new Scored(successor, other, score),
        ];
    });

    private sealed record Scored(Spec Spec, Anchor Section, double Score);
}
