using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Links;

/// <summary>An answer of <c>graph</c>.</summary>
internal interface IDrawing : IAnswer
{
    string ToMermaid();

    string ToDot();
}

/// <summary>Makes a text fit to stand between a drawing's quotation marks.</summary>
internal static class DrawingText
{
    public static string ForMermaid(string text) => string.Concat(Printable.Line(text)
        .Select(character => character is '"' or '#' or '<' or '>' or '&' or '`' or '%' or '\\' ? $"#{(int)character};" : $"{character}"));

    public static string ForDot(string text) =>
        Printable.Line(text).Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal);
}
