using System.Text.Json;
using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Coverage;

/// <summary>The state of each MUST, SHOULD and MAY of the cited specs: the answer to <c>coverage --requirements</c>.</summary>
/// <param name="Specs">Those that have requirements, by name.</param>
/// <param name="Without">The names of the cited specs that have none.</param>
/// <param name="Tally">Of all the files that were read, whatever their spec.</param>
internal sealed record RequirementReport(IReadOnlyList<RequirementCoverage> Specs, IReadOnlyList<string> Without, CheckTally Tally)
    : IAnswer
{
    /// <summary>The least share of requirements, in percent, that must be done.</summary>
    public decimal FailUnder { get; init; }

    public RequirementCounts Total { get; } = new(Specs.SelectMany(spec => spec.Requirements));

    public bool IsPositive => Total.AsSteps.Reaches(FailUnder);

    public string Summary => Total.Total == 0 ? "No cited spec in the snapshot has a requirement." : $"{Total.Sentence}.";

    public string Uncounted => Without.Count == 0 ? "" : $"No BCP 14 keyword in capitals: {string.Join(", ", Without)}.";

    /// <param name="run">A check that kept its analyses.</param>
    /// <param name="library">The specs in effect.</param>
    /// <param name="root">The project's folder. Its own name and those above it do not make a file a test.</param>
    /// <param name="displayPath">Gives a full path as the answer should show it.</param>
    /// <param name="spec">The exact name of the one spec to count, or null.</param>
    public static RequirementReport Of(CheckRun run, SpecLibrary library, string root, Func<string, string> displayPath, string? spec)
    {
        var files = run.Files.SelectMany(file => new[] { file }.Analyzed(displayPath), (file, analyzed) => (file.Path, Analyzed: analyzed))
            .ToList();
        var tests = files.Where(file => TestCode.IsTestFile(file.Path, root)).Select(file => file.Analyzed.Path).ToHashSet();
        var specs = RequirementCoverage.Of(files.ConvertAll(file => file.Analyzed), library, IsInTest)
            .Where(covered => spec is null || covered.Spec.Info.Name == spec).ToLookup(covered => covered.Requirements.Any());
        return new([.. specs[true]], [.. specs[false].Select(covered => covered.Spec.Info.Name)], run.Tally);

        bool IsInTest(CodePlace place) =>
            tests.Contains(place.File.Path) || TestCode.IsInTest(place.File.Analysis.Source.Text, place.Scope);
    }

    public static string UrlOf(Spec spec, Anchor section) => Rfcs.LinkTo(spec, section, spec.Info.Url) ?? spec.UrlOf(section);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        Total.WriteMembers(json);
        json.WriteBoolean("passed", IsPositive);
        json.WriteTally(Tally);
        json.WriteStrings("specsWithoutRequirements", Without);
        json.WriteObjects("specs", Specs, spec =>
        {
            json.WriteString("spec", spec.Spec.Info.Name);
            json.WriteString("date", spec.Spec.Info.Date);
            new RequirementCounts(spec.Requirements).WriteMembers(json);
            json.WriteObjects("requirements", spec.Requirements, requirement => Write(json, requirement));
        });
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document();
        foreach (var (spec, sections) in Specs)
        {
            document.Heading(spec.Info.Dated());
            foreach (var (section, _, requirements) in sections.Where(section => section.Requirements.Count > 0))
            {
                document.Item(0, new Run($"{section.SectionNumber} {section.Title}".Trim(), Tone.Strong, UrlOf(spec, section)));
                requirements.ToList().ForEach(requirement => document.Item(1, RunsOf(requirement)));
            }
        }

        var rows =
            from spec in Specs
            from row in RequirementCounts.ByLevel(spec)
            let counts = row.Counts
            let level = row.Level.Keyword()
            select (Run[])[spec.Spec.Info.Name, level, Counts.Of(counts.Total), .. Cells(counts), counts.AsSteps.PercentText()];
        string[] header = ["Spec", "Level", "Requirements", .. RequirementCounts.States.Select(state => state.Heading()), "Coverage"];
        return (Specs.Count == 0 ? document : document.Heading("By spec").Table(header, rows))
            .List("What was checked", Tally.Sentences().Append(Uncounted).Where(text => text.Length > 0).Select(text => new Run[] { text }))
            .Paragraph(new Run(Summary, Tone.Strong));
    }

    private static IEnumerable<Run> Cells(RequirementCounts counts) =>
        RequirementCounts.States.Select(state => new Run(Counts.Of(counts[state]), counts[state] == 0 ? Tone.Faint : ToneOf(state)));

    private static Tone ToneOf(RequirementState state) => state switch
    {
        RequirementState.NotCited => Tone.Plain,
        RequirementState.Todo => Tone.Warning,
        RequirementState.Drifted => Tone.Bad,
        _ => Tone.Good,
    };

    private static Run[] RunsOf(Requirement requirement) =>
    [
        new Run($"{requirement.Sentence.Level.Keyword()}, {requirement.State.Words()}:", ToneOf(requirement.State)),
        " " + requirement.Sentence.Text,
        requirement.Reason.Length > 0 ? new Run($" Reason: {requirement.Reason}", Tone.Emphasis) : "",
        requirement.Quotes.Count > 0 ? new Run($" ({string.Join(", ", requirement.Quotes.Select(quote => quote.Place))})", Tone.Faint) : "",
    ];

    private static void Write(Utf8JsonWriter json, Requirement requirement)
    {
        var sentence = requirement.Sentence;
        json.WriteString("section", sentence.Anchor.SectionNumber);
        json.WriteString("url", UrlOf(sentence.Spec, sentence.Anchor));
        json.WriteString("level", sentence.Level.Keyword());
        json.WriteString("text", sentence.Text);
        json.WriteString("state", requirement.State.Name());
        json.WriteStringIfAny("reason", requirement.Reason.Length > 0 ? requirement.Reason : null);
        json.WriteObjects("quotes", requirement.Quotes, quote =>
        {
            quote.Place.WriteMembers(json);
            json.WriteString("state", quote.State.Name());
        });
    }
}
