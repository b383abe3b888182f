using WebSpec.Core.Sources;

namespace WebSpec.Core.Matching;

/// <summary>The step comments of one member, which are aligned together.</summary>
internal sealed class Body(Scope scope)
{
    public Scope Scope { get; } = scope;

    public List<StepMatch> Matches { get; } = [];

    /// <summary>What covers each of <see cref="Matches"/>.</summary>
    public List<Cover> Covers { get; } = [];

    /// <summary>The algorithms that the comments quote although no URL cites them. Several where they fit equally.</summary>
    public IReadOnlyList<Subject> Uncited { get; set; } = [];

    /// <summary>Algorithms that fit nearly as well, so that only a person should choose.</summary>
    public IReadOnlyList<Subject> RunnersUp { get; set; } = [];

    /// <summary>The first comment that no URL covers.</summary>
    public StepMatch? FirstUncited { get; set; }
}
