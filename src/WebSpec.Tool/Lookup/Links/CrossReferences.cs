using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup.Calls;

namespace WebSpec.Tool.Lookup.Links;

/// <summary>What an anchor links to, and what links to it: the answer to <c>refs</c>. A direction that was not asked for is null.</summary>
internal sealed record CrossReferences(Target Target, List<Target>? Outgoing, List<string> OtherLinks, List<Target>? Incoming, int Limit)
    : IAnswer
{
    public const int DefaultLimit = 200;

    /// <summary>Gives the links in one anchor's steps to another.</summary>
    public required Func<Target, Target, List<StepLink>> StepLinks { get; init; }

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="CrossReferences"/> or a <see cref="Miss"/>. The limit is for each direction.</summary>
    public static IAnswer Of(SpecLibrary library, string reference, LinkDirection direction = LinkDirection.Both, int limit = DefaultLimit)
    {
        if (library.ResolveOrName(reference) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, reference);
        }

        var table = new CallTable(library);
        var (links, target) = (table.Links, Target.Of(spec, anchor));
        (List<Target>? outgoing, List<string> others) = (null, []);
        if (direction != LinkDirection.Incoming)
        {
            (outgoing, others) = links.From(target);
        }

        return new CrossReferences(target, outgoing, others, direction == LinkDirection.Outgoing ? null : links.To(target), limit)
        {
            StepLinks = (from, to) =>
            [
                .. table.In(from).Where(link => link.Target?.Reference == to.Reference).GroupBy(link => link.From)
                    .Select(ofStep => ofStep.MaxBy(link => link.Use)!),
            ],
        };
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target.WriteMembers(json);
        if (Outgoing is not null)
        {
            json.WriteNumber("outgoingTotal", Outgoing.Count);
            json.WriteObjects("outgoing", Outgoing.Take(Limit), other => WriteOther(json, other, StepLinks(Target, other)));
            json.WriteStrings("otherLinks", OtherLinks.Take(Limit));
        }

        if (Incoming is not null)
        {
            json.WriteNumber("incomingTotal", Incoming.Count);
            json.WriteObjects("incoming", Incoming.Take(Limit), other => WriteOther(json, other, StepLinks(other, Target)));
        }

        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title(Target.Heading).Paragraph(Target.Link);
        AddTo(document, "Links to", Outgoing, other => StepLinks(Target, other));
        document.List("Links outside the snapshot", OtherLinks.Take(Limit).Select(url => new Run[] { url }));
        AddTo(document, "Linked from", Incoming, other => StepLinks(other, Target));
        return document;
    }

    private static void WriteOther(Utf8JsonWriter json, Target other, List<StepLink> links)
    {
        other.WriteMembers(json);
        json.WriteString("use", links.Select(link => link.Use).DefaultIfEmpty().Max().Name());
        json.WriteObjects("steps", links, link =>
        {
            link.From.WriteMembers(json);
            json.WriteString("use", link.Use.Name());
        });
    }

    /// <summary>Such as <c>call in step 4, 7.1; mention in step 2</c>.</summary>
    private static string UsesIn(List<StepLink> links) => links.Count == 0 ? "mention" : string.Join("; ", links
        .GroupBy(link => link.Use).OrderByDescending(same => same.Key).Select(same => same.All(link => link.From.Algorithm.IsSentence)
            ? same.Key.Name()
            : $"{same.Key.Name()} in step {string.Join(", ", same.Select(link => link.From.Step.Number).Distinct())}"));

    private void AddTo(Document document, string heading, List<Target>? targets, Func<Target, List<StepLink>> linksOf)
    {
        if (targets is [])
        {
            document.Paragraph($"{heading} no anchor.");
        }
        else if (targets is not null)
        {
            var lines = targets.Take(Limit).Select(other => (Run[])[.. other.Line, new($"  ({UsesIn(linksOf(other))})", Tone.Faint)]);
            document.List($"{heading} ({targets.Count})", lines).More(Limit, targets.Count, "anchor");
        }
    }
}
