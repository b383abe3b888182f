using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Links;

/// <summary>What an anchor links to, and what links to it: the answer to <c>refs</c>. A direction that was not asked for is null.</summary>
internal sealed record CrossReferences(Target Target, List<Target>? Outgoing, List<string> OtherLinks, List<Target>? Incoming, int Limit)
    : IAnswer
{
    public const int DefaultLimit = 200;

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="CrossReferences"/> or a <see cref="Miss"/>. The limit is for each direction.</summary>
    public static IAnswer Of(SpecLibrary library, string reference, LinkDirection direction = LinkDirection.Both, int limit = DefaultLimit)
    {
        if (library.ResolveOrName(reference) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, reference);
        }

        var (links, target) = (new SpecLinks(library), Target.Of(spec, anchor));
        (List<Target>? outgoing, List<string> others) = (null, []);
        if (direction != LinkDirection.Incoming)
        {
            (outgoing, others) = links.From(target);
        }

        return new CrossReferences(target, outgoing, others, direction == LinkDirection.Outgoing ? null : links.To(target), limit);
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target.WriteMembers(json);
        if (Outgoing is not null)
        {
            json.WriteNumber("outgoingTotal", Outgoing.Count);
            json.WriteObjects("outgoing", Outgoing.Take(Limit), target => target.WriteMembers(json));
            json.WriteStrings("otherLinks", OtherLinks.Take(Limit));
        }

        if (Incoming is not null)
        {
            json.WriteNumber("incomingTotal", Incoming.Count);
            json.WriteObjects("incoming", Incoming.Take(Limit), target => target.WriteMembers(json));
        }

        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title(Target.Heading).Paragraph(Target.Link);
        AddTo(document, "Links to", Outgoing);
        document.List("Links outside the snapshot", OtherLinks.Take(Limit).Select(url => new Run[] { url }));
        AddTo(document, "Linked from", Incoming);
        return document;
    }

    private void AddTo(Document document, string heading, List<Target>? targets)
    {
        if (targets is [])
        {
            document.Paragraph($"{heading} no anchor.");
        }
        else if (targets is not null)
        {
            document.List($"{heading} ({targets.Count})", targets.Take(Limit).Select(target => target.Line))
                .More(Limit, targets.Count, "anchor");
        }
    }
}
