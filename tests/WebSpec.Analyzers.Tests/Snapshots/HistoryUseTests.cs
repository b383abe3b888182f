using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Snapshots;

/// <summary>What a snapshot of the fixtures cannot show: when a history is loaded, and what reaches a build.</summary>
public class HistoryUseTests
{
    private const string Warm = "// 1. Warm pot on the stove.\n";
    private const string Old = "// 2. If lid is cracked, throw a TypeError.";

    private readonly MadeUpHistory _history = new MadeUpHistory("TEA", Tea.Info.Url)
        .Commit("2020-01-10", "Add brewing", Brew("TypeError"))
        .Commit("2022-06-15", "Normative: Throw a RangeError", Brew("RangeError"));

    [Theory]
    [InlineData("// 2. If lid is cracked, throw a RangeError.", "word-for-word", false)]
    [InlineData("// Step 2.", "number-exists", false)]
    [InlineData(Old, "changed-by-commit", true)]
    public void Only_drift_loads_the_history(string comment, string reason, bool isLoaded)
    {
        var library = _history.ToLibrary();

        var analysis = Tea.Analyze(Tea.Class(Tea.Method(Warm + comment)), library: library);

        Assert.Equal((reason, isLoaded), (analysis.Steps[1].Reason.Name, library.Entries[0].IsHistoryLoaded));
    }

    [Fact]
    public void A_normative_change_is_named_with_its_date_and_link()
    {
        var commit = _history.Commits[1];

        var findings = Tea.Analyze(Tea.Class(Tea.Method(Warm + Old)), library: _history.ToLibrary()).Findings;

        Assert.All((Rule[])[Rule.ChangedStep, Rule.MissedChange], rule =>
        {
            var finding = Assert.Single(findings, one => one.Rule == rule);
            Assert.Equal(commit.Id, Assert.Single(finding.Commits).Id);
            Assert.Contains($"on 2022-06-15 by 'Normative: Throw a RangeError' ({Tea.Info.Url}commit/{commit.Id})", finding.Message);
        });
    }

    [Theory]
    [InlineData(Old, "SPEC017 proven, SPEC003 proven")]
    [InlineData("// 2. If lid is not cracked, throw a RangeError.", "SPEC003 supported")]
    [InlineData("// Step 2. Polish the spoon.", "SPEC018 guess")]
    public async Task The_analyzer_reads_a_teams_history_and_gives_each_diagnostic_its_confidence(string comment, string expected)
    {
        var (tree, (snapshot, history)) = (CSharpSyntaxTree.ParseText(Tea.Class(Tea.Method(Warm + comment))), _history.ToFiles());
        AnalyzerOptions options = new([new TeamFile("/.webspec/TEA.webspec", snapshot), new TeamFile("/.webspec/TEA.history", history)]);

        var diagnostics = await CSharpCompilation.Create("Tea", [tree]).WithAnalyzers([new SpecCommentAnalyzer()], options)
            .GetAnalyzerDiagnosticsAsync();

        Assert.Equal(expected, string.Join(", ", diagnostics.Where(one => one.Id != Rule.MissingSteps.Id)
            .OrderBy(one => one.Location.SourceSpan.Start).Select(one => $"{one.Id} {one.Properties["confidence"]}")));
    }

    private static string Brew(string error) =>
        $"#brew\n1. Warm |pot| on the stove.\n2. @check If |lid| is cracked, throw a `{error}`.\n3. Carry |pot| to the garden table.";

    private sealed class TeamFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
