using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Finds the few steps that one comment might be, without comparing it with all of them.</summary>
internal static class Pairings
{
    private const int MostPerList = Shortlist.Longest;
    private const int MostPerComment = 12;
    private const double ExactScore = 1.2;
    private const double PieceCost = 0.6;
    private const double LeastLikeness = 0.5;

    private static readonly long Then = Word.KeyOf("then");

    public static List<Pairing> Of(StepMatch match, IReadOnlyList<Claim> claims)
    {
        var pairings = new List<Pairing>();
        if (match.HasStepText)
        {
            foreach (var claim in claims)
            {
                AddExactByNumber(match, claim, pairings);
            }

            var isSettled = pairings.Exists(pairing => pairing.Claim.Hold < Hold.Loose && IsComplete(pairing.Comparison!));
            foreach (var claim in claims)
            {
                if (!(isSettled && (claim.Hold >= Hold.Loose || claims.Count == 1) && !match.Place.IsRelative))
                {
                    AddByText(match, claim, pairings, onlyExact: isSettled);
                }
            }
        }

        PreferFullestQuote(pairings);
        foreach (var claim in claims)
        {
            AddByNumber(match, claim, pairings);
        }

        return pairings.Count <= MostPerComment ? pairings : [.. pairings.OrderByDescending(pairing => pairing.Score).Take(MostPerComment)];
    }

    /// <summary>After a colon, what follows the step's words may be the rest of another step rather than a remark.</summary>
    private static bool IsComplete(Comparison exact) =>
        exact.IsWhole && (exact.QuoteEnd == exact.Comment.Count || !exact.Step.Text.EndsWith(":", StringComparison.Ordinal));

    /// <summary>A comment that is one step from start to end is not a piece of another, whatever its number.</summary>
    private static void PreferFullestQuote(List<Pairing> pairings)
    {
        if (pairings.Count < 2
            || !pairings.Exists(pairing => pairing.Comparison is { IsExact: true, IsWhole: true } exact && !IsPiece(exact)))
        {
            return;
        }

        for (var i = 0; i < pairings.Count; i++)
        {
            pairings[i] = IsPiece(pairings[i].Comparison!) ? pairings[i] with { Score = pairings[i].Score - PieceCost } : pairings[i];
        }

        static bool IsPiece(Comparison comparison) => comparison.StepStart > 0 || comparison.QuoteEnd < comparison.Comment.Count;
    }

    private static void AddExactByNumber(StepMatch match, Claim claim, List<Pairing> pairings)
    {
        var tree = claim.Subject.Tree;
        foreach (var step in Numbering.Named(match, tree))
        {
            if (QuoteComparer.Exact(match.Phrase, tree.PhraseOf(step)) is { } exact)
            {
                Add(match, claim, step, exact, pairings);
            }
        }
    }

    private static void AddByText(StepMatch match, Claim claim, List<Pairing> pairings, bool onlyExact)
    {
        var tree = claim.Subject.Tree;
        var named = Numbering.Named(match, tree);
        var expected = named.Count > 0 ? named[0]
            : match.Place.Path is { } path && tree.WithPath([path[0]]) is [var top, ..] ? top
            : tree.Count;
        var steps = claim.Hold == Hold.Inlined ? [] : Shortlist.Of(match, tree, expected);
        foreach (var step in steps.Concat(named.Take(MostPerList)).Concat(steps.Take(1).Select(tree.ParentOf).Where(parent => parent >= 0)))
        {
            if (pairings.Exists(pairing => pairing.Step == step && pairing.Subject == claim.Subject))
            {
                continue;
            }

            var comparison = onlyExact
                ? QuoteComparer.Exact(match.Phrase, tree.PhraseOf(step))
                : Compare(match.Phrase, tree, step);
            if (comparison is not null)
            {
                Add(match, claim, step, comparison, pairings);
            }
        }
    }

