using Microsoft.CodeAnalysis;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Styles;

namespace WebSpec.Analyzers.Tests;

public class RulePagesTests
{
    private static readonly IReadOnlyList<DiagnosticDescriptor> Descriptors = new SpecCommentAnalyzer().SupportedDiagnostics;

    public static TheoryData<string> RulesWithExamples =>
        [.. Descriptors.Select(descriptor => descriptor.Id).Except(["SPEC013", "SPEC100"])];

    [Fact]
    public void The_rule_table_has_exactly_the_descriptors()
    {
        var rows = File.ReadAllLines(Path.Combine(Checkout.Root, "docs", "rules", "README.md"))
            .Where(line => line.StartsWith("| [", StringComparison.Ordinal));
        Assert.Equal(
            Descriptors.Select(rule => $"[{rule.Id}]({rule.Id}.md), {DefaultOf(rule)}, {rule.Title}"),
            rows.Select(row => string.Join(", ", row.Split('|', StringSplitOptions.TrimEntries)[1..4])));
    }

    [Fact]
    public void Each_help_link_leads_to_its_page() =>
        Assert.All(Descriptors, rule =>
        {
            var page = File.ReadAllText(
                Path.Combine(Checkout.Root, rule.HelpLinkUri[rule.HelpLinkUri.IndexOf("docs/", StringComparison.Ordinal)..]));
            Assert.StartsWith($"# {rule.Id}: {rule.Title}\n", page);
            Assert.Contains($"\n| {DefaultOf(rule)} |", page);
        });

    [Theory]
    [MemberData(nameof(RulesWithExamples))]
    public void A_pages_first_example_is_reported_and_its_second_is_not(string id)
    {
        var page = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "rules", id + ".md"));
        var reported = page.Split("```csharp").Skip(1)
            .Select(block => Tea.Analyze(Tea.Class(block.Split("```")[0]), library: BundledSpecs.Library))
            .Select(analysis => analysis.Findings.Concat(analysis.EditorFindings()).Any(finding => finding.Rule.Id == id));
        Assert.Equal(page.Contains("## Not reported") ? [true, false] : [true], reported);
    }

    private static string DefaultOf(DiagnosticDescriptor rule) =>
        rule.IsEnabledByDefault ? rule.DefaultSeverity.ToString().ToLowerInvariant() : "off";
}
