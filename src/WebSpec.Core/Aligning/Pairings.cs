using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>Finds the few steps that one comment might be, without comparing it with all of them.</summary>
internal static class Pairings
{
    public static List<Pairing> Of(PlacedComment placed, IReadOnlyList<Claim> claims)
    {
        var pairings = AtNumber(placed, claims);
        Complete(placed, claims, pairings, isLookedUp: false);
        return pairings;
    }

    /// <summary>The step that a past one has become.</summary>
    public static Pairing Of(PlacedComment placed, Claim claim, PastQuote quote)
    {
        var fit = Numbering.Fit(placed, claim.Subject.Tree, quote.Lineage.Step);
        return new(claim, quote.Lineage.Step, fit, quote.Words, ExactScore + ScoreOf(fit) - HoldCost(claim.Hold)) { Past = quote };
    }

    /// <summary>The steps that have both the comment's number and its words.</summary>
    public static List<Pairing> AtNumber(PlacedComment placed, IReadOnlyList<Claim> claims)
    {
        var pairings = new List<Pairing>(1);
        for (var i = 0; placed.HasStepText && i < claims.Count; i++)
        {
            AddExactByNumber(placed, claims[i], pairings);
        }

        return pairings;
    }

    /// <summary>
    /// Adds the steps that are like the comment, and those that it numbers. One that was looked up needs only its equals.
    /// </summary>
    public static void Complete(PlacedComment placed, IReadOnlyList<Claim> claims, List<Pairing> pairings, bool isLookedUp)
    {
        var isSettled = isLookedUp || pairings.Exists(pairing => pairing.Claim.Hold < Hold.Loose && IsComplete(pairing.Words!));
        for (var i = 0; placed.HasStepText && i < claims.Count; i++)
        {
            var isOnlyList = claims.Count == 1 && pairings.Exists(pairing => pairing.Subject == claims[0].Subject);
            if (!(isSettled && (claims[i].Hold >= Hold.Loose || isOnlyList) && !placed.Place.IsRelative))
            {
                AddByText(placed, claims[i], pairings, onlyExact: isSettled);
            }
        }

        PreferBetterText(pairings);
        for (var i = 0; !isLookedUp && i < claims.Count; i++)
        {
            AddByNumber(placed, claims[i], pairings);
        }

        if (pairings.Count > MostPerComment)
        {
            var best = pairings.OrderByDescending(pairing => pairing.Score).Take(MostPerComment).ToList();
            pairings.Clear();
            pairings.AddRange(best);
        }
    }

    /// <summary>After a colon, what follows the step's words may be the rest of another step rather than a remark.</summary>
    private static bool IsComplete(Comparison exact) =>
        exact.IsWhole && (exact.QuoteEnd == exact.Comment.Count || !exact.Step.Text.EndsWith(":", StringComparison.Ordinal));

    /// <summary>Between two steps that a comment has drifted from, the right number never outweighs a clearly better text.</summary>
    private static void PreferBetterText(List<Pairing> pairings)
    {
        for (var i = 0; pairings.Count > 1 && i < pairings.Count; i++)
        {
            if (pairings[i] is { Fit: not NumberFit.None, Words: { IsExact: false, Shape: QuoteShape.Plain } words } numbered
                && pairings.Exists(other => other.Subject == numbered.Subject && IsBetter(other.Words, words)))
            {
                pairings[i] = numbered with { Score = numbered.Score - ScoreOf(numbered.Fit) - NextStepScore };
            }
        }

        static bool IsBetter(Comparison? other, Comparison words) =>
            other is { IsExact: false, IsWhole: true, SharedWeight: >= TellingWeight }
            && other.Likeness >= Math.Max(CloseLikeness, words.Likeness + BetterTextMargin) && other.SharedWeight >= words.SharedWeight;
    }

    private static void AddExactByNumber(PlacedComment placed, Claim claim, List<Pairing> pairings)
    {
        var tree = claim.Subject.Tree;
        foreach (var step in Numbering.Named(placed, tree))
        {
            if (QuoteComparer.Exact(placed.Phrase, tree.PhraseOf(step)) is { } exact)
            {
                Add(placed, claim, step, exact, 0, pairings);
            }
        }
    }

