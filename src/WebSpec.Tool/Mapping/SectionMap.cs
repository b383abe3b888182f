using System.Text.Json;
using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Status;
using WebSpec.Tool.Mapping.Suites;
using WebSpec.Tool.Mapping.Test262;
using WebSpec.Tool.Mapping.Wpt;

namespace WebSpec.Tool.Mapping;

/// <summary>One section's code, tests, gaps and callees: the answer to <c>map</c>.</summary>
internal sealed record SectionMap(
    Target Target,
    IReadOnlyList<CitingMember> Members,
    IReadOnlyList<CitingMember> Tests,
    IReadOnlyList<AlgorithmCoverage> Algorithms,
    IReadOnlyList<Callee> Calls) : IAnswer
{
    /// <summary>Null where no web-platform-tests were searched.</summary>
    public SuiteResult? Wpt { get; init; }

    /// <summary>Null where test262 was not searched.</summary>
    public SuiteResult? Test262 { get; init; }

    /// <summary>The members that no test is known for.</summary>
    public IReadOnlyList<CitingMember> Untested { get; init; } = [];

    /// <summary>The members that have the name of one of its anchors which nothing cites, by that anchor's id.</summary>
    public IReadOnlyDictionary<string, NamedMember> Probable { get; init; } = new Dictionary<string, NamedMember>();

    public FeatureStatus? Status { get; init; }

    public IEnumerable<SuiteResult> Suites => new[] { Wpt, Test262 }.OfType<SuiteResult>();

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="SectionMap"/> or a <see cref="Miss"/>.</summary>
    /// <param name="library">The specs in effect, with their links.</param>
    /// <param name="reference">The section.</param>
    /// <param name="check">Checks the code and keeps the analyses. It is not called on a miss.</param>
    /// <param name="root">The project's folder. The names of the folders above it do not make a file a test.</param>
    /// <param name="displayPath">Gives a full path as the answer should show it.</param>
    /// <param name="wpt">The web-platform-tests to search, if any.</param>
    /// <param name="test262">The same of test262.</param>
    /// <param name="cancellation">Stops those searches.</param>
    public static IAnswer Of(
        SpecLibrary library,
        string reference,
        Func<CheckRun> check,
        string root,
        Func<string, string> displayPath,
        WptFolder? wpt = null,
        Test262Folder? test262 = null,
        CancellationToken cancellation = default)
    {
        if (library.ResolveOrName(reference) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, reference);
        }

        var section = new MappedSection(spec, anchor);
        var run = check();
        var (code, tests) = TestCode.Split(run, root, displayPath);
        var (members, calls) = (section.MembersIn(code), Callee.Of(section, library, code));
        var cited = members.Where(member => !member.IsMention).SelectMany(member => member.Anchors).ToHashSet();
        var own = section.Algorithms.Where(algorithm => !code.Of(spec, algorithm).Places.Any()).Select(algorithm => algorithm.AnchorId)
            .Concat(cited.Count == 0 ? [anchor.Id] : []).Distinct().ToList();
        var uncited = calls.Where(callee => callee.Code is null).Select(callee => library.Resolve(callee.Target.Reference))
            .Select(callee => (callee.Spec!, callee.Anchor!)).Concat(own.Select(id => (spec, spec.FindAnchor(id)!)));
        var named = UncitedCode.In(run, root, displayPath).Find(uncited, cancellation);
        var map = new SectionMap(
            Target.Of(spec, anchor),
            members,
            section.MembersIn(tests),
            [.. section.Algorithms.Select(algorithm => code.Of(spec, algorithm))],
            calls.ConvertAll(callee => callee with { Probable = named.GetValueOrDefault((callee.Target.Spec, callee.Target.Anchor)) }))
        {
            Probable = own.Where(id => named.ContainsKey((spec.Info.Name, id))).ToDictionary(id => id, id => named[(spec.Info.Name, id)]),
            Wpt = wpt?.TestsOf(section, library, cancellation),
            Test262 = test262?.TestsOf(section, cancellation),
            Status = SpecStatus.Of(spec, anchor),
        };
        return map with { Untested = UntestedCode.Among(map.Members, section, map.Tests, map.Suites.SelectMany(suite => suite.Tests)) };
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target.WriteMembers(json);
        Status?.WriteTo(json);
        json.WriteObjects("members", Members, WriteMember);
        json.WriteObjects("probableMembers", Probable, named =>
        {
            named.Value.WriteMembers(json);
            json.WriteString("anchor", named.Key);
        });
        json.WriteObjects("tests", Tests, WriteMember);
        json.WriteObjects("untested", Untested, WriteMember);
        json.WriteObjects("algorithms", Algorithms, algorithm =>
        {
            algorithm.WriteMembers(json);
            json.WriteObjects("stepsWithoutCode", StepsWithoutCode(algorithm), entry =>
            {
                json.WriteString("number", entry.Step.Number);
                json.WriteString("state", entry.State.Name());
                json.WriteString("text", entry.Step.Lead);
            });
        });
        json.WriteObjects("calls", Calls, callee =>
        {
            callee.Target.WriteMembers(json);
            json.WriteBoolean("implemented", callee.IsImplemented);
            json.WriteString("state", callee.State);
            callee.Probable?.WriteTo(json);
            json.WriteCounts(callee.Counts);
            callee.Code?.WriteMembers(json);
        });
        if (Wpt is not null)
        {
            json.WriteObjects("wpt", Wpt.Tests, test => test.WriteMembers(json));
            json.WriteObjects("wptManual", Wpt.Manual, test => test.WriteMembers(json));
        }

        if (Test262 is not null)
        {
            json.WriteObjects("test262", Test262.Tests, test => test.WriteMembers(json));
        }

        json.WriteEndObject();

        void WriteMember(CitingMember member)
        {
            member.Place.WriteMembers(json);
            json.WriteNumber("stepComments", member.StepComments);
            json.WriteBoolean("mention", member.IsMention);
            json.WriteStrings("anchors", member.Anchors);
        }
    }

    public Document ToDocument()
    {
        var document = new Document().Title(Target.Heading).Paragraph(Target.Link, "  ", new Run(Target.Url, Tone.Faint));
        Status?.AddTo(document);
        AddList(document, "Implemented by", "No code cites it.", Members.Where(member => !member.IsMention).Select(LineOf));
        document.List("Probably here, not cited", Probable.DistinctBy(named => named.Value)
            .Select(named => new Run[] { named.Value.ToString(), "  ", new(named.Value.Member, Tone.Code), $"  #{named.Key}" }));
        document.List("Mentioned in", Members.Where(member => member.IsMention).Select(LineOf));
        var hasOthers = Suites.Any(suite => suite.Tests.Count > 0);
        AddList(document, "Tests", hasOthers ? "None of the project's own cites it." : "No test cites it.", Tests.Select(LineOf));
        Suites.ToList().ForEach(suite => suite.AddTo(document));

        // Where no test was found or sought, that has been said, and this would only repeat the members.
        var untested = Tests.Count > 0 || Suites.Any() ? Untested : [];
        document.List("Code with no test", untested.Select(member => (Run[])[.. LineOf(member), $"  #{member.Anchors[0]}"]));
        AddSteps(document);
        var probable = Calls.Count(callee => callee.Probable is not null) is > 0 and var count ? $", {count} more probably" : "";
        return document.List(
            $"Calls ({Calls.Count(callee => callee.IsImplemented)} of {Calls.Count} implemented{probable})", Calls.Select(LineOf));
    }

    private static IEnumerable<(Step Step, StepState State)> StepsWithoutCode(AlgorithmCoverage algorithm) =>
        algorithm.Algorithm.Steps.Zip(algorithm.States).Where(step => step.Second is StepState.Missing or StepState.Todo);

    private static void AddList(Document document, string heading, string otherwise, IEnumerable<Run[]> lines) =>
        document.List(heading, lines.DefaultIfEmpty([new Run(otherwise, Tone.Faint)]));

    private static Run[] LineOf(CitingMember member) =>
    [
        member.Place.ToString(),
        "  ",
        new Run(member.Place.Member, Tone.Code),
        new Run(member.StepComments == 0 ? "" : $"  {Counts.Of(member.StepComments, "step comment")}", Tone.Faint),
    ];

    private Run[] LineOf(Callee callee)
    {
        var width = Calls.Max(other => StateOf(other).Text.Length) + 2;
        var steps = callee.Counts.Missing == callee.Counts.Total ? "" : $", {callee.Counts.Done}/{callee.Counts.Total} steps";
        return
        [
            StateOf(callee) with { Text = StateOf(callee).Text.PadRight(width) },
            callee.Target.Link,
            new Run(
                callee.Code is not null ? $"  {callee.Code}{steps}" : callee.Probable is { } named ? $"  {named}  {named.Member}" : "",
                Tone.Faint),
        ];
    }

    private static Run StateOf(Callee callee) =>
        callee.IsImplemented ? new Run("implemented", Tone.Good)
        : callee.Code is not null ? new Run("only TODO", Tone.Bad)
        : callee.Probable is not null ? new Run(NamedMember.Label, Tone.Warning)
        : "not cited";

    private Run[] LineOf(AlgorithmCoverage uncommented)
    {
        var code = uncommented.Places.FirstOrDefault() is { } place ? $"cited at {place}"
            : Probable.TryGetValue(uncommented.Algorithm.AnchorId, out var named) ? $"{NamedMember.Label}: {named}"
            : "not cited";
        return [uncommented.Link(), new Run($"  {Counts.Of(uncommented.Counts.Total, "step")}, {code}", Tone.Faint)];
    }

    // In a section with many algorithms, those not yet begun get a line each, and not all their text.
    private void AddSteps(Document document)
    {
        var isOneAnchor = Algorithms.DistinctBy(algorithm => algorithm.Algorithm.AnchorId).Count() == 1;
        var inFull = Algorithms.ToLookup(algorithm => isOneAnchor || algorithm.Comments.Count > 0);
        foreach (var algorithm in inFull[true])
        {
            var isCitedOnly = algorithm.Comments.Count == 0
                && (algorithm.Places.Any() || Probable.ContainsKey(algorithm.Algorithm.AnchorId));
            document.Heading(Algorithms.Count > 1 ? $"Steps with no code: {algorithm.Link().Text}" : "Steps with no code")
                .Paragraph(isCitedOnly ? "The code comments no step, so none is known to be done." : $"{algorithm.Counts.Sentence()}.");
            foreach (var (step, state) in StepsWithoutCode(algorithm))
            {
                var todo = new Run(state == StepState.Todo ? "TODO: " : "", Tone.Warning);
                document.Item(0, new Run($"{step.Number}.", Tone.Strong), " ", todo, step.Lead);
            }
        }

        document.List("Algorithms with no step comments", inFull[false].Select(LineOf));
    }
}
