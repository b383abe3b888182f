using WebSpec.Core.Quotes;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>Decides whether a run is a quote, and gives it its verdict and grade.</summary>
internal static class RunJudge
{
    private static readonly long We = Word.KeyOf("we");

    /// <summary>Whether the run is too long and too close to be the author's own words.</summary>
    public static bool IsQuote(AlignedRun run)
    {
        var (comparison, isSentence) = (run.Comparison, run.BeginsSentence && run.EndsSentence);
        var isClose = run.Paired >= ShareOfRun * comparison.QuoteEnd && run.Paired >= ShareOfSentence * comparison.StepEnd;
        var isLong = run.Paired >= (isSentence || run.IsInQuotationMarks ? ShortestQuote : ShortestExcerpt)
            || (run.IsWhole && run.Paired >= ShortestQuote - 1 && run.Sentence.Level != RequirementLevel.None);
        return isClose && isLong && run.Telling >= FewestTellingWords
            && (run.IsMostOfComment || run.Paired >= LongRun || run.IsInQuotationMarks);
    }

    /// <summary>A short sentence, such as "Return true.", is a quote only among others.</summary>
    public static bool IsQuoteAmongOthers(AlignedRun run) => run.IsWhole && run.Paired > 1
        && run.Paired >= ShareOfSentence * Math.Max(run.Comparison.QuoteEnd, run.Comparison.StepEnd);

    /// <summary>Whether nothing but a quote of this very sentence explains the run, wherever in the spec that stands.</summary>
    public static bool IsTelling(AlignedRun run) => IsQuote(run) && run.StandsAlone
        && (run.Paired - run.Telling >= FewestSmallWords || run.Sentence.Level != RequirementLevel.None)
        && (run.Paired >= LongRun || (run.BeginsSentence && run.EndsSentence
            && (run.Paired > ShortestExcerpt || run.Sentence.Level != RequirementLevel.None)));

    /// <summary>Another name or party may make a sentence speak of something else. Another keyword does not.</summary>
    public static bool ChangesOnlyKeywords(AlignedRun run) =>
        run.Comparison.Differences is [var only] && Clashes.Of(run.Comparison, only) == Clash.Keyword;

    /// <param name="run">A quote.</param>
    /// <param name="renames">Of its algorithm, within its member.</param>
    /// <param name="isAmongQuotes">The member has true quotes of the algorithm's other steps.</param>
    /// <param name="mattering">The differences that a changed quote is reported for.</param>
    public static QuoteReason Judge(AlignedRun run, Renames renames, bool isAmongQuotes, out List<Difference> mattering)
    {
        var comparison = run.Comparison;
        mattering = [];
        if (comparison.IsExact)
        {
            return QuoteReason.SameWords;
        }

        if (SpeaksOfCode(comparison) && !RequirementKeywords.AreIn(comparison.Comment.TextOf(0, comparison.QuoteEnd).AsSpan()))
        {
            return QuoteReason.SameMeaning;
        }

        var drift = DriftJudge.Judge(comparison, renames);
        var clashes =
            drift.Kind < DriftKind.Meaning ? [] : drift.Mattering.Where(one => Clashes.Of(comparison, one) != Clash.None).ToList();
        var others = drift.Mattering.Except(clashes).ToList();
        if (clashes.Count == 0)
        {
            var isSuspect = others is [{ CommentCount: > 0 and <= 2, StepCount: > 0 and <= 2 } only] && run.StandsAlone
                && !MayBeParaphrase(comparison, only)
                && (drift.Kind == DriftKind.Contradiction
                    || (drift.Kind == DriftKind.Meaning && run.Paired >= LongRun && run.Sentence.Level != RequirementLevel.None));
            mattering = others;
            return isSuspect ? QuoteReason.MayDiffer : QuoteReason.SameMeaning;
        }

        mattering = [.. drift.Mattering];
        var unpaired = comparison.QuoteEnd - run.Paired;
        var isClose = clashes.Count <= MostClashes && others.Sum(one => Math.Max(one.CommentCount, one.StepCount)) <= MostOtherWords
            && (run.Paired >= ShareOfChangedRun * comparison.QuoteEnd || (unpaired <= 2 && others.Count == 0));
        var isPlaced = run.Sentence.Algorithm is { } algorithm
            ? run.IsWhole && (isAmongQuotes || (algorithm.IsSentence && run.Paired >= ShortestExcerpt) || run.Paired >= LongRun)
            : run.StandsAlone && IsQuote(run) && (run.IsMostOfSentence || run.Paired >= LongRun)
                && (run.Paired >= ShortestExcerpt || run.Sentence.Level != RequirementLevel.None);
        return isClose && isPlaced && !MayBeOwnWording(run, clashes, others) ? QuoteReason.Contradicts
            : (isClose && run.StandsAlone) || run.IsWhole ? QuoteReason.MayDiffer
            : QuoteReason.SameMeaning;
    }

