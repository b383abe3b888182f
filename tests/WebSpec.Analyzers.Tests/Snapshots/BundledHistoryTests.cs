using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.References;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests.Snapshots;

public sealed class BundledHistoryTests(ITestOutputHelper output)
{
    private const string Repositories = "spec-mirror/github.com";

    [RealSpecsTheory(Repositories)]
    [InlineData("ECMA-262", 95)]
    [InlineData("ECMA-402", 85)]
    [InlineData("TEMPORAL", 85)]
    [InlineData("DOM", 85)]
    [InlineData("ENCODING", 85)]
    [InlineData("FETCH", 85)]
    [InlineData("INFRA", 85)]
    [InlineData("STREAMS", 85)]
    [InlineData("URL", 85)]
    [InlineData("URLPATTERN", 85)]
    [InlineData("WEBIDL", 85)]
    [InlineData("WEBSOCKETS", 85)]
    [InlineData("SERVICE-WORKERS", 85)]
    [InlineData("WEBCRYPTO", 85)]
    public void Nearly_every_algorithm_has_a_history(string name, int leastPercent)
    {
        var entry = SpecBundle.Open(BundledSpecs.OpenPart).Find(name)!;
        var algorithms = entry.Spec.Anchors.SelectMany(anchor => anchor.Algorithms).ToList();

        var followed = algorithms.FindAll(algorithm => entry.History?.Of(algorithm) is not null);

        output.WriteLine($"{name}: {followed.Count} of {algorithms.Count}");
        Assert.InRange(100 * followed.Count, leastPercent * algorithms.Count, int.MaxValue);
        Assert.All(followed, algorithm =>
        {
            var history = entry.History!.Of(algorithm)!;
            Assert.Equal(Enumerable.Range(0, algorithm.Steps.Count), history.Versions[history.Current].Lineages.Select(line => line.Step));
            Assert.All(history.Versions, version => Assert.Equal(version.Text.Steps.Count, version.Lineages.Distinct().Count()));
        });
    }

    [RealSpecsFact(Repositories)]
    public void All_histories_together_stay_under_one_and_a_half_megabytes() => Assert.InRange(
        BundledSpecs.Library.Entries.Sum(entry => BundledSpecs.OpenPart(SpecBundle.HistoryPart(entry.Info.Name))?.Length ?? 0),
        1,
        1_500_000);

    [Fact]
    public void The_sample_spec_always_has_one() =>
        Assert.Equal("Normative: Remove soaking", BundledSpecs.Library.Find("LAUNDRY")!.History?.RemoverOf("soak")?.Subject);
}
