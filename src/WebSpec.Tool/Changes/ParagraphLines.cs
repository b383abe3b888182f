using System.Text.Json;
using WebSpec.Core.Changes;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Changes;

/// <summary>Shows how a section's prose and WebIDL changed, word by word.</summary>
internal static class ParagraphLines
{
    public static IEnumerable<Run> Words(string before, string after) => WordDiff.Of(before, after)
        .SelectMany(part => new Run[] { part.Kept, new(part.Removed, Tone.Removed), new(part.Added, Tone.Added) })
        .Where(part => part.Text.Length > 0);

    public static Document Paragraphs(this Document document, IEnumerable<ParagraphChange> prose, IEnumerable<ParagraphChange> idl) => prose
        .Select(change => (Label: "prose    ", Change: change)).Concat(idl.Select(change => (Label: "WebIDL   ", Change: change)))
        .Aggregate(document, (all, one) => all.Item(0, [new(one.Label, Tone.Warning), .. Words(one.Change.Before, one.Change.After)]));

    public static void WriteParagraphs(this Utf8JsonWriter json, IEnumerable<ParagraphChange> prose, IEnumerable<ParagraphChange> idl)
    {
        json.WriteObjects("prose", prose, Write);
        json.WriteObjects("idl", idl, Write);

        void Write(ParagraphChange change)
        {
            json.WriteString("oldText", change.Before);
            json.WriteString("text", change.After);
        }
    }
}
