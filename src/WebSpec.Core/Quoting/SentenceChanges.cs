using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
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

    private static Regex LinkTarget => field ??= new(@"\]\((?:<[^>\s]*>|https?:(?:[^()\s]|\([^()\s]*\))*)\)");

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
        if (spec.ReadText is not null && spec.Info.Date.Length > 0 && spec.Info.Date == reviewed.Text.Info.Date)
        {
            return [];
        }

        var changes = Known.GetOrCreateValue(reviewed).GetValue(anchor, _ => Compare(reviewed, spec, anchor));
        return changes.FindAll(change => change.IsRequirement || IsQuoted(change, citation, quotes));
    }

    private static bool IsQuoted(SentenceChange change, Citation citation, FileQuotes quotes) => change.Before is { } old
        && (quotes.All.Any(quote => quote.Runs.Any(run => run.Citation == citation && run.Sentence == change.After))
            || quotes.Passages.Any(passage => (passage.Block.Contains(citation.Range.Start) || citation.Scope.Body == passage.Scope.Body)
                && passage.Sentences.Any(range => Align(Phrase.Of(range.Of(passage.Text)), old) is { } run && RunJudge.IsQuote(run)
                    && run.IsMostOfSentence && run.Comparison.IsExact)));

    /// <summary>Every sentence that has changed, whether or not it is quoted.</summary>
    public static List<SentenceChange> Compare(ReviewedSection reviewed, Spec spec, Anchor anchor)
    {
        if (SectionText.Outwards(spec, anchor).FirstOrDefault(outer => outer.Kind == AnchorKind.Section) is not { } section)
        {
            return [];
        }

        // A record has all of the anchor's prose but its steps. Only a team's own snapshot has that of today's text too.
        var hasSteps = spec.HasStepsAt(section);
        var whole = spec.ReadText is null ? IdSpellings.Letters(WithoutTargets(Excerpt.ProseOf(spec, anchor))) : null;
        var todaysSteps = spec.ChildrenOf(section).Append(section).SelectMany(one => one.Algorithms);
        var prose = WithoutTargets(reviewed.Anchor.Prose);
        var (oldLetters, newLetters) = (LettersOf(prose, reviewed.Lists), LettersOf(spec.Text.Of(section.Id), todaysSteps) + whole);
        var added = SectionText.ParagraphsOf(spec, section).Where(paragraph => !hasSteps || paragraph.Marker is "" or "-")
            .SelectMany(paragraph => paragraph.Sentences)
            .Where(sentence => !Has(oldLetters, sentence) && (whole is null || Has(whole, sentence))).ToList();
        var changes = new List<SentenceChange>();
        foreach (var sentences in SectionText.Divide(spec, section, prose).Select(paragraph => paragraph.Sentences))
        {
            // A sentence that is missing from the bundled prose may never have been in it: a definition may stand in a table or a note.
            var isHeld = whole is not null || (anchor == section && ReadsAsProse(sentences) && !PlainProse.IsBackMatter(spec, section));
            foreach (var old in sentences.Where(one => IsWatched(one, sentences[0]) && !Has(newLetters, one)))
            {
                var run = added.Select(sentence => Align(old.Phrase, sentence)).OfType<AlignedRun>()
                    .Where(one => 2 * one.Paired >= Math.Min(old.Phrase.Count, one.Sentence.Phrase.Count))
                    .OrderByDescending(one => one.Pairing.Score).FirstOrDefault();
                if (isHeld || old.Level != RequirementLevel.None
                    || (anchor == section && run is { IsWhole: true } && RunJudge.IsQuote(run)))
                {
                    added.Remove(run?.Sentence!);
                    changes.AddRange(run is not null && MeansTheSame(run) ? [] : [new SentenceChange(old, run?.Sentence)]);
                }
            }
        }

        // The rest of a definition's section would seem new, and so would a paragraph within a step.
        var knowsNew = whole is not null || (anchor == section && !hasSteps);
        return [.. changes, .. knowsNew ? added.Select(sentence => new SentenceChange(null, sentence)) : []];

        static bool Has(string letters, SpecSentence sentence) => letters.Contains(IdSpellings.Letters(sentence.Text));
    }

    /// <summary>Every requirement is, and any other sentence outside notes and tables.</summary>
    private static bool IsWatched(SpecSentence sentence, SpecSentence first) =>
        sentence.Level != RequirementLevel.None || (first.Text[0] is not ('>' or '|') && SentenceMatcher.ReadsAsSentence(sentence.Text));

    /// <summary>A record does not mark code, grammars and IDL, which the bundled prose leaves out.</summary>
    private static bool ReadsAsProse(IReadOnlyList<SpecSentence> paragraph) => paragraph is [var first, ..] && char.IsUpper(first.Text[0])
        && paragraph[paragraph.Count - 1].Text is [.., '.'] && paragraph.Sum(one => one.Text.Split(' ').Length) >= ShortestQuote;

    /// <summary>A record keeps a link whose text has brackets, as the name of a slot does.</summary>
    private static string WithoutTargets(string prose) => prose.Contains("](") ? LinkTarget.Replace(prose, "]") : prose;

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
