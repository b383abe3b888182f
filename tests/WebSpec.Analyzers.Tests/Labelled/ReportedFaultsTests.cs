using System.Text.RegularExpressions;
using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Labelled;

/// <summary>Holds the engine against faults seen on public code. <c>../shared/tools/score-reports</c> explains the rows.</summary>
public partial class ReportedFaultsTests
{
    [RealSpecsTheory("cases", "spec-mirror/github.com")]
    [InlineData("faults", true)]
    [InlineData("faults", false)]
    [InlineData("reports", true)]
    [InlineData("reports", false)]
    public void Each_row_holds(string name, bool hasHistory)
    {
        var (fixing, files) = (new Fixing { Library = LabelledRow.Library(hasHistory) }, LabelledRow.Read(name, "expect.tsv"));

        var missed = files.SelectMany(file => file.Rows.Where(row => !Holds(row, file.Code, fixing)).Select(row =>
            $"{row}{string.Concat(FindingsAt(row.Place, file.Code, fixing).Select(one => $"\n  {one.Rule.Id} {one.Message}"))}")).ToList();

        Assert.NotEmpty(files);
        Assert.True(missed.Count == 0, string.Join('\n', missed));
    }

    private static bool Holds(LabelledRow row, string code, Fixing fixing)
    {
        var (found, text, detail) = (FindingsAt(row.Place, code, fixing), fixing.All(code), row.Detail.Split(' '));
        var warnings = found.FindAll(finding => finding.Rule.DefaultSeverity == Severity.Warning);
        var mayBeGuess = Rule.OfDrift.Any(rule => detail[0].Contains(rule.Id));
        return row.Label switch
        {
            "quiet" => warnings.Count == 0,
            "rule" => found.Exists(finding => (detail[0].Contains(finding.Rule.Id) || (mayBeGuess && finding.Rule == Rule.SuspectedDrift))
                && (detail is not [_, var step] || finding.ExpectedStep == step)),
            "warning" => warnings.Exists(finding => row.Detail.Contains(finding.Rule.Id)),
            "settled" => !text.Contains(row.Place) || FindingsAt(row.Place, text, fixing).Count > 0,
            "not" => !found.Exists(finding => finding.Rule.Id == row.Detail),
            "says" => found.Exists(finding => finding.Message.Contains(row.Detail)),
            "never" => !found.Exists(finding => finding.Message.Contains(row.Detail)),
            "unchanged" => text == code,
            "has" => text.Contains(row.Detail),
            "lacks" => !text.Contains(row.Detail),
            "once" => Regex.Count(text, Regex.Escape(row.Detail), RegexOptions.IgnoreCase) == 1,
            "distinct" => Marker().Matches(text).CountBy(marker => marker.Value).All(same => same.Value == 1),
            _ => throw new FormatException($"Unknown row: {row}"),
        };
    }

    private static List<Finding> FindingsAt(string place, string code, Fixing fixing)
    {
        return [.. fixing.Analyze(code).Findings.Where(finding =>
            place == "*" || LineOf(finding.Range.Start) == LineOf(code.IndexOf(place, StringComparison.Ordinal)))];

        int LineOf(int offset) => code.AsSpan(0, offset).Count('\n');
    }

    [GeneratedRegex(@"^ *// (?:Step )?\d+\. ", RegexOptions.Multiline)]
    private static partial Regex Marker();
}
