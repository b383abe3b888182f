using System.Text.RegularExpressions;
using WebSpec.Core;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

namespace WebSpec.Analyzers;

/// <summary>One file's way through its reader and the engine, which the analyzer and the tool share.</summary>
/// <param name="Analysis">Null where the file has no comment to check.</param>
/// <param name="Findings">Before severities and suppressions apply.</param>
internal sealed record SourceCheck(FileAnalysis? Analysis, IReadOnlyList<Finding> Findings)
{
    private static readonly SourceCheck Nothing = new(null, []);

    /// <summary>Throws only on cancellation: a fault of ours must cost one file's check, not a whole build's.</summary>
    public static SourceCheck Run(
        Func<CommentedSource> read,
        Func<SpecLibrary> library,
        Settings settings,
        Func<Rule, bool> isSwitchedOn,
        CancellationToken cancellation)
    {
        try
        {
            var source = read();
            if (source.Comments.Count == 0)
            {
                return Nothing;
            }

            var analysis = SpecChecker.Check(source, library(), settings, cancellation);
            return new(
                analysis,
                isSwitchedOn(Rule.SectionSummary) ? [.. analysis.Findings, .. EditorFindings.Of(analysis, library())]
                : isSwitchedOn(Rule.MatchingStep) ? [.. analysis.Findings, .. analysis.EditorFindings()]
                : analysis.Findings);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // The runtime's own frames say nothing of where the fault is.
            var site = Regex.Match(fault.StackTrace ?? "", @" WebSpec\.(?:\w+\.)*([^.\s(]+\.\.?[^.\s(]+)\(").Groups[1].Value;
            var cause = $"{fault.GetType().Name} in {site}: {fault.Message}";
            var line = cause.Replace('\r', ' ').Replace('\n', ' ');
            return new(null, [Finding.FileNotChecked($"of a fault in WebSpec. Please report it. {line}")]);
        }
    }
}
