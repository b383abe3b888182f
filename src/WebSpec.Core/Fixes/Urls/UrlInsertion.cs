using System.Text.RegularExpressions;
using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Urls;

/// <summary>SPEC005 and the refactoring that cites a member: puts a URL where the file's author would.</summary>
internal sealed class UrlInsertion(FileStyle style)
{
    private const int MostOffered = 5;

    /// <summary>A run of <c>///</c> lines, or a <c>/** */</c> block, from the start of its first line.</summary>
    private static readonly Regex DocComment =
        new(@"(?<=^|[\r\n])[ \t]*(?:(?:///(?!/)[^\r\n]*(?:(?:\r\n?|\n)[ \t]*(?=///))?)+|/\*\*(?!/)[\s\S]*?\*/)");

    private readonly string _text = style.Text;

    /// <param name="suggestions">The anchors to offer.</param>
    /// <param name="member">What they would cover.</param>
    /// <param name="firstStep">Where the URL goes if the steps are in no declaration.</param>
    public IEnumerable<Fix> Of(IReadOnlyList<Suggestion> suggestions, Scope member, StepComment? firstStep) =>
        suggestions.Take(MostOffered).Select(suggestion =>
        {
            var title = $"Cite {UrlText.NameOf(suggestion.Spec, suggestion.Anchor)}";
            var hazard = suggestion.IsCertain ? null : Hazard.UncertainAnchor;
            return new Fix(FixKind.InsertUrl, title, [Insert(suggestion, member, firstStep)], hazard);
        });

    private TextEdit Insert(Suggestion suggestion, Scope member, StepComment? firstStep)
    {
        var plain = CommentForm.Plain(style.Dialect, "");
        var headerStart = Math.Min(member.Range.Start, member.DeclarationStart);
        var doc = DocComment.Matches(_text.Between(headerStart, member.DeclarationStart)).Cast<Match>().LastOrDefault();
        var docRange = doc is null ? (TextRange?)null : new TextRange(headerStart + doc.Index, headerStart + doc.Index + doc.Length);
        var habit = style.Citations ?? (doc is not null && doc.Value.Contains("</summary>")
            ? CitationStyle.Plain(plain with { IsDoc = true }) with { Element = "summary" }
            : CitationStyle.Plain(plain));
        var citing = new Citing(habit, suggestion);

        // A documentation comment, or a line of a longer block, cannot stand just anywhere.
        var standalone = habit.Form is { IsDoc: false } and ({ Kind: CommentKind.Line } or { Kind: CommentKind.Block, Closer.Length: > 0 })
            ? habit.Form
            : plain;
        if (firstStep is not null && (member.Kind is ScopeKind.File or ScopeKind.Type || member.Name.Length == 0))
        {
            return Above(firstStep.Lines[0].Comment.Range.Start, citing, standalone);
        }

        var byHabit = habit.IsInBody ? InBody(member, citing, standalone)
            : !habit.Form.IsDoc ? null
            : docRange is { } range ? InDoc(range, citing)
            : NewDoc(member.DeclarationStart, citing);
        var top = docRange is { } above ? above.Start + _text.IndentAt(above.Start).Length : member.DeclarationStart;
        return byHabit ?? Above(top, citing, standalone);
    }

    private TextEdit Above(int offset, Citing citing, CommentForm form)
    {
        if (_text.BeginsLine(offset) || style.Dialect.LineDelimiter != "//")
        {
            return LinesAbove(offset, form.Opener + citing.In(form) + form.Closer);
        }

        var block = form with { Kind = CommentKind.Block };
        return _text[offset] == '/'
            ? LinesAbove(offset, form.Opener + citing.In(form) + form.Closer)
            : TextEdit.Insert(offset, $"/* {citing.In(block)} */ ");
    }

    private TextEdit LinesAbove(int offset, params string[] lines) => TextEdit.Insert(
        _text.StartOfLine(offset), string.Concat(lines.Select(line => _text.IndentAt(offset) + line + _text.LineBreakAt(offset))));

