using WebSpec.Core.Results;

namespace WebSpec.Core.Coverage;

/// <summary>How many steps are in each state.</summary>
internal readonly record struct StepCounts(int Done, int Todo, int Drifted, int Missing)
{
    public int Total => Done + Todo + Drifted + Missing;

    /// <summary>The share that is done, rounded down to a tenth, so that 100 means all. 0 where there are no steps.</summary>
    public decimal Percent => Total == 0 ? 0 : 1000L * Done / Total / 10m;

    public static StepCounts Of(Implementation steps) =>
        new(steps.Count(StepState.Done), steps.Count(StepState.Todo), steps.Count(StepState.Drifted), steps.Count(StepState.Missing));

    public static StepCounts Sum(IEnumerable<StepCounts> parts) => parts.Aggregate(
        default(StepCounts),
        (sum, part) => new(sum.Done + part.Done, sum.Todo + part.Todo, sum.Drifted + part.Drifted, sum.Missing + part.Missing));

    public bool Reaches(decimal percent) => Total == 0 ? percent == 0 : 100m * Done >= percent * Total;
}
