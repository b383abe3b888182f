using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests;

/// <summary>Holds the engine against the labelled comments on real specs in <c>../shared/cases</c>.</summary>
public partial class LabelledCasesTests(ITestOutputHelper output)
{
    /// <summary>How many comments of a label are known to be missed. Of the other labels, none may be.</summary>
    private static readonly Dictionary<string, int> KnownMisses = new() { ["changed"] = 2, ["url-wrong"] = 5 };

    [RealSpecsTheory("cases")]
    [InlineData("drift")]
    [InlineData("edits")]
    [InlineData("links")]
    public void Each_label_keeps_its_count(string name)
    {
        var folder = Path.Combine(Checkout.Shared, "cases", name);
        var findings = Directory.GetFiles(folder, "*.cs")
            .ToDictionary(path => Path.GetFileName(path), path => FindingsByLine(File.ReadAllText(path)));
        var labels = File.ReadLines(Path.Combine(folder, "labels.tsv")).Skip(1).Select(line => line.Split('\t')).ToLookup(row => row[2]);
        Assert.NotEmpty(labels);
        Assert.All(labels, rows =>
        {
            var right = rows.Count(row => IsRight(rows.Key, row[3], [.. findings[row[0]][row[1]]]));
            output.WriteLine($"{rows.Key} {right}/{rows.Count()}");
            Assert.True(right >= rows.Count() - KnownMisses.GetValueOrDefault(rows.Key), $"{rows.Key}: only {right} of {rows.Count()}");
        });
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

    private static ILookup<string, Finding> FindingsByLine(string code)
    {
        var lines = SourceText.From(code).Lines;
        return Tea.Analyze(code, library: BundledSpecs.Library).Findings.ToLookup(finding => $"{lines.IndexOf(finding.Range.Start) + 1}");
    }

    private static bool IsRight(string label, string detail, Finding[] findings) => label switch
    {
        "ok" => !Has(findings, "SPEC002 SPEC003 SPEC004 SPEC007"),
        "changed" => Has(findings, "SPEC002 SPEC003 SPEC004 SPEC007"),
        "moved" => findings.Any(finding => finding.Rule == Rule.MovedStep && finding.ExpectedStep == detail),
        "flipped" => Has(findings, "SPEC003"),
        "url-ok" => !Has(findings, "SPEC001 SPEC006 SPEC010 SPEC014"),
        "url-wrong" => Has(findings, "SPEC014"),
        _ => Has(findings, "SPEC001 SPEC006"),
    };

    private static bool Has(Finding[] findings, string ids) => findings.Any(finding => ids.Contains(finding.Rule.Id));

    [GeneratedRegex(@"(?<=(//|Spec:) )https://\S+#\S+(?=$| \*/)", RegexOptions.Multiline)]
    private static partial Regex CitedUrl();
}
