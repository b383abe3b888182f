using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Placing;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Gives a second opinion on the comments of a member that do not fit what their URL cites. All of them may quote another algorithm, or one
/// of their lists may, or single comments may quote a callee. Each is tried in turn.
/// </summary>
internal sealed class OtherAlgorithms(AlignedMember member, QuoteSearch search, QuotingHabit habit, CancellationToken cancellation)
{
    private readonly Alignment[] _alignments = [.. member.Alignments];
    private readonly Attribution[] _attributions = [.. member.Attributions];
    private readonly List<MiscitedQuote> _miscited = [];

    public AlignedMember Find()
    {
        var runs = member.Alignments.Where(alignment => !alignment.IsParagraph).Select(alignment => alignment.Placed)
            .GroupBy(placed => member.Attributions[placed.Index].Nearest.FirstOrDefault(citation => citation.Reference.Anchor is not null));
        foreach (var run in runs.Where(run => run.Key is not null && run.Any(placed => _alignments[placed.Index].IsInDoubt)))
        {
            Reconsider([.. run], run.Key!);
        }

        return member with { Alignments = _alignments, Attributions = _attributions, Miscited = _miscited };
    }

    private void Reconsider(List<PlacedComment> run, Citation citation)
    {
        var attribution = member.Attributions[run[0].Index];
        var relatives = new Lazy<List<Claim>>(() => RelativesOf(attribution, citation));
        if (BetterFor(run, citation, relatives) is var (claim, fit))
        {
            Adopt(run, claim, fit, citation);
            return;
        }

        foreach (var list in ListsOf(run))
        {
            if (IsUntouched(list[0]) && BetterFor(list, citation, relatives) is var (other, _))
            {
                var alignments = search.AlignWith(list, other.Subject);
                if (HasItsNumbering(alignments) && (list[0].Place.Parent is null || BeginsAtTop(alignments)))
                {
                    Reassign(list, other, Hold.Outer);
                }
                else if (other.Basis == ClaimBasis.Callee)
                {
                    MarkMovedTo(other, alignments);
                }
            }
        }

        var left = run.Where(placed => placed.IsPlainSentence && IsUntouched(placed));
        foreach (var placed in left.Where(placed => MayBeCallees(_alignments[placed.Index])))
        {
            _alignments[placed.Index] = InCallee(_alignments[placed.Index], relatives);
        }

        var shown = run.Select(placed => _alignments[placed.Index]).Where(one => one.IsAloneInCallee).ToList();
        foreach (var placed in shown.Count > 0 ? left.Where(placed => placed.ReadsLikeStep) : [])
        {
            _alignments[placed.Index] = InShownCallee(_alignments[placed.Index], shown);
        }
    }

    /// <summary>Decides what it means that the comments under a URL quote another algorithm.</summary>
    private void Adopt(List<PlacedComment> run, Claim claim, RunFit fit, Citation citation)
    {
        var (attribution, alignments) = (member.Attributions[run[0].Index], search.AlignWith(run, claim.Subject));
        var own = attribution.Claims.Where(other => other.Subject.Citation == citation && !other.Subject.IsIndirect).ToList();
        var isCallee = claim.Basis == ClaimBasis.Callee;
        var handsOver = own.TrueForAll(other => other.Subject.Algorithm.IsSentence) || (isCallee && own.Exists(other =>
            other.Subject.Tree.Count <= MostStepsOfHandOver && Relatives.Calls(other.Subject, claim.Subject)));
        var wereOwnSteps = isCallee && !fit.IsAllTrue && (!HasItsNumbering(alignments) || (habit.AreAllQuotes(run[0])
            && (alignments.Any(HasThisForParameter) || RunFit.Of(run.Select(placed => _alignments[placed.Index])).True > 0)));
        if (wereOwnSteps && own.Exists(other => !other.Subject.Algorithm.IsSentence))
        {
            MarkMovedTo(claim, alignments);
        }
        else if (handsOver)
        {
            Reassign(run, claim with { Subject = claim.Subject.Through(citation) }, Hold.Outer);
        }
        else if (citation.HeadsSteps && !attribution.HasUnknown && (!isCallee || (fit.IsAllTrue && habit.AreAllQuotes(run[0]))))
        {
            _miscited.Add(new MiscitedQuote(citation, claim.Subject));
            Reassign(run, claim with { Basis = ClaimBasis.WrongUrl }, Hold.Loose);
        }
        else
        {
            Reassign(run, claim, Hold.Outer);
        }
    }

