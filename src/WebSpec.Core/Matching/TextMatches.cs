using WebSpec.Core.Aligning;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Words;
using static WebSpec.Core.Matching.MatchingThresholds;

namespace WebSpec.Core.Matching;

/// <summary>Matches the comments of a member whose text shows their step: today's, a past one, or one that is much like it.</summary>
internal sealed class TextMatches(AlignedMember member, QuotingHabit habit, Settings settings)
{
    /// <summary>Null for each comment that is no close quote.</summary>
    public StepMatch?[] FindClose()
    {
        var matches = new StepMatch?[member.Alignments.Count];
        foreach (var one in member.Alignments)
        {
            var open = new StepMatch(one, member.Attributions[one.Placed.Index]);
            matches[one.Placed.Index] = one.IsParagraph ? open with { NotChecked = Reason.QuotesParagraph }
                : one.FoldedInto is { } head ? AsPart(open, matches[head.Index])
                : ByHistory(open) ?? (RunFit.IsClose(one) ? ByText(open) : null) ?? AsCase(open, matches);
        }

        return matches;
    }

    /// <summary>The step that the comment was aligned with, however few words they share, if it was meant as a quote of that.</summary>
    public StepMatch? ByText(StepMatch open) => open.Alignment.Chosen is { Words: { } words } chosen && IsMeantAsQuote(open.Placed, words)
        ? open with
        {
            Subject = chosen.Subject,
            StepIndex = chosen.Step,
            FurtherSteps = chosen.StepsJoined == 0 ? [] : [.. Enumerable.Range(chosen.Step + 1, chosen.StepsJoined)],
            Evidence = words.IsExact ? Evidence.Text : Evidence.SimilarText,
            IsMeantAsQuote = true,
            Quote = words,
            Past = chosen.Past,
        }
        : null;

    /// <summary>The step that a past one has become, with the comment held against today's text as far as it quoted the old.</summary>
    public static StepMatch ByPast(StepMatch open, PastQuote past, Evidence evidence)
    {
        if (past.IsNewerThanSnapshot)
        {
            return open with { NotChecked = Reason.NewerThanSnapshot, Past = past };
        }

        var match = open with { Subject = past.Subject, StepIndex = past.Lineage.Step, Evidence = evidence, Past = past };
        if (past.Words is not { } then || match.StepIndex < 0)
        {
            return match with { IsMeantAsQuote = past.Words is not null };
        }

        var step = past.Subject.Tree.PhraseOf(match.StepIndex);
        var quote = then.StepStart > 0 || then.StepEnd < then.Step.LeadCount || step.HasWordsOf(then.Step)
            || past.Subject.Algorithm.IsSentence
            ? QuoteComparer.Compare(open.Phrase, step, startsAnywhere: past.Subject.Algorithm.IsSentence)
            : QuoteComparer.Through(open.Phrase, then.QuoteEnd, step, then.StepEnd > then.Step.LeadCount ? step.Count : step.LeadCount);
        return match with { IsMeantAsQuote = true, Quote = quote };
    }

    /// <summary>A text that is nearly a past one is taken for that, unless it is nearer to one of today's.</summary>
    private static StepMatch? ByHistory(StepMatch open) =>
        open.Alignment is { Past: { Words: { } then, IsCurrent: false } past, Chosen: var chosen }
        && (past.IsNewerThanSnapshot || past.Lineage.Step >= 0 || past.Lineage.RemovedBy is not null)
        && (chosen?.Words is null || chosen.Past == past
            || (!past.IsWordForWord && chosen.Words.Shape == QuoteShape.Plain && then.Likeness > chosen.Words.Likeness))
            ? ByPast(open, past, then.IsExact ? Evidence.PastText : Evidence.PastNumber)
            : null;

    /// <summary>A comment that has the same step as the one above it. Numbered as a substep, it moves with that one.</summary>
    private static StepMatch? AsPart(StepMatch open, StepMatch? whole) => whole?.Subject is null ? null : open with
    {
        Subject = whole.Subject,
        StepIndex = whole.StepIndex,
        Evidence = whole.Evidence,
        PartOf = whole.Placed,
        Part = open.Place.Parent == whole.Placed ? Counting.Ordinal(open.Placed) : 0,
    };

    /// <summary>An author may number the cases or bullets of a step as its substeps.</summary>
    private static StepMatch? AsCase(StepMatch open, StepMatch?[] earlier) => open is { Place.Parent: { } above, Placed.HasStepText: true }
        && earlier[above.Index] is { Quote.Step: var step, HasSubsteps: false } parent && step.LeadCount < step.Count
        && QuoteComparer.ShareWithin(open.Phrase, step.From(step.LeadCount)) >= ShareOfCase
            ? AsPart(open, parent)
            : null;

    private bool IsMeantAsQuote(PlacedComment placed, Comparison words)
    {
        if (placed.Comment.IsRemark)
        {
            // Only its number is checked, but a quote within it shows which step the number means.
            return words.IsExact ? words.IsWhole || words.SharedWeight >= WeightOfQuoteInRemark : words.Likeness >= LikenessOfCopy;
        }

        // One word from the middle of a step is a label, which other steps have too.
        if (words is { QuoteEnd: 1, StepStart: > 0 })
        {
            return false;
        }

        var voice = QuotingHabit.VoiceOf(placed, words);
        return words.IsExact || words.Likeness >= LikenessOfCopy || voice == Voice.Spec
            || (!placed.Comment.IsDoubtful && (settings.StepText == StepTextMode.Quote || (habit.AreMostlyOwnWords(placed)
                ? voice >= Voice.Formal && words.Likeness >= LikenessOfPlainSentence
                : voice >= Voice.Formal || IsOneWordOff(words)
                    || (voice == Voice.Sentence && (words.Likeness >= LikenessOfPlainSentence || habit.AreAllQuotes(placed))))));
    }

    private static bool IsOneWordOff(Comparison words) => words.Differences is [{ CommentCount: <= 1, StepCount: <= 1 }]
        && (words.Comment.Words[0].Is(WordTraits.Capitalized) || SpecVoice.IsFinished(words.Comment, words.QuoteEnd))
        && words.QuoteEnd > (SpecVoice.IsOpener(words.Comment.Words[0]) ? 1 : 2);
}