    private TextEdit? InBody(Scope member, Citing citing, CommentForm form)
    {
        var afterBrace = member.BodyStart + 1;
        if (afterBrace >= _text.Length || _text[member.BodyStart] != '{' || !_text.EndsLine(afterBrace))
        {
            return null;
        }

        var comment = form.Opener + citing.In(form) + form.Closer;
        var model = style.Analysis.Citations.FirstOrDefault(citation => citation.Line is { IsHeader: false, Scope.Kind: ScopeKind.Member });
        if (model is not null && _text.EndOfLine(model.Scope.BodyStart) > model.Range.Start
            && model.Scope.BodyStart < model.Line.Comment.Range.Start)
        {
            return TextEdit.Insert(afterBrace, (_text[model.Scope.BodyStart + 1] == ' ' ? " " : "") + comment);
        }

        var first = afterBrace;
        while (first < _text.Length - 1 && char.IsWhiteSpace(_text[first]))
        {
            first++;
        }

        return _text[first] == '}' ? null : LinesAbove(first, comment);
    }

    private TextEdit? NewDoc(int declaration, Citing citing)
    {
        var (form, element) = (citing.Habit.Form, citing.Habit.Element);
        var url = citing.In(form);
        string[] lines = element.Length == 0 ? [url]
            : citing.Habit.IsOneLine ? [$"<{element}>{url}</{element}>"]
            : [$"<{element}>", url, $"</{element}>"];
        return !_text.BeginsLine(declaration) ? null
            : form.Kind == CommentKind.Line ? LinesAbove(declaration, [.. lines.Select(line => form.Opener + line)])
            : form.Closer.Length > 0 && lines.Length == 1 ? LinesAbove(declaration, $"/** {lines[0]} */")
            : LinesAbove(declaration, ["/**", .. lines.Select(line => " * " + line), " */"]);
    }

    /// <summary>Null where the comment has no place for it: a summary beside <c>inheritdoc</c> would hide the inherited one.</summary>
    private TextEdit? InDoc(TextRange doc, Citing citing)
    {
        var (comment, element) = (doc.Of(_text), citing.Habit.Element);
        var isBlock = comment.TrimStart().StartsWith("/*", StringComparison.Ordinal);
        var form = citing.Habit.Form with { Kind = isBlock ? CommentKind.Block : CommentKind.Line };
        var url = citing.In(form);
        var newLine = _text.LineBreakAt(doc.Start) + _text.IndentAt(doc.Start) + (isBlock ? " * " : "/// ");
        var close = element.Length == 0 ? -1 : comment.LastIndexOf($"</{element}>", StringComparison.Ordinal);
        if (close < 0)
        {
            var end = doc.Start + (isBlock ? comment.Substring(0, comment.Length - 2) : comment).TrimEnd().Length;
            return element == "summary"
                ? null
                : TextEdit.Insert(end, newLine + (element.Length == 0 ? url : $"<{element}>{url}</{element}>"));
        }

        close += doc.Start;
        var lineStart = _text.StartOfLine(close);
        var before = _text.Between(lineStart, close);
        if (before.Trim() is "///" or "*" or "")
        {
            return TextEdit.Insert(lineStart, before + url + _text.LineBreakAt(close));
        }

        // An element on one line is opened up.
        var open = before.LastIndexOf($"<{element}>", StringComparison.Ordinal);
        var start = open < 0 ? close : lineStart + open + element.Length + 2;
        var own = _text.Between(start, close).Trim();
        return new TextEdit(new TextRange(start, close), (own.Length > 0 ? newLine + own : "") + newLine + url + newLine);
    }

    private sealed record Citing(CitationStyle Habit, Suggestion Suggestion)
    {
        public string In(CommentForm form) => Habit.Write(Suggestion.Spec, Suggestion.Anchor, form);
    }
}
