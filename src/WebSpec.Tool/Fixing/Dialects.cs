using WebSpec.Core.Fixes.Style;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Fixing;

/// <summary>What each language makes of the text in its comments.</summary>
internal static class Dialects
{
    public static CommentDialect Of(Language language) =>
        ReferenceEquals(language, Language.CSharp) ? CommentDialect.CSharp
        : language.Extensions.Contains(".java") ? new() { HasXmlDocs = true, ExpandsUnicodeEscapes = true }
        : new() { LineDelimiter = language.Has(Traits.Indented) ? "#" : "//" };
}
