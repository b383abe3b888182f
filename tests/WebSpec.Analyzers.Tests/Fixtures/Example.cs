using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Fixtures;

/// <summary>What a fixture requires of an example, whatever its snapshot says.</summary>
/// <param name="Line">In the fixture.</param>
/// <param name="Text">As <c>not warn</c>.</param>
/// <param name="IsKnownFault">The engine does not meet it yet.</param>
internal sealed record Claim(int Line, string Text, bool IsKnownFault);

/// <summary>One source file of a case, with the specs and settings that it is checked with.</summary>
internal sealed record Example(string Case, string Code, Fixing Fixing)
{
    public List<Claim> Claims { get; } = [];

    public bool Meets(string claim) => claim.Split(' ', 2) switch
    {
        ["not", var opposite] => !Meets(opposite),
        ["still", var lasting] => (this with { Code = Fixing.All(Code) }).Meets(lasting),
        ["warn"] => Fixing.Analyze(Code).Findings.Any(finding => finding.Rule.DefaultSeverity == Severity.Warning),
        ["report", var id] when Rule.All.Any(rule => rule.Id == id) => Fixing.Analyze(Code).Findings.Any(finding => finding.Rule.Id == id),
        ["fix"] => Fixing.All(Code) != Code,
        ["keep", var text] when Code.Contains(text) => Fixing.All(Code).Contains(text),
        _ => throw new FormatException($"'{Case}' has a claim that cannot be used: {claim}"),
    };
}