    /// <summary>Such a comment was copied from the caller, before the spec made a callee of its steps.</summary>
    private static bool HasThisForParameter(Alignment alignment) => alignment.Chosen?.Words is { } words && words.Differences.Any(one =>
        one is { CommentCount: 1, StepCount: 1 } && words.Comment.TextOf(one.CommentStart, one.CommentEnd) == "this"
        && words.Step.Words[one.StepStart].Is(WordTraits.Variable));

    /// <summary>Whether comments were numbered after the algorithm that they fit: some number is right, or they count from 1.</summary>
    private static bool HasItsNumbering(Alignment[] alignments) =>
        alignments.Any(one => RunFit.IsClose(one) && one.Chosen!.Fit != NumberFit.None)
        || alignments[0].Placed.ListHead.Comment.Marker.Number.Parts is [{ Style: NumberStyle.Digits, Value: 1 }];

    /// <summary>A callee that is inlined below a step is written out from its top, and not from within.</summary>
    private static bool BeginsAtTop(Alignment[] alignments) => alignments.Any(one =>
        one.Placed.ListHead == alignments[0].Placed.ListHead && RunFit.IsClose(one)
            && one.Chosen!.Subject.Tree.ParentOf(one.Chosen.Step) < 0);

    private bool IsUntouched(PlacedComment placed) =>
        _attributions[placed.Index] == member.Attributions[placed.Index] && !_alignments[placed.Index].IsAloneInCallee;

    private void MarkMovedTo(Claim callee, Alignment[] alignments)
    {
        foreach (var moved in alignments.Where(one => RunFit.IsClose(one) && _alignments[one.Placed.Index].IsInDoubt))
        {
            _alignments[moved.Placed.Index] =
                moved with { Chosen = moved.Chosen! with { Claim = callee }, IsAloneInCallee = true, IsMovedToCallee = true };
        }
    }

    /// <summary>The lists that may be another algorithm's, each with its sublists, the outermost first.</summary>
    private static IEnumerable<List<PlacedComment>> ListsOf(List<PlacedComment> run)
    {
        if (run.TrueForAll(placed => !placed.Place.IsRelative && TopOf(placed).ListHead == TopOf(run[0]).ListHead))
        {
            return [];
        }

        var lists = new Dictionary<PlacedComment, List<PlacedComment>>();
        foreach (var placed in run)
        {
            for (var inner = placed; inner is not null; inner = inner.Place.Parent)
            {
                (lists.TryGetValue(inner.ListHead, out var list) ? list : lists[inner.ListHead] = []).Add(placed);
            }
        }

        return lists.Keys.OrderBy(head => head.Index).Select(head => lists[head])
            .Where(list => list.Count < run.Count && list[0].Place is { Parent: null } or { IsRelative: true });

        static PlacedComment TopOf(PlacedComment placed) => placed.Place.Parent is { } parent ? TopOf(parent) : placed;
    }

    private List<Claim> RelativesOf(Attribution attribution, Citation citation)
    {
        var hasSteps = attribution.Claims.Any(claim => claim.Hold == Hold.Nearest);
        var callers = attribution.Claims.Where(claim => claim.Hold < Hold.Loose || claim.Subject.Algorithm.IsSentence).Take(MostCallers);
        var callees = callers.SelectMany(caller => Relatives.CalledBy(caller.Subject), (caller, callee) =>
            new Claim(new Subject(caller.Subject.Spec, callee, null), Hold.Nearest, ClaimBasis.Callee));
        var around = (hasSteps || search.Ignores(citation.Reference.SpecName) ? [] : Relatives.Around(citation))
            .Select(algorithm => new Claim(new Subject(citation.Reference.Spec!, algorithm, null), Hold.Nearest, ClaimBasis.Beside));
        return [.. callees.Concat(around)];
    }

