using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>A run, and the source through which its sentence was found.</summary>
internal sealed record SourcedRun(AlignedRun Run, QuoteSource Source)
{
    public bool IsInCited { get; } = Source.Reach != Reach.InFile && Source.Holds(Run.Sentence);

    /// <summary>The differences that no paraphrase explains.</summary>
    public int ClashCount { get; } = Run.Comparison.Differences.Count(one => Clashes.Of(Run.Comparison, one) != Clash.None);
}

/// <summary>Finds the sentences of the specs that one sentence of a comment follows.</summary>
/// <param name="text">The comment's sentence.</param>
/// <param name="sources">What its passage may quote.</param>
/// <param name="takesSteps">Whether it may be a step without a number.</param>
/// <param name="library">For the steps of other algorithms.</param>
internal sealed class SentenceMatcher(string text, List<QuoteSource> sources, Func<QuoteSource, bool> takesSteps, SpecLibrary library)
{
    private readonly WordPairs _pairs = new(text);

    public Phrase Phrase => field ??= Sentences.Read(text);

    /// <summary>Headings and labels are mostly names and numbers, and are not worth loading a spec's prose for.</summary>
    public static bool ReadsAsSentence(string text)
    {
        var (words, plain) = (0, 0);
        for (var at = 0; at < text.Length && (words < ShortestQuote || plain < FewestTellingWords); at++)
        {
            if (char.IsLetter(text[at]) && (at == 0 || !char.IsLetterOrDigit(text[at - 1])))
            {
                words++;
                plain += char.IsLower(text[at]) && at > 1 && text[at - 1] == ' ' && text[at - 2] is not ('(' or '[' or ',') ? 1 : 0;
            }
        }

        return words >= ShortestQuote && (plain >= FewestTellingWords || RequirementKeywords.AreIn(text.AsSpan()));
    }

    /// <summary>The runs in order. They do not overlap.</summary>
    /// <param name="readsProse">Whether any sentence of the passage reads as one.</param>
    public List<SourcedRun> Match(bool readsProse)
    {
        var near = new List<Candidate>();
        foreach (var source in sources)
        {
            AddNear(source, readsProse, near);
        }

        var hasKeyword = RequirementKeywords.AreIn(text.AsSpan());
        var isWorthSearch = (hasKeyword || sources[0].Reach == Reach.Beside) && ReadsAsSentence(text);
        var isDescription = !hasKeyword && !text.Contains(" must ");
        var far = near.Count == 0 && isWorthSearch ? Far(near, isDescription) : null;
        return near.Count > 0 || far?.Count > 0 ? Match(near, far, isWorthSearch, isDescription) : [];
    }

    private List<SourcedRun> Match(List<Candidate> near, List<Candidate>? far, bool isWorthSearch, bool isDescription)
    {
        var runs = new List<SourcedRun>();
        var free = new Stack<TextRange>();
        for (free.Push(new TextRange(0, Math.Min(Phrase.Count, LongestSentence))); free.Count > 0;)
        {
            var words = free.Pop();
            var found = Align(near, words).ToList();
            if (Best(found) is var best && best is not { Run: { IsWhole: true, Comparison.IsExact: true } }
                && (isWorthSearch || best?.ClashCount > 0))
            {
                var steps = best?.Run.Sentence.Algorithm is null || far is not null ? [] : OtherSteps(best.Source);
                far ??= [.. Far(near, isDescription && best is null), .. steps];
                best = Best(
                    [.. found, .. Align(far, words).Where(one => one.IsInCited ? RunJudge.IsQuote(one.Run) : IsRival(one.Run, best))]);
            }

            if (best is not null && !(best.ClashCount > 0 && IsPartOfStep(best.Run)))
            {
                runs.Add(best);
                Keep(words with { End = best.Run.InComment.Start });
                Keep(words with { Start = best.Run.InComment.End });
            }
        }

        return [.. runs.OrderBy(one => one.Run.InComment.Start)];

        void Keep(TextRange rest)
        {
            if (rest.Length >= ShortestQuote)
            {
                free.Push(rest);
            }
        }
    }

