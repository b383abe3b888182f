using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Findings;

/// <summary>SPEC002, SPEC003, SPEC004, SPEC007 and SPEC009.</summary>
internal static class StepFindings
{
    private const int LongestStep = 160;

    public static IEnumerable<Finding> Of(IEnumerable<Judgement> matches)
    {
        foreach (var match in matches)
        {
            if (match.Subject is not { } subject)
            {
                continue;
            }

            if (Of(match, subject) is { } finding)
            {
                yield return finding;
            }

            if (match.IsOutOfOrder)
            {
                var message = $"Step {match.Step!.Number} of {Wording.NameOf(subject)} stands out of the spec's order";
                yield return On(match, Rule.StepOutOfOrder, match.Comment.Marker.Range, message);
            }
        }
    }

    public static Finding On(Judgement match, Rule rule, TextRange range, string message) =>
        new(rule, range, $"{message} {Wording.DateOf(match.Subject!.Spec)}")
        {
            Url = match.Subject.Url,
            Step = match.WrittenNumber,
            ExpectedStep = match.Step?.Number,
            ExpectedText = match.Step?.Lead,
            Match = match,
        };

    private static Finding? Of(Judgement match, Subject subject)
    {
        if (!match.IsMoved && match.Verdict < Verdict.Condensed)
        {
            return null;
        }

        var (name, comment) = (Wording.NameOf(subject), match.Comment);
        if (match.Step is not { } step)
        {
            return On(match, Rule.UnknownStep, comment.Marker.Range, DescribeMissing(match, subject));
        }

        var differences = match is { Verdict: Verdict.Reworded or Verdict.Changed, Quote: { } comparison, Drift: { } drift }
            ? Wording.Differences(comparison, drift)
            : null;
        if (match.IsMoved)
        {
            var also = differences is not null
                ? $", and has {differences}"
                : match.Verdict == Verdict.OwnWords ? $": {Wording.Quote(step.Lead, LongestStep)}" : "";
            var now = match.Alternative < 0 ? step.Number : $"{step.Number} or {subject.Algorithm.Steps[match.Alternative].Number}";
            return On(match, Rule.MovedStep, comment.Marker.Range, $"Step {ShownNumber(match)} of {name} is now step {now}{also}");
        }

        return match.Verdict switch
        {
            Verdict.Condensed => On(match, Rule.RewordedStep, comment.Range,
                $"Step {step.Number} of {name} says this in substeps, after {Wording.Quote(step.Lead)}"),
            Verdict.Reworded =>
                On(match, Rule.RewordedStep, comment.Range, $"Step {step.Number} of {name} is worded otherwise: it has {differences}"),
            Verdict.Changed =>
                On(match, Rule.ChangedStep, comment.Range, $"Step {step.Number} of {name} differs from this comment: it has {differences}"),
            _ => On(match, Rule.ChangedStep, comment.Range,
                $"Step {step.Number} of {name} says something else: {Wording.Quote(step.Lead, LongestStep)}"),
        };
    }

    /// <summary>
    /// A letter with no numbered step above it is not the top-level step of that ordinal. And where the comments above a relative
    /// marker lead far deeper than its step lies, some are missing, and the whole number would be one that never was.
    /// </summary>
    private static string ShownNumber(Judgement match) =>
        match.Place.Path is not { } path
        || (match is { Place.IsRelative: true, StepIndex: >= 0 } && path.Length > match.Subject!.Tree.PathOf(match.StepIndex).Length + 2)
            ? match.Comment.NumberText
            : match.WrittenNumber;

    private static string DescribeMissing(Judgement match, Subject subject)
    {
        var (name, tree, path) = (Wording.NameOf(subject), subject.Tree, match.AbsentNumber.ToArray());
        if (path.Length == 0 || (match.Place.IsRelative && match.Placed.HasStepText))
        {
            return $"{name} no longer has step {ShownNumber(match)}, {Wording.Quote(match.Comment.Text)}";
        }

        var parent = path.Length > 1 ? tree.WithPath([.. path.Take(path.Length - 1)]).DefaultIfEmpty(-1).First() : -1;
        var last = Enumerable.Range(0, tree.Count).Where(step => tree.ParentOf(step) == parent).DefaultIfEmpty(-1).Last();
        if (last >= 0 && tree.PathOf(last).Length == path.Length && path[path.Length - 1] < tree.OrdinalOf(last))
        {
            var text = match.Placed.HasStepText ? ", " + Wording.Quote(match.Comment.Text) : "";
            return $"{name} no longer has step {string.Join(".", path)}{text}";
        }

        var end = last < 0
            ? "it has no substeps there"
            : $"{(parent < 0 ? "its last step" : "the last there")} is {tree.Algorithm.Steps[last].Number}";
        var isWithinList = parent < 0 && path.Length > 1 && path[0] <= tree.OrdinalOf(last);
        return $"{name} has no step {string.Join(".", path)}{(isWithinList ? "" : ": " + end)}";
    }
}
