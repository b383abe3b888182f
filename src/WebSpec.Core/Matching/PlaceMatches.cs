using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Matching.MatchingThresholds;

namespace WebSpec.Core.Matching;

/// <summary>Matches the comments of a member that are no close quotes: bare numbers, own words, and texts that no step has.</summary>
internal sealed class PlaceMatches
{
    private readonly AlignedMember _member;
    private readonly Neighbours _neighbours;
    private readonly TextMatches _byText;
    private readonly ListSubjects _subjects;
    private readonly QuotingHabit _habit;
    private readonly Settings _settings;

    public PlaceMatches(
        AlignedMember member, StepMatch?[] close, Neighbours neighbours, TextMatches byText, QuotingHabit habit, Settings settings)
    {
        (_member, _neighbours, _byText, _habit, _settings) = (member, neighbours, byText, habit, settings);
        _subjects = new ListSubjects(member, close, neighbours, habit, settings);
        Array.ForEach(close, Take);
    }

    /// <summary>The steps that some comment quotes.</summary>
    public StepSet Taken { get; } = new();

    public StepMatch Find(int comment)
    {
        var open = new StepMatch(_member.Alignments[comment], _member.Attributions[comment]);
        var similar = _byText.ByText(open);
        open = similar is null ? _subjects.Of(open with { IsMeantAsQuote = ReadsAsQuote(open) })
            : open with { Subject = similar.Subject, IsMeantAsQuote = true };
        var match = open.Subject is null ? open
            : open.Comment.Marker.IsUnnumbered ? similar ?? open
            : ByPastNumber(open, similar) ?? (open.IsMeantAsQuote
                ? InOrder(similar) ?? InOrder(ByTerms(open)) ?? ByFixedPlace(open) ?? similar ?? ByTerms(open) ?? ByFreeNumber(open) ?? open
                : ByFixedPlace(open) ?? ByOneNeighbour(open) ?? ByName(open) ?? ByNumber(open));
        Take(match);
        return match;
    }

    /// <summary>Own words must have no fewer terms of a step than of the one that they number.</summary>
    private static bool Suits(StepMatch open, int step) => !open.Placed.HasStepText || open.IsMeantAsQuote
        || Numbering.Named(open.Placed, open.Subject!.Tree) is not [var numbered, ..] || numbered == step
        || (StepTerms.Shared(open.Phrase, open.Subject.Tree, step) is > 0 and var terms
            && terms >= StepTerms.Shared(open.Phrase, open.Subject.Tree, numbered));

    /// <summary>Null where the further numbers of a range do not follow.</summary>
    private static StepMatch? At(StepMatch open, int step, Evidence evidence) =>
        Counting.Further(open.Placed, open.Subject!.Tree, step) is not { } further ? null : open with
        {
            StepIndex = step,
            FurtherSteps = further,
            Evidence = evidence,
            Quote = open.IsMeantAsQuote ? QuoteComparer.Compare(open.Phrase, open.Subject.Tree.PhraseOf(step)) : null,
        };

    private void Take(StepMatch? match)
    {
        for (var i = -1; match is { Quote: not null, Subject: { } subject } && i < match.FurtherSteps.Count; i++)
        {
            Taken.Add(subject, i < 0 ? match.StepIndex : match.FurtherSteps[i]);
        }
    }

    /// <summary>Whether a text was meant as a quote, although no step has it.</summary>
    private bool ReadsAsQuote(StepMatch open) =>
        open.Placed is { HasStepText: true, Comment.IsRemark: false } placed && _settings.StepText switch
        {
            StepTextMode.Off => false,
            StepTextMode.Quote => true,
            _ when open.Alignment.Past is { IsWordForWord: true } => true,
            _ when _habit.IsRetold(placed) => false,
            _ => placed.Voice == Voice.Spec || SpecVoice.OpensWithQuotation(placed.Phrase)
                || (placed.Voice == Voice.Formal && _habit.AreMostlyQuotes(placed))
                || (_habit.AreAllQuotes(placed) && placed.Voice >= Voice.Sentence),
        };