    /// <summary>A few more shared words do not outweigh a cited sentence that the comment agrees with, or is but for a keyword.</summary>
    private static bool IsRival(AlignedRun run, SourcedRun? near) => near is null
        ? RunJudge.IsTelling(run)
        : run.Paired > near.Run.Paired && (run.Comparison.IsExact || RunJudge.ChangesOnlyKeywords(run) || !near.IsInCited
            || (near.ClashCount > 0 && !(near.Run.IsWhole && RunJudge.ChangesOnlyKeywords(near.Run))));

    /// <summary>Of two that are as close, the one that contradicts nothing, and then the one that is cited.</summary>
    private static SourcedRun? Best(List<SourcedRun> found)
    {
        if (found.Count < 2)
        {
            return found.FirstOrDefault();
        }

        var ranked = found.OrderByDescending(one => one.Run.Pairing.Score).ThenBy(one => one.ClashCount)
            .ThenByDescending(one => one.IsInCited).ThenByDescending(one => one.Run.IsWhole).ThenByDescending(one => one.Source.Reach)
            .ToList();
        return ranked.Find(one => one.ClashCount == 0 && one.Run.Paired >= ranked[0].Run.Paired) ?? ranked[0];
    }

    /// <summary>A step's bullets are no sentences of their own, and may be a word away from one that is.</summary>
    private bool IsPartOfStep(AlignedRun run) => IdSpellings.Letters(run.Characters.Of(text)) is var letters
        && sources.SelectMany(source => source.Algorithms).SelectMany(algorithm => algorithm.Steps)
            .Any(step => IdSpellings.Letters(step.Text).Contains(letters));

    private IEnumerable<SourcedRun> Align(List<Candidate> candidates, TextRange words)
    {
        foreach (var (sentence, source) in candidates)
        {
            if (RunAligner.Align(Phrase, words.Start, words.End, sentence.Phrase) is { Count: > 1 } pairing
                && new AlignedRun(Phrase, words, sentence, pairing) is var run
                && (RunJudge.IsQuote(run) || RunJudge.IsQuoteAmongOthers(run)))
            {
                yield return new SourcedRun(run, source);
            }
        }
    }

    private void AddNear(QuoteSource source, bool readsProse, List<Candidate> near)
    {
        if (source.Reach == Reach.InFile || _pairs.Count == 0)
        {
            return;
        }

        Add(takesSteps(source) ? source.Steps : []);
        Add(readsProse && source.Section is { } section ? SectionText.Of(source.Spec, section) : []);

        void Add(SpecSentence[] sentences)
        {
            foreach (var sentence in SectionSearch.Likeliest(sentences, _pairs))
            {
                near.Add(new Candidate(sentence, source));
            }
        }
    }

    /// <summary>A sentence elsewhere goes to a source that holds it, or else to the firmest of its spec.</summary>
    private List<Candidate> Far(List<Candidate> near, bool isDescription)
    {
        var (far, searched) = (new List<Candidate>(), new List<SpecEntry>());
        foreach (var source in sources)
        {
            if (!searched.Contains(source.Entry))
            {
                searched.Add(source.Entry);
                var share = isDescription && !source.IsRfc ? ShareOfTriplesOfDescription : ShareOfTriples;
                foreach (var sentence in SectionSearch.Likeliest(source.Spec, text, _pairs, share))
                {
                    Add(sentence, source);
                }
            }
        }

        return far;

        void Add(SpecSentence sentence, QuoteSource firmest)
        {
            if (!near.Exists(other => other.Sentence == sentence))
            {
                var holder = sources.Find(one => one.Entry == firmest.Entry && one.Reach != Reach.InFile && one.Holds(sentence));
                far.Add(new Candidate(sentence, holder ?? firmest));
            }
        }
    }

    /// <summary>Code inlines other algorithms, whose steps may be a word away from the cited one's.</summary>
    private IEnumerable<Candidate> OtherSteps(QuoteSource source) => library.FindQuoted([Fingerprint.OfQuote(text)], 1, source.Spec)
        .SelectMany(found => SectionSearch.Likeliest(SectionText.Of(found.Spec, found.Algorithm), _pairs))
        .Select(sentence => new Candidate(sentence, source));

    private sealed record Candidate(SpecSentence Sentence, QuoteSource Source);
}
