using WebSpec.Core.Steps;

namespace WebSpec.Core.Results;

/// <summary>How far the comments have got with one step, least first.</summary>
internal enum StepState
{
    Missing,
    Todo,
    Done,

    /// <summary>A comment on it has a warning.</summary>
    Drifted,
}

/// <summary>The comments that implement one list of steps, and the state of each step.</summary>
internal sealed class Implementation
{
    /// <summary>Takes comments on one algorithm, from one file or several. With none, every step is missing.</summary>
    public Implementation(Subject subject, IReadOnlyList<Judgement> matches)
    {
        Subject = subject;
        Matches = matches;
        var states = new StepState[subject.Algorithm.Steps.Count];
        foreach (var match in matches)
        {
            var state = HasWarning(match) ? StepState.Drifted : match.Comment.IsTodo ? StepState.Todo : StepState.Done;
            if (match is { StepIndex: >= 0, FurtherSteps.Count: 0, Comment.Marker.Numbers.Count: 1 })
            {
                Raise(match.StepIndex, state);
                continue;
            }

            foreach (var step in StepsOf(match))
            {
                Raise(step, state);
            }
        }

        States = states;

        void Raise(int step, StepState state) => states[step] = state > states[step] ? state : states[step];
    }

    public Subject Subject { get; }

    public IReadOnlyList<Judgement> Matches { get; }

    /// <summary>One for each of the algorithm's steps.</summary>
    public IReadOnlyList<StepState> States { get; }

    public int Warnings => Matches.Count(HasWarning);

    /// <summary>The steps that have a comment, <c>TODO</c> or not.</summary>
    public int Commented => States.Count - Count(StepState.Missing);

    /// <summary>Such as <c>navigate: 7/23 steps | 2 warnings</c>.</summary>
    public string Summary =>
        $"{Subject.Anchor.Id}: {Commented}/{States.Count} steps"
        + Warnings switch { 0 => "", 1 => " | 1 warning", var n => $" | {n} warnings" };

    public int Count(StepState state) => States.Count(other => other == state);

    public static bool HasWarning(Judgement match) => !match.IsGuess && (match.IsMoved || match.Verdict >= Verdict.Changed);

    /// <summary>The steps that a comment speaks for. A span or list of numbers takes in their substeps.</summary>
    public static IEnumerable<int> StepsOf(Judgement match)
    {
        if (match is not { StepIndex: >= 0, Subject.Tree: var tree })
        {
            return [];
        }

        var marker = match.Comment.Marker;
        if (marker.Numbers.Count == 1 || match.Place.IsRelative)
        {
            return [match.StepIndex, .. match.FurtherSteps];
        }

        var further = match.FurtherSteps;
        return marker.IsSpan && further is [var last] && last > match.StepIndex
            ? Enumerable.Range(match.StepIndex, tree.EndOf(last) - match.StepIndex)
            : further.Prepend(match.StepIndex).SelectMany(step => Enumerable.Range(step, tree.EndOf(step) - step));
    }
}