    /// <summary>A variable may have been renamed, and another word may hold the negation, as "can't" and "invalid" do.</summary>
    private static bool MayBeParaphrase(Comparison comparison, Difference difference) =>
        HasVariableOrNegation(comparison.Comment, difference.CommentStart, difference.CommentEnd)
        || HasVariableOrNegation(comparison.Step, difference.StepStart, difference.StepEnd);

    private static bool HasVariableOrNegation(Phrase text, int start, int end) =>
        text.Telling(start, end).Any(word => Clashes.MayBeVariable(text, word) || Lexicon.ClassOf(word) == WordClass.Negation);

    /// <summary>
    /// Authors write "should" for any keyword and plain words for a term, and describe a thing of their own in a sentence that describes
    /// one of the spec's. A negation may be made up for by any other word that differs, as in "MAY after" for "MUST NOT before".
    /// </summary>
    private static bool MayBeOwnWording(AlignedRun run, List<Difference> clashes, List<Difference> others)
    {
        var comparison = run.Comparison;
        return clashes.TrueForAll(clash => Clashes.Of(comparison, clash) switch
        {
            Clash.Keyword => RequirementKeywords.AreIn(comparison.Step.TextOf(clash.StepStart, clash.StepEnd).AsSpan())
                && !RequirementKeywords.AreIn(comparison.Comment.TextOf(clash.CommentStart, clash.CommentEnd).AsSpan()),
            Clash.Term => run.Sentence.Algorithm?.IsSentence != true || others.Count > 0,
            Clash.Name => run.Sentence is { Algorithm: null, IsBinding: false } || IsQualified(comparison, clash),
            Clash.Negation => clashes.Count + others.Count > 1,
            _ => false,
        }) || (clashes.Count > 1 && clashes.Exists(clash => Clashes.ChangesNegation(comparison, clash)));
    }

    /// <summary>The comment has the code's name for the spec's, as <c>ErrorCode.CupSize</c> is for <c>CUP_SIZE</c>.</summary>
    private static bool IsQualified(Comparison comparison, Difference difference) =>
        comparison.Comment.TextOf(difference.CommentStart, difference.CommentEnd).Split('.', ':') is [_, .., var last]
        && IdSpellings.Letters(last) == IdSpellings.Letters(comparison.Step.TextOf(difference.StepStart, difference.StepEnd));

    /// <summary>"We ignore it" for "a client MUST ignore it" tells what the code does, however many of the spec's words it has.</summary>
    private static bool SpeaksOfCode(Comparison comparison) => comparison.Differences.Any(one =>
        comparison.Comment.Words.Take(one.CommentEnd).Skip(one.CommentStart).Any(word => word.Key == We));

    /// <summary>The differences as a reader needs them. Those that touch are one.</summary>
    /// <param name="comparison">The run's.</param>
    /// <param name="differences">Some of its differences, in order.</param>
    /// <param name="offset">Where the comment's sentence begins in its passage.</param>
    public static List<QuoteDifference> Describe(Comparison comparison, List<Difference> differences, int offset)
    {
        var (comment, spec, joined) = (comparison.Comment, comparison.Step, new List<Difference>());
        foreach (var next in differences.Select(difference => Widened(comparison, difference)))
        {
            if (joined is [.., var last] && next.CommentStart <= last.CommentEnd + 1)
            {
                joined[joined.Count - 1] = last with { CommentEnd = next.CommentEnd, StepEnd = next.StepEnd };
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined.ConvertAll(one => new QuoteDifference(
            new TextRange(offset + comment.Words[one.CommentStart].Start, offset + comment.Words[one.CommentEnd - 1].End),
            comment.TextOf(one.CommentStart, one.CommentEnd),
            spec.TextOf(one.StepStart, one.StepEnd)));
    }

    /// <summary>The difference in whole names, and with a neighbouring word where one side has none.</summary>
    private static Difference Widened(Comparison comparison, Difference difference)
    {
        var (comment, spec) = (comparison.Comment, comparison.Step);
        var (start, end, specStart, specEnd) = difference;
        if (start == end || specStart == specEnd)
        {
            (start, end, specStart, specEnd) =
                start > 0 && specStart > 0 ? (start - 1, end, specStart - 1, specEnd) : (start, end + 1, specStart, specEnd + 1);
        }

        while (start > 0 && specStart > 0 && (IsJoined(comment, start) || IsJoined(spec, specStart)) && AreSame(start - 1, specStart - 1))
        {
            (start, specStart) = (start - 1, specStart - 1);
        }

        while (end < comment.Count && specEnd < spec.Count && (IsJoined(comment, end) || IsJoined(spec, specEnd)) && AreSame(end, specEnd))
        {
            (end, specEnd) = (end + 1, specEnd + 1);
        }

        return new Difference(start, end, specStart, specEnd);

        bool AreSame(int word, int other) => comment.Words[word].Key == spec.Words[other].Key;

        static bool IsJoined(Phrase text, int word) =>
            text.Words[word].Start == text.Words[word - 1].End + 1 && text.Text[text.Words[word].Start - 1] is '_' or '-' or '/' or '.';
    }
}
