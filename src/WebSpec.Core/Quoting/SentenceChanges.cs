using System.Runtime.CompilerServices;
using WebSpec.Core.Comments;
using WebSpec.Core.Quotes;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>Finds the requirements and the quoted sentences of a section that mean something else than when it was reviewed.</summary>
internal static class SentenceChanges
{
    private static readonly ConditionalWeakTable<ReviewedSection, ConditionalWeakTable<Anchor, List<SentenceChange>>> Known = new();

    /// <param name="citation">One that leads to an anchor.</param>
    /// <param name="reviewed">The record's text of that anchor.</param>
    /// <param name="quotes">Those of the citation's file.</param>
    public static List<SentenceChange> Of(Citation citation, ReviewedSection reviewed, FileQuotes quotes)
    {
        if (citation.Reference is not { Spec: { } spec, Anchor: { } anchor } || reviewed.Anchor.Prose.Length == 0)
        {
            return [];
        }

        // A bundled spec with the date that was reviewed has the text that was, so its prose need not be loaded.
        if ((spec.ReadText is not null && spec.Info.Date.Length > 0 && spec.Info.Date == reviewed.Text.Info.Date)
            || SectionText.Outwards(spec, anchor).FirstOrDefault(outer => outer.Kind == AnchorKind.Section) is not { } section)
        {
            return [];
        }

        var changes = Known.GetOrCreateValue(reviewed).GetValue(anchor, _ => Compare(reviewed, spec, anchor, section));
        return changes.FindAll(change => change.IsRequirement || IsQuoted(change, citation, quotes));
    }

    private static bool IsQuoted(SentenceChange change, Citation citation, FileQuotes quotes) => change.Before is { } old
        && (quotes.All.Any(quote => quote.Runs.Any(run => run.Citation == citation && run.Sentence == change.After))
            || quotes.Passages.Any(passage => (passage.Block.Contains(citation.Range.Start) || citation.Scope.Body == passage.Scope.Body)
                && passage.Sentences.Any(range => Align(Phrase.Of(range.Of(passage.Text)), old) is { } run && RunJudge.IsQuote(run)
                    && run.IsMostOfSentence && run.Comparison.IsExact)));

    private static List<SentenceChange> Compare(ReviewedSection reviewed, Spec spec, Anchor anchor, Anchor section)
    {
        // Numbered lists are watched as steps.
        var hasSteps = spec.HasStepsAt(section);
        var now = SectionText.ParagraphsOf(spec, section).Where(paragraph => !hasSteps || paragraph.Marker is "" or "-")
            .SelectMany(paragraph => paragraph.Sentences).ToList();
        var todaysSteps = spec.ChildrenOf(section).Append(section).SelectMany(one => one.Algorithms);
        var (oldLetters, newLetters) = (LettersOf(reviewed.Anchor.Prose, reviewed.Lists), LettersOf(spec.Text.Of(section.Id), todaysSteps));
        var added = now.FindAll(sentence => !oldLetters.Contains(IdSpellings.Letters(sentence.Text)));
        var changes = new List<SentenceChange>();
        foreach (var old in ReviewedSentences(reviewed, spec, section).Where(one => !newLetters.Contains(IdSpellings.Letters(one.Text))))
        {
            var run = added.Select(sentence => Align(old.Phrase, sentence)).OfType<AlignedRun>()
                .Where(one => 2 * one.Paired >= Math.Min(old.Phrase.Count, one.Sentence.Phrase.Count))
                .OrderByDescending(one => one.Pairing.Score).FirstOrDefault();
            added.Remove(run?.Sentence!);
            if (run is null || !MeansTheSame(run))
            {
                changes.Add(new SentenceChange(old, run?.Sentence));
            }
        }

        // A definition's record has only its own paragraphs, so the rest of its section would seem new.
        return [.. changes, .. anchor == section ? added.Select(sentence => new SentenceChange(null, sentence)) : []];
    }

    /// <summary>Those that today's text would have if they still stood: every requirement, and no note, table or step.</summary>
    private static IEnumerable<SpecSentence> ReviewedSentences(ReviewedSection reviewed, Spec spec, Anchor section) =>
        from line in reviewed.Anchor.Prose.Split('\n')
        from paragraph in SectionText.Divide(spec, section, line)
        from sentence in paragraph.Sentences
        where sentence.Level != RequirementLevel.None || (line[0] is not ('>' or '|') && SentenceMatcher.ReadsAsSentence(sentence.Text))
        select sentence;

    private static string LettersOf(string prose, IEnumerable<Algorithm> lists) =>
        IdSpellings.Letters(prose + string.Concat(lists.SelectMany(list => list.Steps).Select(step => step.Text)));

    private static AlignedRun? Align(Phrase text, SpecSentence sentence) =>
        RunAligner.Align(text, 0, text.Count, sentence.Phrase) is { Count: >= FewestTellingWords } pairing
            ? new AlignedRun(text, new TextRange(0, text.Count), sentence, pairing)
            : null;

    private static bool MeansTheSame(AlignedRun run) => run.IsWhole && (run.Comparison.IsExact
        || (DriftJudge.Judge(run.Comparison, new Renames([])).Kind == DriftKind.Harmless
            && RequirementKeywords.LevelOf(run.Comparison.Comment.Text.AsSpan()) == run.Sentence.Level));
}
