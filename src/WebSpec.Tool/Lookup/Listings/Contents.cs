using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Listings;

/// <summary>A spec's sections in document order: the answer to <c>list</c>. A chapter has depth 1.</summary>
internal sealed record Contents(SpecInfo Spec, IReadOnlyList<(Target Section, int Depth)> Sections) : IAnswer
{
    public bool IsPositive => true;

    /// <summary>Gives a <see cref="Contents"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Of(SpecLibrary library, string spec, int maxDepth)
    {
        if (library.FindKnown(spec)?.Entry is not { } entry)
        {
            return Misses.OfSpec(library, spec);
        }

        var index = entry.Lookup();
        var depths = new Dictionary<string, int>();
        List<(Target, int)> sections = [];
        for (var number = 0; number < index.AnchorCount; number++)
        {
            if (index[number] is { Anchor: { Kind: AnchorKind.Section } section } indexed
                && (depths[section.Id] = depths.GetValueOrDefault(section.ParentId ?? "") + 1) <= maxDepth)
            {
                sections.Add((Target.Of(entry.Info, indexed), depths[section.Id]));
            }
        }

        return new Contents(entry.Info, sections);
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteString("spec", Spec.Name);
        json.WriteString("title", Spec.Title);
        json.WriteString("url", Spec.Url);
        json.WriteString("date", Spec.Date);
        json.WriteObjects("sections", Sections, entry =>
        {
            entry.Section.WriteMembers(json);
            json.WriteNumber("depth", entry.Depth);
        });
        json.WriteEndObject();
    }

    public Document ToDocument() => Sections.Aggregate(
        new Document().Title(Target.Of(Spec).Heading).Paragraph(new Run($"{Spec.Url}  {Spec.Date}".TrimEnd(), Tone.Faint)),
        (document, entry) => document.Item(entry.Depth - 1, entry.Section.Heading, "  ", entry.Section.Link));
}
