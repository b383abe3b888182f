using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests.Labelled;

/// <summary>Holds the engine against the labelled comments on real specs in <c>../shared/cases</c>.</summary>
public partial class LabelledCasesTests(ITestOutputHelper output)
{
    /// <summary>The percentage that must be right, as in <c>../shared/tools/score</c>. For other labels it is 100.</summary>
    private static readonly Dictionary<string, double> Targets = new()
    {
        ["changed"] = 99,
        ["url-wrong"] = 95,
        ["editorial"] = 98,
        ["normative"] = 95,
        ["gone"] = 90,
        ["url-current"] = 98,
        ["url-behind"] = 90,
        ["quote-changed"] = 97,
    };

    [RealSpecsTheory("cases", "spec-mirror/github.com")]
    [InlineData("drift", true)]
    [InlineData("drift", false)]
    [InlineData("edits", true)]
    [InlineData("edits", false)]
    [InlineData("links", true)]
    [InlineData("links", false)]
    [InlineData("past", true)]
    [InlineData("quotes", true)]
    public void Each_label_meets_its_target(string name, bool hasHistory)
    {
        var labels = (from file in LabelledRow.Read(name)
                      let findings = FindingsByLine(file.Code, LabelledRow.Library(hasHistory))
                      from row in file.Rows
                      select (Row: row, IsRight: IsRight(row, [.. findings[row.Place]]))).ToLookup(one => one.Row.Label);

        Assert.NotEmpty(labels);
        Assert.Multiple([.. labels.Select<IGrouping<string, (LabelledRow Row, bool IsRight)>, Action>(rows => () =>
        {
            var missed = rows.Where(one => !one.IsRight).Select(one => one.Row).ToList();
            var score = $"{rows.Key} {rows.Count() - missed.Count}/{rows.Count()}";
            output.WriteLine(score);
            Assert.True(
                100 * missed.Count <= (100 - Targets.GetValueOrDefault(rows.Key, 100)) * rows.Count(),
                $"{score}. Missed: {string.Join("; ", missed.Take(10))}");
        })]);
    }

    [RealSpecsFact("cases")]
    public void Without_their_urls_methods_are_traced_to_their_algorithms()
    {
        var (methods, right, wrong) = (0, 0, 0);
        foreach (var code in Directory.GetFiles(Path.Combine(Checkout.Shared, "cases", "edits"), "*.cs").Select(File.ReadAllText))
        {
            var cited = Tea.Analyze(code, library: BundledSpecs.Library)
                .Members.ToDictionary(body => body.Scope.Name, body => body.Judgements[0].Attribution.Nearest[0].Reference);
            foreach (var body in Tea.Analyze(CitedUrl().Replace(code, ""), library: BundledSpecs.Library)
                .Members.Where(body => body.Judgements.Count >= 3))
            {
                var meant = cited[body.Scope.Name].Spec!.AlgorithmsOf(cited[body.Scope.Name].Anchor!);
                var offered = body.Uncited?.Best ?? [];
                var isOffered = offered.Any(subject => meant.Contains(subject.Algorithm));
                methods++;
                right += isOffered ? 1 : 0;
                wrong += !isOffered && offered.Count > 0 ? 1 : 0;
                output.WriteLine(isOffered && offered.Count == 1 ? ""
                    : $"{cited[body.Scope.Name].Fragment}: {string.Join(" or ", offered.Select(subject => subject.Url))}");
            }
        }

        output.WriteLine($"{methods} methods, {right} right, {wrong} wrong");
        Assert.True(methods > 0 && right >= 0.95 * methods && wrong <= 0.005 * methods, $"{methods} methods, {right} right, {wrong} wrong");
    }

    [RealSpecsFact("cases")]
    public void Tracing_steps_loads_only_the_specs_that_may_have_them()
    {
        var code = File.ReadAllText(Directory.GetFiles(Path.Combine(Checkout.Shared, "cases", "edits"), "*.cs").Order().First());
        var library = SpecBundle.Open(BundledSpecs.OpenPart);
        Assert.Contains(Tea.Analyze(CitedUrl().Replace(code, ""), library: library).Findings, finding => finding.Rule == Rule.MissingUrl);
        Assert.InRange(library.Entries.Count(entry => entry.IsLoaded), 1, library.Entries.Count / 4);
    }

    private static ILookup<string, Finding> FindingsByLine(string code, SpecLibrary library)
    {
        var lines = SourceText.From(code).Lines;
        return Tea.Analyze(code, library: library).Findings.ToLookup(finding => $"{lines.IndexOf(finding.Range.Start) + 1}");
    }

    private static bool IsRight(LabelledRow row, Finding[] findings)
    {
        var (drifts, detail) = (findings.Where(finding => Rule.OfDrift.Contains(finding.Rule)).ToList(), row.Detail.Split(' '));
        return row.Label switch
        {
            "ok" => drifts.Count == 0,
            "changed" => drifts.Count > 0,
            "moved" => drifts.Exists(finding => finding.Rule == Rule.MovedStep && finding.ExpectedStep == row.Detail),
            "flipped" => Has("SPEC003"),
            "editorial" => drifts is [var one] && Has("SPEC004 SPEC007") && one.ExpectedStep == row.Detail,
            "normative" => drifts.Exists(finding => finding.ExpectedStep == detail[0] && NamesCommit(finding)),
            "gone" => drifts.Exists(finding => finding.Rule == Rule.UnknownStep && NamesCommit(finding)),
            "quote-ok" => drifts.Count == 0 && !Has("SPEC019"),
            "quote-changed" => Has("SPEC019"),
            "url-ok" => !Has("SPEC001 SPEC006 SPEC010 SPEC014"),
            "url-gone" => Has("SPEC001 SPEC006"),
            "url-wrong" => Has("SPEC014"),
            "url-current" => !Has("SPEC017"),
            "url-behind" => findings.Any(finding => finding.Rule == Rule.MissedChange && NamesCommit(finding)),
            _ => throw new FormatException($"Unknown label: {row}"),
        };

        bool Has(string ids) => findings.Any(finding => ids.Contains(finding.Rule.Id));

        bool NamesCommit(Finding finding) => finding.Commits.Any(commit => commit.Id.StartsWith(detail[^1], StringComparison.Ordinal));
    }

    [GeneratedRegex(@"(?<=(//|Spec:) )https://\S+#\S+(?=$| \*/)", RegexOptions.Multiline)]
    private static partial Regex CitedUrl();
}
