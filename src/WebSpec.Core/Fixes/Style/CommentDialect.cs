using System.Text;

namespace WebSpec.Core.Fixes.Style;

/// <summary>What a language makes of the text in its comments, beyond what their delimiters show.</summary>
internal sealed record CommentDialect
{
    public static CommentDialect CSharp { get; } = new() { HasXmlDocs = true };

    public string LineDelimiter { get; init; } = "//";

    /// <summary>Documentation comments are XML or HTML.</summary>
    public bool HasXmlDocs { get; init; }

    /// <summary>As in Java, where <c>\u000a</c> ends a line comment.</summary>
    public bool ExpandsUnicodeEscapes { get; init; }

    /// <summary>How the file is stored, where that is known. A legacy code page lacks most of the specs' symbols.</summary>
    public Encoding? Encoding { get; init; }

    public bool CanStore(string text) =>
        Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding || Encoding.GetString(Encoding.GetBytes(text)) == text;
}
