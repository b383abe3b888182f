using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Quoting;

/// <summary>The engine run on C# that cites the made-up RFCs.</summary>
internal static class Orders
{
    public const string Section2 = MadeUpRfcs.Url + "#section-2";

    public static Fixing Fixing { get; } = new() { Library = MadeUpRfcs.Library };

    /// <summary>A method with this comment above it.</summary>
    public static string Above(string comment) => Tea.Class($"{comment}\nvoid M() {{ }}");

    public static FileAnalysis Analyze(string comment) => Fixing.Analyze(Above(comment));

    /// <summary>The verdict of each quote, and then the rule of each finding.</summary>
    public static string Outcome(FileAnalysis analysis) => string.Join(' ', analysis.Quotes.All.Select(quote => quote.Reason.VerdictName)
        .Concat(analysis.Findings.Where(finding => finding.Rule != Rule.MissingSteps).Select(finding => finding.Rule.Id)));

    public static string Outcome(string comment) => Outcome(Analyze(comment));
}
