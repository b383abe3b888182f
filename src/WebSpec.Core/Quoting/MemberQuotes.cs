using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>One sentence of a comment, and the runs that were found in it.</summary>
internal sealed record MatchedSentence(Passage Passage, TextRange Range, SentenceMatcher Matcher, List<SourcedRun> Runs);

/// <summary>Judges the runs of one member together, since true quotes of some steps are evidence for the comments around them.</summary>
internal sealed class MemberQuotes
{
    private readonly List<MatchedSentence> _sentences;
    private readonly SpecLibrary _library;
    private readonly ILookup<Algorithm?, SourcedRun> _byAlgorithm;
    private readonly Dictionary<Algorithm, Renames> _renames = [];

    private MemberQuotes(List<MatchedSentence> sentences, SpecLibrary library)
    {
        (_sentences, _library) = (sentences, library);
        _byAlgorithm = sentences.SelectMany(sentence => sentence.Runs).ToLookup(found => found.Run.Sentence.Algorithm);
    }

    /// <summary>Takes all of the member's sentences, in order.</summary>
    public static IEnumerable<JudgedQuote> Judge(List<MatchedSentence> sentences, SpecLibrary library) =>
        sentences.Exists(sentence => sentence.Runs.Count > 0) ? new MemberQuotes(sentences, library).Quotes() : [];

    /// <summary>Runs make one quote where no sentence of the author's stands between them.</summary>
    private IEnumerable<JudgedQuote> Quotes()
    {
        var runs = new List<QuoteRun>();
        var quoting =
            new HashSet<Passage>(_sentences.Where(one => one.Runs.Exists(found => RunJudge.IsQuote(found.Run))).Select(one => one.Passage));
        for (var index = 0; index < _sentences.Count; index++)
        {
            var sentence = _sentences[index];
            List<QuoteRun> own = BetweenQuotes(index) is { } placed ? [placed]
                : [.. sentence.Runs.Where(
                    found => RunJudge.IsQuote(found.Run) || quoting.Contains(sentence.Passage) || IsAmongQuotes(found))
                    .Select(found => Judge(found, sentence))];
            runs.AddRange(own.Select(run => PastSentences.LookUp(run, _library)));
            if (runs.Count > 0 && (own.Count == 0 || index + 1 == _sentences.Count || _sentences[index + 1].Passage != sentence.Passage))
            {
                yield return new JudgedQuote(sentence.Passage, runs);
                runs = [];
            }
        }
    }

    private static bool IsTrueStep(SourcedRun found) =>
        found.Run is { Sentence.Algorithm: not null, IsWhole: true, Comparison.IsExact: true };

    private bool IsAmongQuotes(SourcedRun found) => found.Run.Sentence is { Algorithm: { } algorithm } sentence
        && _byAlgorithm[algorithm].Where(other => other != found && IsTrueStep(other)).Select(other => other.Run).ToList() is var others
        && others.Exists(RunJudge.IsQuote) && (IsTrueStep(found)
            || (others.Count >= QuotesOfAlgorithm && !others.Exists(other => other.Sentence == sentence)));

    private QuoteRun Judge(SourcedRun found, MatchedSentence sentence)
    {
        var reason = RunJudge.Judge(found.Run, RenamesOf(found.Run.Sentence.Algorithm), IsAmongQuotes(found), out var mattering);

        // A changed sentence of another section may be the author's adaptation of it, or a true quote of another spec or edition.
        var isLoose = !found.IsInCited
            && (found.Source.Reach != Reach.Beside || found.Run.Sentence.Algorithm is not null || !RunJudge.ChangesOnlyKeywords(found.Run));
        return RunOf(found, sentence, isLoose && reason == QuoteReason.Contradicts ? QuoteReason.MayDiffer : reason, mattering);
    }

    /// <summary>The one comment between true quotes of two steps that have one step between them, if it misquotes that.</summary>
    private QuoteRun? BetweenQuotes(int index)
    {
        var sentence = _sentences[index];
        if (index == 0 || index + 1 == _sentences.Count || sentence.Runs.Exists(found => found.Run.Comparison.IsExact && found.Run.IsWhole)
            || _sentences[index - 1].Runs is not [var before] || _sentences[index + 1].Runs is not [var after]
            || !IsTrueStep(before) || !IsTrueStep(after) || before.Run.Sentence is not { Algorithm: { } algorithm } previous
            || SectionText.Of(previous.Spec, algorithm).SkipWhile(one => one != previous).Skip(1).Take(2)
                .ToList() is not [var step, var next]
            || next != after.Run.Sentence)
        {
            return null;
        }

        var comment = sentence.Matcher.Phrase;
        var pairing = RunAligner.Align(comment, 0, comment.Count, step.Phrase);
        if (pairing.Count < SharedOpening || pairing.InComment[SharedOpening - 1] >= SharedOpening
            || pairing.InSentence[SharedOpening - 1] >= SharedOpening || 2 * pairing.Count < Math.Max(comment.Count, step.Phrase.Count))
        {
            return null;
        }

        var run = new AlignedRun(comment, new TextRange(0, comment.Count), step, pairing, takesRest: true);
        var comparison = run.Comparison;
        return !comparison.IsExact
            && DriftJudge.Judge(comparison, RenamesOf(algorithm)) is { Kind: >= DriftKind.Meaning, Mattering: [var only] }
            && DoesOtherwise(comparison.Comment, only.CommentStart, only.CommentEnd)
            && DoesOtherwise(comparison.Step, only.StepStart, only.StepEnd)
            ? RunOf(before with { Run = run }, sentence, QuoteReason.BetweenQuotes, [only])
            : null;

        static bool DoesOtherwise(Phrase text, int start, int end) =>
            text.Telling(start, end).Any(word => Lexicon.ClassOf(word) == WordClass.Action)
            && text.Telling(start, end).All(DriftJudge.IsWeighty);
    }

    private static QuoteRun RunOf(SourcedRun found, MatchedSentence sentence, QuoteReason reason, List<Difference> mattering)
    {
        var (run, offset) = (found.Run, sentence.Range.Start);
        return new QuoteRun(
            run.Sentence, new TextRange(offset + run.Characters.Start, offset + run.Characters.End), run.CharactersOfSentence, reason)
        {
            Differences = reason.Verdict == QuoteVerdict.Changed ? RunJudge.Describe(run.Comparison, mattering, offset) : [],
            Citation = found.Source.Citation,
            IsInCited = found.IsInCited,
            Words = run.Comparison.Comment,
            IsTelling = RunJudge.IsTelling(run) && (reason.Confidence != Confidence.Guess),
        };
    }

    private Renames RenamesOf(Algorithm? algorithm)
    {
        if (algorithm is null)
        {
            return new Renames([]);
        }

        if (!_renames.TryGetValue(algorithm, out var renames))
        {
            var words = SectionText.Of(_byAlgorithm[algorithm].First().Run.Sentence.Spec, algorithm).SelectMany(step => step.Phrase.Words);
            _renames[algorithm] = renames = new Renames([.. words.Where(word => word.Is(WordTraits.Variable)).Select(word => word.Key)]);
            foreach (var found in _byAlgorithm[algorithm])
            {
                renames.Observe(found.Run.Comparison);
            }
        }

        return renames;
    }
}
