using WebSpec.Core.Sources;

namespace WebSpec.Tool.Lsp.Documents;

/// <summary>A caret stands between characters, so one at the end of a range is still on it.</summary>
internal static class Carets
{
    public static bool Touches(this TextRange range, int offset) => range.Start <= offset && offset <= range.End;

    public static bool Touches(this TextRange range, TextRange other) => range.Start <= other.End && other.Start <= range.End;
}
