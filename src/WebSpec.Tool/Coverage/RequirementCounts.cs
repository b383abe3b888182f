using System.Globalization;
using System.Text.Json;
using WebSpec.Core.Coverage;
using WebSpec.Core.Sources;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Coverage;

/// <summary>How many requirements are in each state.</summary>
internal sealed class RequirementCounts(IEnumerable<Requirement> requirements)
{
    private readonly ILookup<RequirementState, Requirement> _byState = requirements.ToLookup(requirement => requirement.State);

    /// <summary>In the order in which they are shown.</summary>
    public static IReadOnlyList<RequirementState> States { get; } =
    [
        RequirementState.Tested, RequirementState.Implemented, RequirementState.Excepted, RequirementState.Todo, RequirementState.Drifted,
        RequirementState.NotCited,
    ];

    public int Total => _byState.Sum(same => same.Count());

    /// <summary>Those that are implemented, tested or excepted.</summary>
    public int Done => _byState.Sum(same => same.Count(requirement => requirement.IsDone));

    /// <summary>The same figures as steps have, so that both are rounded and held against a threshold alike.</summary>
    public StepCounts AsSteps => new(Done, this[RequirementState.Todo], this[RequirementState.Drifted], this[RequirementState.NotCited]);

    public int this[RequirementState state] => _byState[state].Count();

    /// <summary>Such as <c>3 of 6 requirements done (50%): 1 tested, 2 implemented, 3 not cited</c>.</summary>
    public string Sentence => string.Create(
        CultureInfo.InvariantCulture,
        $"{Counts.Of(Done)} of {Counts.Of(Total, "requirement")} done ({AsSteps.PercentText()}): "
        + $"{Counts.Listed([.. States.Select(state => (this[state], state.Words()))])}");

    /// <summary>For each level that a spec has, from MUST down.</summary>
    public static IEnumerable<(RequirementLevel Level, RequirementCounts Counts)> ByLevel(RequirementCoverage spec) =>
        spec.Requirements.GroupBy(one => one.Sentence.Level).OrderByDescending(level => level.Key)
            .Select(level => (level.Key, new RequirementCounts(level)));

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("total", Total);
        json.WriteNumber("done", Done);
        foreach (var state in States)
        {
            json.WriteNumber(JsonNamingPolicy.CamelCase.ConvertName(state.ToString()), this[state]);
        }

        json.WriteNumber("percent", AsSteps.Percent);
    }
}

internal static class RequirementNames
{
    /// <summary>For JSON and for the page's classes.</summary>
    public static string Name(this RequirementState state) => JsonNamingPolicy.KebabCaseLower.ConvertName(state.ToString());

    public static string Words(this RequirementState state) => state == RequirementState.Todo ? "TODO" : state.Name().Replace('-', ' ');

    public static string Heading(this RequirementState state) => char.ToUpperInvariant(state.Words()[0]) + state.Words()[1..];

    public static string Keyword(this RequirementLevel level) => level.ToString().ToUpperInvariant();
}