    /// <summary>The algorithm that some comments fit clearly better than what they have, if there is one.</summary>
    private (Claim Claim, RunFit Fit)? BetterFor(List<PlacedComment> comments, Citation citation, Lazy<List<Claim>> relatives)
    {
        var own = RunFit.Of(comments.Select(placed => _alignments[placed.Index]));
        if (!comments.Exists(placed => _alignments[placed.Index].IsInDoubt))
        {
            return null;
        }

        var (quotes, isLost) = (own.Texts == comments.Count ? comments : comments.FindAll(RunFit.Counts), 2 * own.Close <= own.Texts);
        var firm = member.Attributions[comments[0].Index].Claims.Where(claim => claim.Hold < Hold.Loose).ToList();
        var amiss = comments.FindAll(placed => _alignments[placed.Index].IsInDoubt);

        // Where the rest fit, another algorithm must have the text of a comment that is amiss, and mostly none even begins so.
        var found = (isLost || search.MayHaveAny(amiss, citation.Reference.Spec!) ? search.Hits(quotes, citation.Reference.Spec) : [])
            .Where(subject => !IsCited(subject) && (isLost || amiss.Exists(one => HasText(subject, one))))
            .Concat(isLost ? search.TermHits(quotes, citation.Reference.Spec) : [])
            .Concat(own.Close == 0 && quotes.Count(placed => placed.Voice >= Voice.Formal) > 1 ? search.Hits(quotes, within: null) : [])
            .Select(subject => new Claim(subject, Hold.Nearest, IsNamed(subject) ? ClaimBasis.Callee : ClaimBasis.Text)).ToList();
        if (found.Count == 0 && !isLost)
        {
            return null;
        }

        var rated =
            from claim in (isLost ? relatives.Value : []).Concat(found).GroupBy(one => one.Subject.Algorithm, (_, same) => same.First())
            where !IsCited(claim.Subject)
            let alignments = search.AlignWith(quotes, claim.Subject)
            let fit = RunFit.Of(alignments)
            where IsBetter(claim, alignments, fit, own) && (claim.Basis != ClaimBasis.Text || !OnlyResembles(claim.Subject, fit, citation))
            orderby fit.Score + (CoverageScore * fit.Close / claim.Subject.Tree.Count)
                + (claim.Basis == ClaimBasis.Text ? 0 : RelativeScore)
                + (NameScore * QuoteSearch.NameFit(member.Scope, claim.Subject.Anchor)) descending
            select (claim, fit);
        return rated.Take(1).ToList() is [var (best, bestFit)]
            ? (relatives.Value.Where(one => one.Subject.Algorithm == best.Subject.Algorithm).DefaultIfEmpty(best).First(), bestFit)
            : null;

        bool IsCited(Subject subject) => firm.Exists(claim => claim.Subject.Algorithm == subject.Algorithm);

        bool IsNamed(Subject subject) => isLost && member.Attributions[comments[0].Index].Claims.Take(MostCallers)
            .Any(caller => Relatives.Calls(caller.Subject, subject));
    }

    /// <summary>
    /// Where most comments fit what is cited, another algorithm can be better only by having the text of one that does not.
    /// </summary>
    private static bool HasText(Subject subject, PlacedComment placed)
    {
        var step = 0;
        while (step < subject.Tree.Count && QuoteComparer.Exact(placed.Phrase, subject.Tree.PhraseOf(step)) is null)
        {
            step++;
        }

        return step < subject.Tree.Count;
    }

    private bool IsBetter(Claim claim, Alignment[] alignments, RunFit fit, RunFit own)
    {
        if (alignments.Any(LosesQuote) || fit.Score <= own.Score)
        {
            return false;
        }

        if (2 * own.Close <= own.Texts)
        {
            return fit.Score - own.Score >= LeastGain && (claim.Basis == ClaimBasis.Text
                ? QuoteSearch.IsTelling(fit, claim.Subject)
                : 2 * fit.Close >= fit.Texts && fit.Weight >= LeastWeightOfRelative
                    && (claim.Basis == ClaimBasis.Callee || IsMoreThanAlike(alignments)));
        }

        // The two are siblings that share most of their text, so only a perfect fit, or one that is far better, tells them apart.
        return (fit.IsAllTrue && fit.Weight >= LeastWeightFound && (fit.Texts > 1 || own.Exact == 0)
                && !IsLikelierSlip(alignments, claim.Subject))
            || (QuoteSearch.IsTelling(fit, claim.Subject) && fit.Exact - own.Exact >= LeastMoreExact && fit.Close >= own.Close);
    }

