using System.Text.Json;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Coverage;

/// <summary>What <c>coverage</c> lists.</summary>
internal enum CoverageUnit
{
    Algorithm,
    Feature,
}

/// <summary>What to implement next: the features of the cited specs, in the order of <see cref="FeatureCoverage.Of"/>.</summary>
internal sealed record FeatureReport(IReadOnlyList<FeatureCoverage> Features)
{
    public const string Heading = "Widely available features, least found first";

    public static string[] Columns { get; } =
        ["Feature", "Name", "Since", "Anchors cited", "Probably here, not cited", "Steps done", "First not cited"];

    public IEnumerable<Run[]> Rows => Listed.Select(covered => new Run[]
    {
        new(covered.Feature.Id, Tone.Code),
        covered.Feature.Name,
        new(covered.Feature.Baseline.Since, Tone.Faint),
        new($"{covered.WithCode}/{covered.Anchors}", covered.WithoutCode.Count == 0 ? Tone.Good : Tone.Plain),
        covered.Probable.Count == 0 ? "-" : new Run($"{covered.Probable.Count}, as {covered.Probable[0].Member.Member}", Tone.Warning),
        covered.Steps.Total == 0 ? "-" : $"{covered.Steps.Done}/{covered.Steps.Total}",
        covered.Unknown.FirstOrDefault()?.Link ?? "",
    });

    public string Summary
    {
        get
        {
            var wide = Features.Where(covered => covered.Feature.Baseline.IsWide).ToList();
            var others = Features.Count - wide.Count;
            var probable = wide.Count(one => one is { WithCode: 0, Probable.Count: > 0 });
            return Features.Count == 0
                ? "No web feature is known in the specs that the code cites."
                : $"No code cites {Counts.Of(wide.Count(one => one.WithCode == 0))} of {Counts.Of(wide.Count, "widely available feature")}."
                    + (probable == 0 ? "" : $" By the names of their members, {Counts.Of(probable)} of those are probably here.")
                    + (others == 0 ? "" : $" The JSON also has the {Counts.Of(others)} not yet widely available.");
        }
    }

    private IEnumerable<FeatureCoverage> Listed =>
        Features.Where(covered => covered.Feature.Baseline.IsWide).OrderByDescending(covered => covered.LacksMembers);

    public Document ToDocument() => (Rows.Any() ? new Document().Heading(Heading).Table(Columns, Rows) : new()).Paragraph(Summary);

    public void WriteTo(Utf8JsonWriter json) => json.WriteObjects("features", Features, covered =>
    {
        json.WriteString("id", covered.Feature.Id);
        json.WriteString("name", covered.Feature.Name);
        covered.Feature.Baseline.WriteMembers(json);
        json.WriteNumber("anchors", covered.Anchors);
        json.WriteNumber("anchorsWithCode", covered.WithCode);
        json.WriteCounts(covered.Steps);
        json.WriteStrings("withoutCode", covered.WithoutCode.Select(target => target.Reference));
        json.WriteObjects("probablyHere", covered.Probable, named =>
        {
            json.WriteString("anchor", named.Target.Reference);
            named.Member.WriteMembers(json);
        });
    });
}