    private static void AddByText(PlacedComment placed, Claim claim, List<Pairing> pairings, bool onlyExact)
    {
        var tree = claim.Subject.Tree;
        var named = Numbering.Named(placed, tree);
        var expected = named.Count > 0 ? named[0]
            : placed.Place.Path is { } path && tree.WithPath([path[0]]) is [var top, ..] ? top
            : tree.Count;
        var steps = Shortlist.Of(placed, tree, expected);
        var parent = steps.Count > 0 ? tree.ParentOf(steps[0]) : -1;
        steps.AddRange(named.GetRange(0, Math.Min(named.Count, MostPerList)));
        if (parent >= 0)
        {
            steps.Add(parent);
        }

        foreach (var step in steps)
        {
            if (Has(pairings, claim, step))
            {
                continue;
            }

            var (comparison, joined) = onlyExact
                ? (QuoteComparer.Exact(placed.Phrase, tree.PhraseOf(step)), 0)
                : Compare(placed.Phrase, tree, step);
            if (comparison is { Shape: QuoteShape.RepeatsGuard } && tree.ParentOf(step) is var guard
                && Numbering.Fit(placed, tree, guard) > Numbering.Fit(placed, tree, step))
            {
                // Under the condition's number, it is that step with what the spec has added between the two.
                Add(placed, claim, guard, comparison with { Shape = QuoteShape.JoinsSteps }, step - guard, pairings);
            }
            else if (comparison is not null)
            {
                Add(placed, claim, step, comparison, joined, pairings);
            }
        }
    }

    /// <summary>A comment that is longer than its step may hold the steps after it too, or the condition above it.</summary>
    private static (Comparison Words, int Joined) Compare(Phrase comment, StepTree tree, int step)
    {
        var best = (Words: QuoteComparer.Compare(comment, tree.PhraseOf(step), startsAnywhere: tree.Algorithm.IsSentence), Joined: 0);
        if (best.Words.IsExact || comment.FirstSentenceCount() <= tree.PhraseOf(step).Count)
        {
            return best;
        }

        var room = MostWordsJoinedPerExtra * (comment.Count - tree.PhraseOf(step).Count);
        for (int count = 1, added = 0; count <= MostFolded && step + count < tree.Count && IsJoinable(step + count); count++)
        {
            if ((added += tree.PhraseOf(step + count).Count) <= room)
            {
                Phrase[] steps = [.. Enumerable.Range(step, count + 1).Select(tree.PhraseOf)];
                Try(steps, QuoteShape.JoinsSteps, count);

                // A step's later paragraphs may stand after its substeps.
                if (steps[0].LeadCount < steps[0].Count && tree.IsBelow(step + 1, step))
                {
                    Try([steps[0].Lead(), .. steps.Skip(1)], QuoteShape.JoinsSteps, count);
                }
            }
        }

        if (tree.ParentOf(step) is >= 0 and var parent && parent < step - 1 && tree.PhraseOf(parent).Count <= room)
        {
            Try([tree.PhraseOf(parent), tree.PhraseOf(step)], QuoteShape.RepeatsGuard, 0);
        }

        return best;

        bool IsJoinable(int later) => tree.IsWithin(later, step) || tree.PathOf(later).Length >= tree.PathOf(step).Length;

        void Try(Phrase[] steps, QuoteShape shape, int joined)
        {
            if (!comment.HasEllipsis && ShareIn(comment, steps) < LeastShareOfJoined)
            {
                return;
            }

            var words = QuoteComparer.Compare(comment, Phrase.Joining(steps));
            var firstQuoted = words.Differences is [{ CommentStart: 0, CommentCount: 0 } skipped, ..] ? skipped.StepEnd : words.StepStart;
            var isBetter = words.Likeness >= LikenessOfCondensed && words.Likeness > best.Words.Likeness
                && words.StepEnd == words.Step.Count && firstQuoted < steps[0].Count;
            best = isBetter ? (words with { Shape = shape }, joined) : best;
        }
    }

    /// <summary>How much of some steps a comment has, in any order. A variable may have been renamed, and counts as half there.</summary>
    private static double ShareIn(Phrase comment, Phrase[] steps)
    {
        var (shared, all) = (0d, 0d);
        foreach (var step in steps)
        {
            foreach (var word in step.Words)
            {
                var weight = Lexicon.WeightOf(word);
                all += weight;
                shared += comment.Has(word.Key) ? weight : word.Is(WordTraits.Variable) ? weight / 2 : 0;
            }
        }

        return all > 0 ? shared / all : 1;
    }

