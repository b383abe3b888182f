using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Results;

namespace WebSpec.Analyzers;

/// <summary>Turns findings into diagnostics. The property keys are the field names of the tool's JSON.</summary>
internal static class FindingDiagnostics
{
    public const string UrlKey = "url";
    public const string StepKey = "step";
    public const string ExpectedStepKey = "expectedStep";
    public const string ExpectedTextKey = "expectedText";
    public const string ConfidenceKey = "confidence";

    public static Diagnostic Create(Finding finding, SyntaxTree tree)
    {
        var properties = ImmutableDictionary.CreateBuilder<string, string?>();
        foreach (var (key, value) in FieldsOf(finding))
        {
            properties.Add(key, value);
        }

        var location = Location.Create(tree, TextSpan.FromBounds(finding.Range.Start, finding.Range.End));
        return Diagnostic.Create(Descriptors.For(finding.Rule), location, properties.ToImmutable(), finding.Message);
    }

    public static Diagnostic Create(SnapshotProblem problem, SourceText? text)
    {
        var line = text?.Lines[Math.Max(0, Math.Min(problem.Line, text.Lines.Count) - 1)] ?? default;
        var start = new LinePosition(line.LineNumber, 0);
        var location = Location.Create(problem.Path, new TextSpan(line.Start, 0), new LinePositionSpan(start, start));
        return Diagnostic.Create(Descriptors.For(Rule.UnusableInput), location, problem.Message);
    }

    /// <summary>The optional fields that a finding has.</summary>
    public static IEnumerable<(string Key, string Value)> FieldsOf(Finding finding)
    {
        (string Key, string? Value)[] fields =
        [
            (UrlKey, finding.Url),
            (StepKey, finding.Step),
            (ExpectedStepKey, finding.ExpectedStep),
            (ExpectedTextKey, finding.ExpectedText),
            (ConfidenceKey, finding.Confidence?.Name()),
        ];
        foreach (var (key, value) in fields)
        {
            if (value is not null)
            {
                yield return (key, value);
            }
        }
    }
}
