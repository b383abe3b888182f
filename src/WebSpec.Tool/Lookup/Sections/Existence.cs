using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Lookup.Sections;

/// <summary>That a reference leads somewhere: the answer to <c>exists</c>.</summary>
/// <param name="Target">Where it leads.</param>
/// <param name="CurrentUrl">Set where it works only through an old id, page or host.</param>
internal sealed record Existence(Target Target, string? CurrentUrl) : IAnswer
{
    public bool IsPositive => true;

    /// <summary>Gives an <see cref="Existence"/> or a <see cref="Miss"/>.</summary>
    public static IAnswer Of(SpecLibrary library, string reference, bool suggest = true) => library.Resolve(reference) switch
    {
        { Spec: { } spec, Anchor: { } anchor } found => new Existence(Target.Of(spec, anchor), found.CurrentUrl),
        { Status: ReferenceStatus.WholeSpec } whole when library.Find(whole.SpecName) is { } entry =>
            new Existence(Target.Of(entry.Info), whole.CurrentUrl),
        _ => Misses.OfReference(library, reference, suggest),
    };

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteString("spec", Target.Spec);
        json.WriteString("anchor", Target.Anchor);
        json.WriteString("url", Target.Url);
        json.WriteStringIfAny("currentUrl", CurrentUrl);
        json.WriteEndObject();
    }

    public Document ToDocument() =>
        new Document().Paragraph(new Run("found", Tone.Good), ": ", Target.Link, CurrentUrl is null ? "" : $", now at {CurrentUrl}");
}