    private static void Add(PlacedComment placed, Claim claim, int step, Comparison comparison, int joined, List<Pairing> pairings)
    {
        var fit = claim.Subject.Algorithm.IsSentence ? NumberFit.Partial : Numbering.Fit(placed, claim.Subject.Tree, step);
        var likeness = comparison.Likeness;

        if (!comparison.IsWhole && fit == NumberFit.None)
        {
            likeness *= Math.Min(1, comparison.SharedWeight / TellingOpeningWeight);
        }

        var isOneWordOff = fit != NumberFit.None && comparison.Differences is [{ CommentCount: <= 1, StepCount: <= 2 }]
            && (comparison.SharedWeight > 0
                || (comparison.StepEnd > 0 && Lexicon.SenseOf(placed.Phrase.Words[0]) == Lexicon.SenseOf(comparison.Step.Words[0])));
        likeness = isOneWordOff ? Math.Max(likeness, fit == NumberFit.Full ? LikenessOfOneWordOff : CloseLikeness) : likeness;

        var isSure = comparison.IsExact && likeness > FullLikeness;
        var least = claim.Hold >= Hold.Loose || placed.Comment.IsDoubtful || placed.Comment.IsRemark ? CloseLikeness
            : fit == NumberFit.Full ? LeastLikenessAtNumber
            : LeastLikeness;

        // What follows a wrapped number is the rest of a step, and so is like that step in all but its start.
        var isTail = placed.Comment.IsDoubtful && (comparison.StepStart > 0 || comparison.Differences is [{ CommentStart: 0 }, ..]);
        if (likeness >= least && !isTail)
        {
            var score = (isSure ? ExactScore : ScorePerLikeness * (likeness - LeastLikeness)) + ScoreOf(fit);

            score *= comparison is { IsExact: true, SharedWeight: < StockPhraseWeight } ? StockPhraseShare : 1;
            score += fit != NumberFit.None && HasTakenInSubstep(comparison) ? ExactScore : 0;
            pairings.Add(new Pairing(claim, step, fit, comparison, score - HoldCost(claim.Hold)) { StepsJoined = joined });
        }
    }

    /// <summary>
    /// The comment is the step's condition and "then". The step now says the rest itself, so it answers for the next comment too.
    /// </summary>
    private static bool HasTakenInSubstep(Comparison comparison) =>
        comparison.Differences is [{ CommentCount: 1, StepCount: > 0, StepStart: > 0 } rest] && rest.CommentEnd == comparison.Comment.Count
        && comparison.Comment.Words[rest.CommentStart].Key == Lexicon.Then
        && comparison.Step.Words[rest.StepStart - 1].Is(WordTraits.EndsClause);

    private static void AddByNumber(PlacedComment placed, Claim claim, List<Pairing> pairings)
    {
        if (claim.Hold >= Hold.Loose || placed.Comment.IsDoubtful || (placed.HasStepText && placed.Voice >= Voice.Formal))
        {
            return;
        }

        var tree = claim.Subject.Tree;
        var named = Numbering.Named(placed, tree);
        for (var i = 0; i < Math.Min(named.Count, MostPerList); i++)
        {
            if (named[i] is var step && !Has(pairings, claim, step))
            {
                var score = NumberAloneScore + (ScorePerTerm * Math.Min(MostTermsScored, StepTerms.Shared(placed.Phrase, tree, step)))
                    - HoldCost(claim.Hold);
                pairings.Add(new Pairing(claim, step, NumberFit.Full, null, score));
            }
        }
    }

    private static bool Has(List<Pairing> pairings, Claim claim, int step)
    {
        foreach (var pairing in pairings)
        {
            if (pairing.Step == step && pairing.Subject == claim.Subject)
            {
                return true;
            }
        }

        return false;
    }

    private static double ScoreOf(NumberFit fit) =>
        fit switch { NumberFit.Full => FullNumberScore, NumberFit.Partial => PartialNumberScore, _ => 0 };

    private static double HoldCost(Hold hold) => hold switch { Hold.Nearest => 0, Hold.Outer => OuterHoldCost, _ => LooseHoldCost };
}
