using System.Text;
using WebSpec.Extraction.Reading;

namespace WebSpec.Extraction.Tests.History;

/// <summary>The Laundry Standard's commits, from which <c>samples/spec/index.history</c> is made.</summary>
public sealed class LaundryHistoryTests
{
    private const string RinseStep = """<li data-md><p><a data-link-type="dfn" href="#rinse" id""";
    private const string RinseBox = """<div class="algorithm" data-algorithm="rinse">""";

    private const string Soak = """
        <p>To <dfn id="soak">soak</dfn> with a machine <var>machine</var> for a time <var>time</var>:</p>
        <ol><li><p>Cover the garments in <var>machine</var> with water.</p><li><p>Wait for <var>time</var>.</p></ol>
        """;

    [Fact]
    public void The_sample_history_is_that_of_these_commits()
    {
        var today = SampleSpec.Html.ReplaceLineEndings("\n");
        var soaking = today.Replace(RinseStep, $"<li><p>Soak with <var>machine</var> for ten minutes.</p>{RinseStep}")
            .Replace(RinseBox, Soak.ReplaceLineEndings("\n") + RinseBox);
        var rinsingOnce = soaking.Replace("<var>machine</var> and 2.", "<var>machine</var> and 1.");
        using var source = new SourceHistory { Url = SampleSpec.Url + "source", Paths = ["index.html"] };
        source.Repository
            .Commit("2025-01-10", "Publish the Laundry Standard", ("index.html", rinsingOnce.Replace("Heat the water", "Bring the water")))
            .Commit("2025-03-04", "Editorial: say that the water is heated", ("index.html", rinsingOnce))
            .Commit("2025-06-17", "Normative: Rinse twice", ("index.html", soaking))
            .Commit("2025-09-02", "Normative: Remove soaking", ("index.html", today))
            .Commit("2026-02-03", "Normative: Rinse in lukewarm water", ("index.html", today.Replace("cold water", "lukewarm water")));
        var path = Path.Combine(Checkout.Root, "samples", "spec", "index.history");

        var text = source.TextFor(SpecExtractor.Extract(new("LAUNDRY", SampleSpec.Url), [new("", Encoding.UTF8.GetBytes(today))]));

        if (Environment.GetEnvironmentVariable("WEBSPEC_WRITE_SAMPLE") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.True(text == File.ReadAllText(path).ReplaceLineEndings("\n"), $"Run this test with WEBSPEC_WRITE_SAMPLE=1 to write {path}.");
    }
}
