using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Idl;

/// <summary>The WebIDL of an interface or member: the answer to <c>idl</c>.</summary>
/// <param name="Definitions">What has the name.</param>
/// <param name="Total">How many there are without the limit.</param>
/// <param name="Partials">The sections, in any spec, that add members to it.</param>
internal sealed record IdlDefinitions(IReadOnlyList<(Target Target, string Idl)> Definitions, int Total, IReadOnlyList<Target> Partials)
    : IAnswer
{
    public bool IsPositive => true;

    /// <summary>Gives an <see cref="IdlDefinitions"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Of(SpecLibrary library, string nameOrReference, string? spec, int limit)
    {
        if (library.AllOrNamed(spec) is not { } entries)
        {
            return Misses.OfSpec(library, spec!);
        }

        if (nameOrReference.Contains('#'))
        {
            return library.Resolve(nameOrReference) switch
            {
                { Spec: { } home, Anchor: { Idl.Length: > 0 } anchor } =>
                    new IdlDefinitions([(Target.Of(home, anchor), anchor.Idl)], 1, []),
                { Anchor: not null } => new Miss($"{nameOrReference} has no WebIDL. 'webspec query' shows its text.", []),
                _ => Misses.OfReference(library, nameOrReference),
            };
        }

        var found = IdlNames.Find(entries, library.Entries, nameOrReference);
        List<Target> partials = [.. entries.SelectMany(entry => entry.TargetsWith(IndexTerms.PartOf(nameOrReference)))];
        if (found.Count + partials.Count == 0)
        {
            var names = entries.SelectMany(entry => entry.Targets()).Where(target => target.Kind == AnchorKind.Idl);
            return new Miss(
                $"No WebIDL defines '{nameOrReference}'.",
                [.. Misses.Near(IndexTerms.NameIn(nameOrReference), names.Select(target => IndexTerms.NameIn(target.Title)))]);
        }

        var definitions = found.WithoutTwins(library).Select(entry => (entry.Target, entry.Anchor.Idl)).ToList();
        return new IdlDefinitions([.. definitions.Take(limit)], definitions.Count, partials);
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteNumber("total", Total);
        json.WriteObjects("definitions", Definitions, definition =>
        {
            definition.Target.WriteMembers(json);
            json.WriteString("idl", definition.Idl);
        });
        json.WriteObjects("partials", Partials, partial => partial.WriteMembers(json));
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document();
        foreach (var (target, idl) in Definitions)
        {
            document.Heading(target.Heading).Paragraph(target.Link, "  ", new Run(target.Url, Tone.Faint));
            if (idl.Length > 0)
            {
                document.Code("webidl", idl);
            }
        }

        return document.More(Definitions.Count, Total, "definition").List("Partial definitions", Partials.Select(partial => partial.Line));
    }
}
