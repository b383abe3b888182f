namespace WebSpec.Core.Steps;

/// <summary>A number for each step of some lists, 0 until it is set. Asking for one allocates nothing, as a key would.</summary>
internal sealed class StepTable
{
    private readonly Dictionary<Subject, int[]> _numbers = [];

    public int this[Subject subject, int step]
    {
        get => _numbers.TryGetValue(subject, out var numbers) ? numbers[step] : 0;
        set => (_numbers.TryGetValue(subject, out var numbers) ? numbers : _numbers[subject] = new int[subject.Tree.Count])[step] = value;
    }
}
