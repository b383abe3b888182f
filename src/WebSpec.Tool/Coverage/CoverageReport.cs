using System.Globalization;
using System.Text.Json;
using WebSpec.Core.Coverage;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;

namespace WebSpec.Tool.Coverage;

/// <summary>How many of the specs' steps some code has: the answer to <c>coverage</c>.</summary>
/// <param name="Specs">By name.</param>
/// <param name="Scope">Which algorithms are counted.</param>
/// <param name="Unresolved">How many URLs lead to nothing in the snapshot.</param>
internal sealed record CoverageReport(IReadOnlyList<SpecCoverage> Specs, CoverageScope Scope, int Unresolved) : IAnswer
{
    private static readonly string[] CountHeadings = ["Steps", "Done", "TODO", "Drifted", "Missing", "Coverage"];

    /// <summary>How many step comments were left out for being in tests.</summary>
    public int InTests { get; init; }

    /// <summary>Of all the files that were read, whatever their spec.</summary>
    public CheckTally Tally { get; init; } = CheckTally.None;

    /// <summary>The least share of steps, in percent, that must be done.</summary>
    public decimal FailUnder { get; init; }

    /// <summary>The most algorithms to list for a spec. All are counted.</summary>
    public int Limit { get; init; } = int.MaxValue;

    /// <summary>Set where features are to be listed in place of algorithms.</summary>
    public FeatureReport? ByFeature { get; init; }

    public StepCounts Total => StepCounts.Sum(Specs.Select(spec => spec.Counts));

    public bool IsPositive => Total.Reaches(FailUnder);

    public string Summary => Total.Total == 0
        ? "No step comment belongs to an algorithm in the snapshot."
        : $"{Total.Sentence()}, in {Counts.Of(Specs.Sum(spec => spec.Algorithms.Count), "algorithm")}.";

    /// <summary>What the figures leave out, and how to see it.</summary>
    public IEnumerable<string> Uncounted => new (int Count, string Noun, string Remark)[]
    {
        (Scope > CoverageScope.Commented ? 0 : CitedOnly, "cited algorithm", "with no step comment (--algorithms cited)"),
        (InTests, "step comment", "in tests (--include-tests)"),
        (Unresolved, "URL", "that the snapshot lacks (webspec check --severity info)"),
    }.Where(part => part.Count > 0).Select(part => $"{Counts.Of(part.Count, part.Noun)} {part.Remark}");

    private int CitedOnly => Specs.Sum(spec => spec.CitedOnly.Count);

    /// <param name="run">A check that kept its analyses.</param>
    /// <param name="root">The project's folder. Its own name and those above it do not make a file a test.</param>
    /// <param name="displayPath">Gives a full path as the answer should show it.</param>
    /// <param name="scope">Which algorithms to count.</param>
    /// <param name="spec">The exact name of the one spec to count, or null.</param>
    /// <param name="includeTests">Counts the comments in tests too. They also count where there are no others.</param>
    /// <param name="unit">What to list.</param>
    /// <param name="cancellation">Stops the search for uncited code.</param>
    public static CoverageReport Of(
        CheckRun run,
        string root,
        Func<string, string> displayPath,
        CoverageScope scope = CoverageScope.Commented,
        string? spec = null,
        bool includeTests = false,
        CoverageUnit unit = CoverageUnit.Algorithm,
        CancellationToken cancellation = default)
    {
        var (code, tests) = TestCode.Split(run, root, displayPath);
        if (includeTests || code.Algorithms.Count + code.Citations.Count == 0)
        {
            (code, tests) = (new Codebase(run.Files.Analyzed(displayPath)), new Codebase([]));
        }

        var unresolved = code.Unresolved.Count(cited => IsCounted(cited.Citation.Reference.SpecName));
        var specs = SpecCoverage.Of(code, scope).FindAll(covered => IsCounted(covered.Spec.Info.Name));
        return new(specs, scope, unresolved)
        {
            ByFeature = unit == CoverageUnit.Feature ? Features(specs.ConvertAll(covered => covered.Spec)) : null,
            Tally = run.Tally,
            InTests = tests.Algorithms.Where(covered => IsCounted(covered.Spec.Info.Name)).Sum(covered => covered.Comments.Count),
        };

        bool IsCounted(string name) => spec is null || name == spec;

        FeatureReport Features(List<Spec> cited) => new(FeatureCoverage.Of(
            cited, code,
            UncitedCode.In(run, root, displayPath).Find(cited.SelectMany(one => one.Anchors, ValueTuple.Create), cancellation)));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteCounts(Total);
        json.WriteBoolean("passed", IsPositive);
        json.WriteNumber("unresolvedUrls", Unresolved);
        json.WriteNumber("commentsInTests", InTests);
        json.WriteTally(Tally);
        ByFeature?.WriteTo(json);
        json.WriteObjects("specs", Specs, spec =>
        {
            json.WriteString("spec", spec.Spec.Info.Name);
            json.WriteString("date", spec.Spec.Info.Date);
            json.WriteCounts(spec.Counts);
            json.WriteNumber("algorithmCount", spec.Algorithms.Count);
            json.WriteNumber("citedWithoutSteps", spec.CitedOnly.Count);
            json.WriteObjects("algorithms", spec.Algorithms.Take(Limit), algorithm => WriteAlgorithm(json, algorithm));
        });
        json.WriteEndObject();
    }

