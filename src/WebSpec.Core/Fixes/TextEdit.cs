using System.Text;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes;

/// <summary>New text for a range of the analysed text.</summary>
internal readonly record struct TextEdit(TextRange Range, string NewText)
{
    public static TextEdit Insert(int offset, string text) => new(new TextRange(offset, offset), text);

    /// <summary>Applies edits that do not overlap. Insertions at one offset keep their order.</summary>
    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        var (result, next) = (new StringBuilder(text.Length), 0);
        foreach (var edit in edits.OrderBy(edit => edit.Range.Start).ThenBy(edit => edit.Range.End))
        {
            result.Append(text, next, edit.Range.Start - next).Append(edit.NewText);
            next = edit.Range.End;
        }

        return result.Append(text, next, text.Length - next).ToString();
    }
}