    /// <summary>What fits the cited algorithm must fit another no worse, unless it is in every algorithm.</summary>
    private bool LosesQuote(Alignment other) =>
        _alignments[other.Placed.Index].Chosen is { Words: { SharedWeight: >= TellingWeight, Likeness: >= CloseLikeness } words }
        && (words.Likeness > (other.Chosen?.Words?.Likeness ?? 0) + BetterTextMargin
            || (words is { IsExact: true, IsWhole: true } && other.Chosen?.Words is { AddsNothing: false }));

    /// <summary>The algorithms of a section share their forms and their last words, so it takes one true quote or two close ones.</summary>
    private static bool IsMoreThanAlike(Alignment[] alignments) =>
        RunFit.Of(alignments.Where(one => one.Chosen?.Words?.SharedWeight >= TellingWeight)) is { Exact: > 0 } or { Close: > 1 };

    /// <summary>
    /// An algorithm's old text can be more like a sibling than like its new one. Drifted comments are the sibling's only if nearly all fit
    /// it, and neither the member's name nor the words beside the URL say otherwise. Under an anchor with no steps, a few
    /// drifted ones may be an adaptation of the far algorithm.
    /// </summary>
    private bool OnlyResembles(Subject other, RunFit fit, Citation citation) =>
        !fit.IsAllTrue && citation is { HeadsSteps: true, Reference: { Spec: { } spec, Anchor: { } cited } }
        && (spec.AlgorithmsOf(cited).Any(algorithm => !algorithm.IsSentence)
            ? fit.Close < ShareOfMiscited * fit.Texts || Naming(cited, citation) > Naming(other.Anchor, citation)
            : fit.Exact < fit.Texts && fit.Close < TellingQuoteCount);

    private double Naming(Anchor anchor, Citation citation) => QuoteSearch.NameFit(member.Scope, anchor)
        + (IdSpellings.Letters(anchor.BareTitle) is { Length: > 0 } title
            && IdSpellings.Letters(citation.Label.Split('(')[0]).EndsWith(title, StringComparison.Ordinal) ? 1 : 0);

    /// <summary>
    /// Siblings often differ in one "not" or one "true". Where that is all that is amiss, the comment is as likely wrong as the URL, and
    /// only the member's name can say otherwise.
    /// </summary>
    private bool IsLikelierSlip(Alignment[] alignments, Subject sibling)
    {
        var amiss = alignments.Select(other => _alignments[other.Placed.Index]).Where(one => one.IsInDoubt).ToList();
        var byName = amiss[0].Chosen is { } first
            ? QuoteSearch.NameFit(member.Scope, sibling.Anchor) - QuoteSearch.NameFit(member.Scope, first.Subject.Anchor)
            : 0;
        return byName < 0 || (byName == 0 && amiss is [{ Chosen: { Fit: not NumberFit.None, Words: { Differences: [var only] } words } }]
            && only is { CommentCount: <= 1, StepCount: <= 1 }
            && !words.Comment.AnyIs(only.CommentStart, only.CommentEnd, WordTraits.Name));
    }

    /// <summary>What stands beside a cited anchor comes with the other lists of its own, as a getter does with its setter.</summary>
    private static IEnumerable<Claim> ListsWith(Claim claim) => claim.Basis != ClaimBasis.Beside ? []
        : claim.Subject.Spec.AlgorithmsOf(claim.Subject.Anchor).Where(list => list != claim.Subject.Algorithm && !list.IsSentence)
            .Select(list => new Claim(new Subject(claim.Subject.Spec, list, null), Hold.Loose, ClaimBasis.Beside));

    /// <summary>Aligns comments anew, with one more claim. Those that the URLs made keep at most the given hold.</summary>
    private void Reassign(List<PlacedComment> comments, Claim claim, Hold others)
    {
        var attributions = comments.Select(placed => _attributions[placed.Index]).Distinct().ToDictionary(old => old, old => old with
        {
            Claims =
            [
                claim,
                .. ListsWith(claim).Where(list => !old.Claims.Any(other => other.Subject.Algorithm == list.Subject.Algorithm)),
                .. old.Claims.Where(other => other.Subject.Algorithm != claim.Subject.Algorithm)
                    .Select(other => other with { Hold = other.Hold < others ? others : other.Hold }),
            ],
        });
        comments.ForEach(placed => _attributions[placed.Index] = attributions[_attributions[placed.Index]]);
        foreach (var alignment in search.Align(comments, placed => _attributions[placed.Index].Claims))
        {
            _alignments[alignment.Placed.Index] = alignment;
        }
    }