    public Document ToDocument() => (ByFeature?.ToDocument() ?? ByAlgorithm())
        .List("What was checked", Tally.Sentences().Select(sentence => new Run[] { sentence }))
        .List("Not counted", Uncounted.Select(part => new Run[] { new(part, Tone.Faint) }))
        .Paragraph(new Run(Summary, Tone.Strong));

    private Document ByAlgorithm()
    {
        var document = new Document();
        var counted = Specs.Where(spec => spec.Algorithms.Count > 0).ToList();
        foreach (var spec in counted)
        {
            var rows = spec.Algorithms.Take(Limit).Select(one =>
                (Run[])[one.Link(), .. Cells(one.Counts), new Run(one.Places.FirstOrDefault()?.ToString() ?? "", Tone.Faint)]);
            document.Heading(spec.Spec.Info.Dated())
                .Table(["Algorithm", .. CountHeadings, "Code"], rows)
                .More(Limit, spec.Algorithms.Count, "algorithm");
        }

        if (counted.Count > 1)
        {
            var rows = counted.Select(spec => (Run[])[spec.Spec.Info.Name, Cell(spec.Algorithms.Count, Tone.Plain), .. Cells(spec.Counts)]);
            document.Heading("By spec").Table(["Spec", "Algorithms", .. CountHeadings], rows);
        }

        return document;
    }

    private static void WriteAlgorithm(Utf8JsonWriter json, AlgorithmCoverage algorithm)
    {
        algorithm.WriteMembers(json);
        json.WriteObjects("steps", algorithm.Algorithm.Steps.Index(), step =>
        {
            json.WriteString("number", step.Item.Number);
            json.WriteString("state", algorithm.States[step.Index].Name());
            json.WriteStrings("at", algorithm.CommentsOn(step.Index).Select(comment => comment.Place.ToString()));
        });
        json.WriteStrings("strayComments", algorithm.Strays.Select(comment => comment.Place.ToString()));
    }

    private static Run[] Cells(StepCounts counts) =>
    [
        Cell(counts.Total, Tone.Plain),
        Cell(counts.Done, Tone.Good),
        Cell(counts.Todo, Tone.Warning),
        Cell(counts.Drifted, Tone.Bad),
        Cell(counts.Missing, Tone.Plain),
        new Run(counts.PercentText(), counts.Done == counts.Total ? Tone.Good : Tone.Plain),
    ];

    private static Run Cell(int count, Tone tone) => new(count.ToString(CultureInfo.InvariantCulture), count == 0 ? Tone.Faint : tone);
}
