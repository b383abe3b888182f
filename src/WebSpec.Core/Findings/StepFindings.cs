using WebSpec.Core.Attributing;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Findings;

/// <summary>
/// SPEC002, SPEC003, SPEC004, SPEC007, SPEC009 and SPEC018. The snapshot may be older than the comment, so a message says what the spec of
/// its date has. Only the history can say that something was changed or removed.
/// </summary>
internal static class StepFindings
{
    public static IEnumerable<Finding> Of(IEnumerable<Judgement> matches)
    {
        foreach (var match in matches)
        {
            if (match.IsOutOfDate)
            {
                var isOnMarker = match.IsMoved || match.Step is null;
                yield return Dated(match, RuleOf(match), isOnMarker ? match.Comment.Marker.Range : match.Comment.Range, Describe(match));
            }

            if (match.IsOutOfOrder)
            {
                var message = $"Step {match.Step!.Number} of {Wording.NameOf(match.Subject!)} stands out of the spec's order";
                yield return On(match, Rule.StepOutOfOrder, match.Comment.Marker.Range, message);
            }
        }
    }

    public static Finding On(Judgement match, Rule rule, TextRange range, string message) =>
        Dated(match, rule, range, $"{message} {Wording.DateOf(match.Subject!.Spec)}");

    private static Finding Dated(Judgement match, Rule rule, TextRange range, string message) => new(rule, range, message)
    {
        Url = match.Subject!.Url,
        Step = match.WrittenNumber,
        ExpectedStep = match.Step?.Number,
        ExpectedText = match.Step?.Lead,
        Confidence = match.Confidence,
        Commits = match.Commits,
        Match = match,
    };

    private static Rule RuleOf(Judgement match) => match switch
    {
        { IsGuess: true } => Rule.SuspectedDrift,
        { Step: null } => Rule.UnknownStep,
        { IsMoved: true } => Rule.MovedStep,
        { Verdict: >= Verdict.Changed } => Rule.ChangedStep,
        _ => Rule.RewordedStep,
    };

    private static string Describe(Judgement match)
    {
        var subject = match.Subject!;
        var cause = match.Cause is { } commit ? $". It was {(match.Step is null ? "removed" : "changed")} {Wording.ByCommit(commit)}" : "";
        return match.Step is null ? DescribeMissing(match, subject) + cause
            : match.IsMoved || match.Reason == Reason.StepOfCallee
                ? $"{DescribeMove(match, subject)} in {Wording.TheSpec(subject.Spec)}{WhatElseDiffers(match)}{cause}"
            : $"Step {match.Step.Number} of {Wording.NameOf(subject)} {DescribeText(match)} {Wording.DateOf(subject.Spec)}{cause}";
    }

    private static string DescribeText(Judgement match) => match switch
    {
        { Verdict: Verdict.Condensed } => match.Quote?.Shape switch
        {
            QuoteShape.JoinsSteps => "says this in several steps, from ",
            QuoteShape.RepeatsGuard => "says this under the condition of the step above it: ",
            QuoteShape.JoinsComments => "says this and the comment below in one step: ",
            _ => "says this and the comment above in one step: ",
        } + Wording.Quote(match.Step!.Lead, Wording.LongestStep),
        { Verdict: Verdict.Reworded } => $"is worded otherwise: {Contrast.Of(match)}",
        _ => $"{(match.IsGuess ? "may differ" : "differs")} from this comment: {Contrast.Of(match)}",
    };

    private static string WhatElseDiffers(Judgement match) =>
        match.Verdict is Verdict.NumberOnly or Verdict.Quoted or Verdict.Condensed && !match.IsGuess ? "" : $": {Contrast.Of(match)}";

    private static string DescribeMove(Judgement match, Subject subject)
    {
        var (steps, caller, name) = (subject.Algorithm.Steps, CallerOf(match), Wording.NameOf(subject));
        if (match.Comment.Marker.Numbers.Count > 1)
        {
            return $"The steps from {ShownNumber(match)} of {name} {(match.IsGuess ? "may be" : "are")} those from {match.Step!.Number}"
                + (match.FurtherSteps is [.., var last] ? $" to {steps[last].Number}" : "");
        }

        var written = match.Comment.Marker.IsUnnumbered ? "This step" : $"Step {ShownNumber(match)}";
        var place = (match.Part > 0 ? "part of step " : "step ") + match.Step!.Number
            + (match is { IsGuess: true, Rival: >= 0 } ? $" or {steps[match.Rival].Number}" : "");
        var verb = match.IsGuess ? "may be" : "is";
        return caller is null ? $"{written} of {name} {verb} {place}" : $"{written} under {caller} {verb} {place} of {name}";
    }

    /// <summary>
    /// The cited algorithm, where the comment was held against one that this calls. Its number may be from either, so a message names both.
    /// </summary>
    private static string? CallerOf(Judgement match) => match.Claim is { Basis: ClaimBasis.Callee }
        && match.Attribution.Claims.FirstOrDefault(other => other.Basis == ClaimBasis.Url) is { } cited
        && cited.Subject.Anchor != match.Subject!.Anchor
            ? Wording.NameOf(cited.Subject)
            : null;

    /// <summary>
    /// A relative marker's whole number rests on the comments above it, and is shown only where the step's depth bears it out.
    /// </summary>
    private static string ShownNumber(Judgement match) =>
        match.Place.Path is { } path && (!match.Place.IsRelative || (match.StepIndex >= 0 && path.Length == match.RightPath.Length))
            ? match.WrittenNumber
            : match.Comment.NumberText;

    private static string DescribeMissing(Judgement match, Subject subject)
    {
        var (name, spec, marker) = (Wording.NameOf(subject), Wording.TheSpec(subject.Spec), match.Comment.Marker);
        var written = marker.IsUnnumbered ? $"This step of {name}" : $"Step {ShownNumber(match)} of {name}";
        return match switch
        {
            { Cause: not null } => $"{written} is not in {spec}",
            { Evidence: Evidence.Record } when marker.Numbers.Count > 1 =>
                $"The steps from {ShownNumber(match)} of {name}, as they were reviewed, are no longer one run in {spec}",
            { Evidence: Evidence.Record } => $"{written}, as it was reviewed, is no longer a step of {spec}",
            { IsGuess: false, Place.IsRelative: false, AbsentNumber: [_, ..] path } when !marker.IsUnnumbered =>
                $"{name} has no step {string.Join(".", path)}{EndOfList(subject.Tree, path)} {Wording.DateOf(subject.Spec)}",
            _ => $"{written} {(match.IsGuess ? "may not be" : "is not")} in {spec}: no step "
                + (match.Placed.HasStepText ? $"in its place says {Wording.QuoteOpening(match.Phrase)}" : "has that number"),
        };
    }

    /// <summary>Where the list ends that a number is past the end of.</summary>
    private static string EndOfList(StepTree tree, int[] path)
    {
        var parent = path.Length > 1 ? tree.WithPath([.. path.Take(path.Length - 1)]).DefaultIfEmpty(-1).First() : -1;
        var last = parent < 0 ? tree.Count - 1 : tree.EndOf(parent) - 1;
        while (last > parent && tree.ParentOf(last) != parent)
        {
            last = tree.ParentOf(last);
        }

        return last == parent ? ": it has no substeps there"
            : parent >= 0 ? $": the last there is {tree.Algorithm.Steps[last].Number}"
            : path[0] > tree.OrdinalOf(last) ? $": its last step is {tree.Algorithm.Steps[last].Number}"
            : "";
    }
}
