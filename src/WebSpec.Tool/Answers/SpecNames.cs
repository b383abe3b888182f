using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Answers;

/// <summary>What answers call a spec and its lists of steps.</summary>
internal static class SpecNames
{
    /// <summary>Such as <c>DOM (2026-01-15)</c>.</summary>
    public static string Dated(this SpecInfo spec) => spec.Date.Length > 0 ? $"{spec.Name} ({spec.Date})" : spec.Name;

    /// <summary>What tells a list from its anchor's others; empty where it has none.</summary>
    public static string ListName(this Anchor anchor, Algorithm algorithm) =>
        anchor.Algorithms.Count < 2 ? ""
        : algorithm.Label.Length > 0 && anchor.Algorithms.Count(other => other.Label == algorithm.Label) == 1 ? algorithm.Label
        : $"list {anchor.Algorithms.TakeWhile(other => other != algorithm).Count() + 1}";
}