    private static StepMatch? ByPastNumber(StepMatch open, StepMatch? similar)
    {
        if (open.Alignment.Past is not { Words: null } past || past.Subject != open.Subject || open.Comment.Marker.Numbers.Count > 1)
        {
            return null;
        }

        var step = past.Lineage.Step;
        return past.IsNewerThanSnapshot || (step < 0 && past.Lineage.RemovedBy is not null && similar is null)
            ? TextMatches.ByPast(open with { Subject = null }, past, Evidence.PastNumber)
            : step >= 0 && Suits(open, step) && (similar is null || similar.StepIndex == step) ? At(open, step, Evidence.PastNumber)
            : null;
    }

    private StepMatch? InOrder(StepMatch? match) =>
        match is not null && _neighbours.IsBetween(match.Placed, match.Subject!, match.StepIndex) ? match : null;

    /// <summary>For own words whose step lacks the operation that they name: the one step that has it.</summary>
    private StepMatch? ByName(StepMatch open) =>
        open is { Placed.HasStepText: true, Comment: { IsRemark: false, Marker.HasKeyword: true }, Subject.Tree: var tree }
        && _settings.StepText != StepTextMode.Off && Numbering.Named(open.Placed, tree) is [var numbered]
        && open.Phrase.Words.Take(open.Phrase.LabelCount()).Where(word => word.IsProperName).Select(word => tree.WithWord(word.Key))
            .FirstOrDefault(steps => steps.Count > 0) is [var only]
        && !tree.IsWithin(only, numbered) && !tree.IsWithin(numbered, only) && !Taken.Contains(open.Subject, only)
        && StepTerms.Shared(open.Phrase, tree, only) > StepTerms.Shared(open.Phrase, tree, numbered)
            ? At(open, only, Evidence.Terms)
            : null;

    /// <summary>The step that the quotes on both sides leave for it. A text must also be of that step's kind, or have its number.</summary>
    private StepMatch? ByFixedPlace(StepMatch open) =>
        (from step in _neighbours.StepsSuggested(open.Placed, open.Subject!)
         where !Taken.Contains(open.Subject!, step) && Suits(open, step)
             && (step == _neighbours.Counted(open.Placed, open.Subject!)
                 || (open.IsMeantAsQuote && SpecVoice.BeginAlike(open.Phrase, open.Subject!.Tree.PhraseOf(step))))
         let match = At(open, step, Evidence.Neighbours)
         where match is not null && _neighbours.WithSides(match).ConfirmedSides == 2
         select match).FirstOrDefault();

    /// <summary>
    /// The step that it counts to from one quote, where its own number is relative, names no step, or names a quoted one.
    /// </summary>
    private StepMatch? ByOneNeighbour(StepMatch open) =>
        _neighbours.Counted(open.Placed, open.Subject!) is >= 0 and var step && !Taken.Contains(open.Subject!, step)
        && (open.Place.IsRelative || (Suits(open, step) && Numbering.Named(open.Placed, open.Subject!.Tree)
            .TrueForAll(named => Taken.Contains(open.Subject, named) || !_neighbours.IsBetween(open.Placed, open.Subject, named))))
            ? At(open, step, Evidence.Neighbours)
            : null;

    /// <summary>
    /// The free step of its kind that has most of its terms, or declares its variable. One between the quotes comes first.
    /// </summary>
    private StepMatch? ByTerms(StepMatch open)
    {
        var (subject, terms, stems) = (open.Subject!, StepTerms.Of(open.Subject!.Tree), StepTerms.InFirstSentence(open.Phrase));
        var best =
            from step in stems.SelectMany(stem => terms.With(stem).Take(MostStepsPerTerm)).Distinct()
            let count = terms.CountIn(stems, step)
            let text = subject.Tree.PhraseOf(step)
            where !Taken.Contains(subject, step) && SpecVoice.BeginAlike(open.Phrase, text)
                && (count >= Math.Max(LeastTermsOfRewrite, ShareOfTermsInRewrite * stems.Count) || open.Phrase.DeclaresAs(text))
            orderby _neighbours.IsBetween(open.Placed, subject, step) descending, count descending,
                Numbering.Fit(open.Placed, subject.Tree, step) descending
            select step;
        return best.Take(1).Select(step => At(open, step, Evidence.Terms)).FirstOrDefault();
    }