    private static Comparison Compare(Phrase comment, StepTree tree, int step)
    {
        var plain = QuoteComparer.Compare(comment, tree.PhraseOf(step), startsAnywhere: tree.Algorithm.IsSentence);
        if (plain.IsExact || comment.FirstSentenceCount() <= tree.PhraseOf(step).Count || tree.CondensedOf(step) is not { } joined)
        {
            return plain;
        }

        var condensed = QuoteComparer.Compare(comment, joined);
        return condensed.Likeness >= Math.Max(0.8, plain.Likeness) && condensed.StepEnd == joined.Count
            ? condensed with { IsCondensed = true } : plain;
    }

    private static void Add(StepMatch match, Claim claim, int step, Comparison comparison, List<Pairing> pairings)
    {
        var fit = claim.Subject.Algorithm.IsSentence ? NumberFit.Partial : Numbering.Fit(match, claim.Subject.Tree, step);
        var likeness = comparison.Likeness;

        // A few opening words begin many steps, and show nothing unless the number agrees.
        if (!comparison.IsWhole && fit == NumberFit.None)
        {
            likeness *= Math.Min(1, comparison.SharedWeight / 3.5);
        }

        // "Return true." is still the step that now reads "Return false.", though little of it is left.
        var isOneWordOff = fit != NumberFit.None && comparison.Differences is [{ CommentCount: <= 1, StepCount: <= 2 }]
            && (comparison.SharedWeight > 0
                || (comparison.StepEnd > 0 && Lexicon.SenseOf(match.Phrase.Words[0]) == Lexicon.SenseOf(comparison.Step.Words[0])));
        likeness = isOneWordOff ? Math.Max(likeness, fit == NumberFit.Full ? 0.9 : 0.7) : likeness;

        var isSure = comparison.IsExact && likeness > 0.99;
        var least = claim.Hold >= Hold.Loose || match.Comment.IsDoubtful || match.Comment.IsRemark ? 0.7
            : fit == NumberFit.Full ? 0.4
            : LeastLikeness;

        // What follows a wrapped number is the rest of a step, and so is like that step in all but its start.
        var isTail = match.Comment.IsDoubtful && (comparison.StepStart > 0 || comparison.Differences is [{ CommentStart: 0 }, ..]);
        if (likeness >= least && !isTail && (claim.Hold != Hold.Inlined || fit != NumberFit.None))
        {
            var score = (isSure ? ExactScore : 1.4 * (likeness - LeastLikeness))
                + fit switch { NumberFit.Full => 0.3, NumberFit.Partial => 0.2, _ => 0 };

            // "Else," is in most lists, so it says little about which list this is.
            score *= comparison is { IsExact: true, SharedWeight: < 0.75 } ? 0.6 : 1;
            score += fit != NumberFit.None && HasTakenInSubstep(comparison) ? ExactScore : 0;
            pairings.Add(new Pairing(claim, step, fit, comparison, score - HoldCost(claim.Hold)));
        }
    }

    /// <summary>
    /// The comment is the step's condition and "then". The step now says the rest itself, so it answers for the next comment too.
    /// </summary>
    private static bool HasTakenInSubstep(Comparison comparison) =>
        comparison.Differences is [{ CommentCount: 1, StepCount: > 0, StepStart: > 0 } rest] && rest.CommentEnd == comparison.Comment.Count
        && comparison.Comment.Words[rest.CommentStart].Key == Then && comparison.Step.Words[rest.StepStart - 1].Is(WordTraits.EndsClause);

    /// <summary>A number alone is slight evidence, but a run of numbers picks the list.</summary>
    private static void AddByNumber(StepMatch match, Claim claim, List<Pairing> pairings)
    {
        if (claim.Hold >= Hold.Loose || match.Comment.IsDoubtful || (match.HasStepText && match.Voice >= Voice.Formal))
        {
            return;
        }

        var tree = claim.Subject.Tree;
        foreach (var step in Numbering.Named(match, tree).Take(MostPerList))
        {
            if (!pairings.Exists(pairing => pairing.Step == step && pairing.Subject == claim.Subject))
            {
                var score = 0.05 + (0.03 * Math.Min(4, Terms.Shared(match.Phrase, tree, step))) - HoldCost(claim.Hold);
                pairings.Add(new Pairing(claim, step, NumberFit.Full, null, score));
            }
        }
    }

    private static double HoldCost(Hold hold) => hold switch { Hold.Nearest => 0, Hold.Outer => 0.01, _ => 0.15 };
}
