using WebSpec.Core.Findings;

namespace WebSpec.Core.Fixes;

/// <summary>Which findings a run fixes.</summary>
/// <param name="LeastSeverity">Held against the severity that is configured for a finding.</param>
internal sealed record FixSelection(Severity LeastSeverity)
{
    /// <summary>The ids of the rules that were asked for by name. With none, all are meant but SPEC008, which adds much text.</summary>
    public IReadOnlyCollection<string> Rules { get; init; } = [];

    public IReadOnlyCollection<string> ExcludedRules { get; init; } = [];

    /// <summary>Marks each step whose meaning changed as <c>TODO:</c>.</summary>
    public bool MarksTodo { get; init; }

    /// <summary>Where a finding has no safe fix, its likeliest is made.</summary>
    public bool AllowsUnsafe { get; init; }

    public bool Includes(Rule rule, Severity severity) =>
        severity != Severity.Off && severity >= LeastSeverity && !Names(ExcludedRules, rule)
        && (Rules.Count == 0 ? rule != Rule.MissingSteps : Names(Rules, rule));

    /// <summary>The one of a finding's fixes to apply unseen, if any.</summary>
    public Fix? Choose(IReadOnlyList<Fix> fixes) =>
        Choose(fixes.Where(fix => fix.IsSafe)) ?? (AllowsUnsafe ? Choose(fixes.AsEnumerable()) : null);

    private Fix? Choose(IEnumerable<Fix> fixes) =>
        fixes.FirstOrDefault(fix => MarksTodo && fix.Kind == FixKind.CorrectAndMarkTodo)
        ?? fixes.FirstOrDefault(fix => fix.Kind != FixKind.CorrectAndMarkTodo);

    private static bool Names(IReadOnlyCollection<string> ids, Rule rule) => ids.Contains(rule.Id, StringComparer.OrdinalIgnoreCase);
}