    /// <summary>A lone quote of a callee was inlined, unless it has a number among those of the cited algorithm's own list.</summary>
    private Alignment InCallee(Alignment alignment, Pairing callee) => new(alignment.Placed, callee, [.. alignment.Candidates, callee])
    {
        IsAloneInCallee = true,
        IsMovedToCallee = alignment.Placed.Place is { Parent: not null, IsRelative: false }
            || member.Alignments.Skip(alignment.Placed.Index + 1).Any(later =>
                later.Placed.ListHead == alignment.Placed.ListHead && later.Chosen is { Words: not null, Fit: NumberFit.None }),
    };

    private static bool MayBeCallees(Alignment alignment) =>
        alignment is { FoldedInto: null, Past: null, Chosen: null or { Words: null or { Likeness: < LikenessOfEvidence } } };

    private Alignment InCallee(Alignment alignment, Lazy<List<Claim>> relatives)
    {
        var own = alignment.Chosen?.Words?.Likeness ?? 0;
        cancellation.ThrowIfCancellationRequested();
        relatives.Value.AddRange([.. CalleesByTitle(alignment.Placed, relatives.Value)]);
        var best = relatives.Value.Where(claim => claim.Basis == ClaimBasis.Callee)
            .SelectMany(claim => Pairings.Of(alignment.Placed, [claim]))
            .Where(pairing => pairing.Words is { SharedWeight: >= TellingWeight } words && IsEnough(words, pairing.Fit))
            .OrderByDescending(pairing => pairing.Score).FirstOrDefault();
        return best is null ? alignment : InCallee(alignment, best);

        // A sentence that anybody might write is a callee's only if it is a long step, word for word.
        bool IsEnough(Comparison words, NumberFit fit) => alignment.Placed.ReadsLikeStep
            ? words.IsExact || (words.SharedWeight >= LeastEvidence
                && words.Likeness >= (fit == NumberFit.Full && own == 0 ? CloseLikeness : LikenessOfSoleEvidence))
            : words is { IsExact: true, IsWhole: true, SharedWeight: >= LeastEvidence };
    }

    /// <summary>An id outlives its algorithm's name, so some callees are found only by their text, and then known by their title.</summary>
    private IEnumerable<Claim> CalleesByTitle(PlacedComment placed, List<Claim> known) =>
        from caller in _attributions[placed.Index].Claims.Where(claim => claim.Hold == Hold.Nearest).Take(MostCallers)
        from hit in search.Hits([placed], caller.Subject.Spec)
        where hit.Algorithm != caller.Subject.Algorithm && !known.Exists(claim => claim.Subject.Algorithm == hit.Algorithm)
            && Relatives.Calls(caller.Subject, hit)
        select new Claim(hit, Hold.Nearest, ClaimBasis.Callee);

    /// <summary>Where other comments show that steps went to a callee, a close quote of a step in order with theirs went too.</summary>
    private Alignment InShownCallee(Alignment alignment, List<Alignment> shown)
    {
        var index = alignment.Placed.Index;
        var best = alignment.FoldedInto is not null || alignment.Past is not null || alignment.Chosen?.Words is not null ? null
            : Pairings.Of(alignment.Placed, [.. shown.Select(one => one.Chosen!.Claim).Distinct()])
                .Where(pairing => pairing.Words is { Likeness: >= CloseLikeness, SharedWeight: >= TellingWeight } && IsInOrder(pairing))
                .OrderByDescending(pairing => pairing.Words!.Likeness).FirstOrDefault();
        return best is null ? alignment : InCallee(alignment, best);

        bool IsInOrder(Pairing pairing) => shown.Where(one => one.Chosen!.Claim == pairing.Claim)
            .All(one => Math.Sign(pairing.Step - one.Chosen!.Step) == Math.Sign(index - one.Placed.Index));
    }
}
