using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;

namespace WebSpec.Tool.Mapping.Traces;

/// <summary>What an algorithm may throw, fire, queue or run as script: the answer to <c>trace --effects</c>.</summary>
internal sealed record EffectReport(Target From, EffectSearch Search, int Limit) : IAnswer
{
    public const int DefaultLimit = 20;

    public bool IsPositive => true;

    private TracedCode? Code { get; init; }

    private IEnumerable<ReachedEffect> Shown => Search.Effects.GroupBy(one => one.Effect.Kind).SelectMany(kind => kind.Take(Limit));

    public static EffectReport Of(Target from, EffectSearch search, TraceQuestion question)
    {
        var report = new EffectReport(from, search, question.Limit ?? DefaultLimit);
        return report with { Code = question.FindCode?.Invoke(report.Shown.SelectMany(HopsOf, (_, hop) => hop.Step)) };
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteString("from", From.Reference);
        json.WriteNumber("algorithms", Search.Algorithms);
        json.WriteNumber("effectsTotal", Search.Effects.Count);
        json.WriteObjects("effects", Shown, one =>
        {
            json.WriteString("kind", one.Effect.Kind.ToString().ToLowerInvariant());
            json.WriteString("name", one.Effect.Name);
            json.WriteObjects("hops", HopsOf(one), hop => hop.WriteMembers(json, Code));
        });
        json.WriteNumber("notFollowedTotal", Search.Gaps.Count);
        json.WriteObjects("notFollowed", Search.Gaps.Take(Limit), gap =>
        {
            json.WriteString("callee", gap.Callee);
            json.WriteString("reason", gap.Reason);
            gap.Step.Owner.WriteMembers(json);
            gap.Step.WriteMembers(json);
        });
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title($"Effects of {From.Reference}").Paragraph(
            $"{Counts.Of(Search.Algorithms, "algorithm")} may run. Conditions are not evaluated, so a chain may be one that never runs."
            + (Search.Effects.Count == 0 ? " None says that it throws, fires, queues or runs script." : ""));
        foreach (var kind in Search.Effects.GroupBy(one => one.Effect.Kind))
        {
            document.Heading($"{HeadingOf(kind.Key)} ({kind.Count()})");
            kind.Take(Limit).ToList().ForEach(one => Add(document, one));
            document.More(Limit, kind.Count(), "effect");
        }

        var gaps = Search.Gaps.Take(Limit).Select(gap => (Run[])[new(gap.Callee, Tone.Code), " at ", .. gap.Step.Name, $": {gap.Reason}"]);
        return document.List($"Not followed ({Search.Gaps.Count})", gaps).More(Limit, Search.Gaps.Count, "call");
    }

    private static List<Hop> HopsOf(ReachedEffect one) => [.. one.Chain.Select(Hop.Of), new(one.Effect.Step, one.Effect.Range.Start, null)];

    private static string HeadingOf(EffectKind kind) => kind switch
    {
        EffectKind.Throw => "May throw",
        EffectKind.Fire => "May fire",
        EffectKind.Queue => "May queue",
        _ => "May run script",
    };

    private static string NameOf(StepEffect effect) => effect switch
    {
        { Kind: EffectKind.Script } => $"in {effect.Name}",
        { Name.Length: > 0 } => effect.Name,
        { Kind: EffectKind.Throw } => "an exception that the step does not name",
        { Kind: EffectKind.Fire } => "an event that the step does not name",
        _ => "a task",
    };

    /// <summary>The calls get a line each, and the step that has the effect is shown whole.</summary>
    private void Add(Document document, ReachedEffect one)
    {
        document.Item(0, new Run(NameOf(one.Effect), Tone.Strong));
        foreach (var call in one.Chain)
        {
            document.Item(1, [.. call.From.Name, .. Code is null ? (Run[])[] : ["  ", Code.LineOf(call.From)]]);
        }

        HopsOf(one)[^1].AddTo(document, 1, Code);
    }
}
