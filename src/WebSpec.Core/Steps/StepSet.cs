namespace WebSpec.Core.Steps;

/// <summary>Some steps, of any lists.</summary>
internal sealed class StepSet
{
    private readonly StepTable _marks = new();

    public bool Contains(Subject subject, int step) => step >= 0 && step < subject.Tree.Count && _marks[subject, step] > 0;

    /// <summary>False if the step was there already.</summary>
    public bool Add(Subject subject, int step) => _marks[subject, step]++ == 0;

    public void Remove(Subject subject, int step) => _marks[subject, step] = 0;
}
