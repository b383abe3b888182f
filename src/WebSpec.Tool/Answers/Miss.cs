using System.Text.Json;

namespace WebSpec.Tool.Answers;

/// <summary>The answer where what was asked for is not there.</summary>
/// <param name="Reason">In whole sentences.</param>
/// <param name="Suggestions">Near names, best first, each ready to be asked for instead.</param>
internal sealed record Miss(string Reason, IReadOnlyList<string> Suggestions) : IAnswer
{
    public bool IsPositive => false;

    public string Message => Suggestions.Count == 0 ? Reason : $"{Reason} Did you mean {string.Join(" or ", Suggestions)}?";

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", false);
        json.WriteString("reason", Reason);
        json.WriteStrings("suggestions", Suggestions);
        json.WriteEndObject();
    }

    public Document ToDocument() => new Document().Paragraph(Message);
}