    /// <summary>The step that it counts to or numbers, if no comment quotes that and it stands between the quotes.</summary>
    private StepMatch? ByFreeNumber(StepMatch open) =>
        Numbering.Named(open.Placed, open.Subject!.Tree).Prepend(_neighbours.Counted(open.Placed, open.Subject))
            .Where(step => step >= 0 && !Taken.Contains(open.Subject, step) && _neighbours.IsBetween(open.Placed, open.Subject, step))
            .Take(1).Select(step => At(open, step, Evidence.Number)).FirstOrDefault();

    /// <summary>The step that it numbers. Where there is none, it is missing only if the number can be read in no other way.</summary>
    private StepMatch ByNumber(StepMatch open)
    {
        var (placed, tree) = (open.Placed, open.Subject!.Tree);
        var step = open.Alignment.Chosen is { Fit: not NumberFit.None } chosen && chosen.Subject == open.Subject ? chosen.Step
            : Numbering.Named(placed, tree).DefaultIfEmpty(-1).First();
        var further = placed.Comment.Marker.Numbers.Skip(placed.Place.IsRelative ? int.MaxValue : 1)
            .Select(number => Numbering.Named(number, tree).DefaultIfEmpty(-1).First()).ToList();
        return step >= 0 && !further.Contains(-1) ? open with { StepIndex = step, FurtherSteps = further, Evidence = Evidence.Number }
            : _subjects.MayBeUnknowns(open) ? open with { Subject = null, NotChecked = _subjects.CauseOfUnknown(open.Attribution) }
            : MayCountOtherwise(open) ? open with { Subject = null, NotChecked = Reason.UnclearNumber }
            : open with { Evidence = Evidence.Number };
    }

    /// <summary>Whether the number may be that of another list, of a branch, or of a bullet or a part of one step.</summary>
    private static bool MayCountOtherwise(StepMatch open)
    {
        var placed = open.Placed;
        if (placed.Place.Path is not { } path || (placed.Place.IsRelative && !placed.Comment.Marker.HasKeyword))
        {
            return true;
        }

        var lists = open.Attribution.Claims.Where(claim => claim.Hold < Hold.Loose
            || claim.Subject is not ({ Citation.Scope.Kind: ScopeKind.File } or { Citation.Scope.Kind: ScopeKind.Type, IsIndirect: true }));
        return lists.Select(claim => claim.Subject.Tree).Append(open.Subject!.Tree).Any(tree =>
            placed.Comment.Marker.Numbers.All(number => Numbering.Named(number, tree).Count > 0)
            || (placed.Comment.Marker.Numbers.Count == 1 && Numbering.NamesBranchStep(placed, tree))
            || (path.Length > 1 && tree.WithPath([.. path.Take(path.Length - 1)]).Exists(step => MayBeSubdivided(placed, tree, step))));
    }

    /// <summary>Authors number a step's bullets, and those who use their own words split a plain step into parts.</summary>
    private static bool MayBeSubdivided(PlacedComment placed, StepTree tree, int step) =>
        tree.PhraseOf(step).LeadCount < tree.PhraseOf(step).Count
        || (!tree.HasSubsteps(step) && placed.HasStepText && placed.Voice < Voice.Sentence
            && (placed.Place.Parent is not null || placed.Place.Previous is not null
                || (placed.Comment.OwnCitation is null && placed.Place.Path is [.., 1])));
}
