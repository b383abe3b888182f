using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests;

public sealed class DeprecatedFeatureTests
{
    private const string Ecma = "https://tc39.es/ecma262/";
    private const string Big = Ecma + "#sec-string.prototype.big";

    [RealSpecsFact]
    public Task The_analyzer_reports_it_on_the_url() => new AnalyzerTest($"// {{|SPEC016:{Big}|}}\nclass Text {{ }}").RunAsync();

    [Fact]
    public Task An_ignored_spec_is_left_alone() => new AnalyzerTest(
        $"// {Big}\n// {{|SPEC001:{KettleSpec.Boil}ing|}}\nclass Text {{ }}", "webspec_ignored_specs = ECMA-262").RunAsync();

    [Fact]
    public void The_message_names_the_alternative() => Assert.Equal(
        "ECMA-262#sec-string.prototype.big is deprecated (HTML wrapper methods); the alternative is DOM; "
        + "see https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/String/big",
        Assert.Single(FindingsOn(Big, BundledSpecs.Library)).Message);

    [Theory]
    [InlineData(Ecma + "multipage/additional-ecmascript-features-for-web-browsers.html#sec-string.prototype.big", true)]
    [InlineData("http://tc39.github.io/ecma262/#sec-string.prototype.big", true)]
    [InlineData("https://262.ecma-international.org/11.0/#sec-string.prototype.big", true)]
    [InlineData("https://dom.spec.whatwg.org/review-drafts/2020-06/#dom-event-srcelement", true)]
    [InlineData("https://www.w3.org/TR/css-masking-1/#clip-property", true)]
    [InlineData("https://drafts.fxtf.org/css-masking/#clip-property", true)]
    [InlineData("https://url.spec.whatwg.org/#dom-event-srcelement", false)]
    [InlineData("https://other.example/#sec-string.prototype.big", false)]
    [InlineData(Ecma + "#sec-arguments-exotic-objects", false)]
    public void Any_address_or_edition_of_the_spec_counts(string url, bool isReported) =>
        Assert.Equal(isReported ? 1 : 0, FindingsOn(url, BundledSpecs.Library).Count());

    [Theory]
    [InlineData("#sec-string.prototype.big Big\n#sec-enlarge=sec-string.prototype.big", "sec-enlarge")]
    [InlineData("#sec-enlarge Enlarge\n#sec-string.prototype.big=sec-enlarge", "sec-string.prototype.big")]
    public void An_old_id_counts(string outline, string id) =>
        Assert.Single(FindingsOn($"{Ecma}#{id}", SpecLibrary.Of(MadeUpSpec.Parse("ECMA-262", Ecma, outline))));

    [Fact]
    public void Every_row_of_the_table_is_found()
    {
        var rows = File.ReadLines(Path.Combine(Checkout.Root, "src", "WebSpec.Core", "References", "deprecated.tsv"))
            .Where(row => row[0] != '#').Select(row => row.Split('\t')).ToList();
        var urls = SpecDirectory.Default.Specs.ToLookup(spec => StatusKeys.SeriesAt(spec.Url, SpecDirectory.Default), spec => spec.Url);

        Assert.NotEmpty(rows);
        Assert.All(rows, cells =>
        {
            var url = urls[cells[1]].FirstOrDefault() ?? SpecDirectory.Default.Find(cells[1])!.Url;
            Assert.Equal(cells[2], Deprecation.Of(new(ReferenceStatus.NotInSnapshot) { SpecUrl = url, Fragment = cells[0] })?.Name);
        });
    }

    private static IEnumerable<Finding> FindingsOn(string url, SpecLibrary library) =>
        Tea.Analyze(Tea.Class($"// {url}\nvoid Run() {{ }}"), library: library).Findings.Where(one => one.Rule == Rule.DeprecatedFeature);
}
