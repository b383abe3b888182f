namespace WebSpec.Tool.Answers;

/// <summary>Results quote specs and sources, which must not be able to break a line or steer the terminal.</summary>
internal static class Printable
{
    public static string Line(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)) : text;

    public static string Lines(string text) => string.Join('\n', text.Split('\n').Select(Line));
}
