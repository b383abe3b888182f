using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>Writes new step comments.</summary>
/// <param name="Style">The file's habits.</param>
/// <param name="Scope">Whose habits come first; null for the file's.</param>
/// <param name="Form">The kind of comment, and its indentation.</param>
/// <param name="LineBreak">What separates lines.</param>
internal sealed record StepWriter(FileStyle Style, Scope? Scope, CommentForm Form, string LineBreak)
{
    private const int SubstepIndent = 3;

    /// <summary>A writer for the line at an offset, which follows the nearest step comment above.</summary>
    public static StepWriter Near(FileStyle style, int offset)
    {
        var own = style.Models.Where(match => match.Comment.Scope.Body.Range.Contains(offset)).ToList();
        var model = own.LastOrDefault(match => match.Comment.Range.Start < offset) ?? own.FirstOrDefault();
        var form = FormAmongCode(style, (model ?? style.Models.FirstOrDefault(match => !match.Comment.Lines[0].IsHeader))?.Comment);
        return new(style, model?.Comment.Scope, form with { Indent = style.Text.IndentAt(offset) }, style.Text.LineBreakAt(offset));
    }

    /// <summary>The form of a comment like the model that stands on its own between statements.</summary>
    public static CommentForm FormAmongCode(FileStyle style, StepComment? model) =>
        model is not null && style.FormOf(model.Lines[0]) is { IsDoc: false } form
            && (form.Kind == CommentKind.Line || (form.Kind == CommentKind.Block && form.Closer.Length > 0))
            ? form
            : CommentForm.Plain(style.Dialect, "");

    /// <summary>The comment's lines, with their indentation and without a final line break.</summary>
    /// <param name="algorithm">The list.</param>
    /// <param name="step">An index into it.</param>
    /// <param name="isTodo">Marks the step as not implemented.</param>
    /// <param name="depth">How many levels the step is below the other comments of its block.</param>
    public string Write(Algorithm algorithm, int step, bool isTodo, int depth = 0)
    {
        var (tree, markers) = (StepTree.Of(algorithm), Style.MarkersIn(Scope));

        // Nothing else would show which list a restarted number is in.
        var inset = new string(' ', markers is { IsRelative: true, IsLettered: false } ? Math.Max(0, depth) * SubstepIndent : 0);
        return Write(inset, markers.Write(tree.PathOf(step), isTodo) + " ", Style.Quotes.Write(tree, step, Form));
    }

    /// <summary>A run of steps as <c>TODO</c> comments, each branch under its condition.</summary>
    public string WriteTodos(Algorithm algorithm, IEnumerable<int> steps, int levelOfBlock)
    {
        var comments = new List<string>();
        foreach (var step in steps)
        {
            if (Form.Seal(Style.Quotes.Spell(algorithm.Steps[step].Branch, Form)).Trim().TrimEnd('.', ':') is { Length: > 0 } condition)
            {
                // Directly below a step, the condition would read as more of its text.
                comments.AddRange(Form.Closer.Length == 0 ? [(Form.Indent + Form.Margin).TrimEnd()] : []);
                comments.Add(Write("", "Case ", condition + ":"));
            }

            comments.Add(Write(algorithm, step, isTodo: true, StepTree.Of(algorithm).PathOf(step).Length - levelOfBlock));
        }

        return string.Join(LineBreak, comments);
    }

    private string Write(string inset, string head, string text)
    {
        var wrapping = Style.WrappingIn(Scope);
        var first = Form.Indent + Form.Opener + inset + head;
        var further = Form.Indent + Form.Margin + inset + new string(' ', wrapping.Hang ?? head.Length);
        var lines = LineFiller.Fill(
            CommentForm.SealEnd(text, touchesCloser: false),
            wrapping.Width - SourceLines.WidthOf(first),
            wrapping.Width - SourceLines.WidthOf(further),
            Form.Closer.Length);
        return (first + string.Join(LineBreak + further, lines)).TrimEnd() + Form.Closer;
    }
}
