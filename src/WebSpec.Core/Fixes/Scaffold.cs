using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Steps;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Fixes.Urls;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Fixes;

/// <summary>Writes an algorithm's URL and steps as comments in a file's style, for a member that is still to be written.</summary>
internal sealed class Scaffold(FileAnalysis analysis, CommentDialect dialect)
{
    private readonly FileStyle _style = new(analysis, dialect);

    /// <summary>The lines have no indentation, but leave room for that of the file's step comments.</summary>
    /// <param name="spec">The spec.</param>
    /// <param name="cited">The anchor whose URL to write.</param>
    /// <param name="algorithm">One of its lists.</param>
    /// <param name="withLabel">Puts the list's label above, to tell it from the anchor's others.</param>
    public string Write(Spec spec, Anchor cited, Algorithm algorithm, bool withLabel)
    {
        var model = _style.Models.FirstOrDefault(match => !match.Comment.Lines[0].IsHeader)?.Comment;
        var indent = model is null ? "" : _style.Text.IndentAt(model.Range.Start);
        var form = StepWriter.FormAmongCode(_style, model) with { Indent = indent };
        var steps = new StepWriter(_style, null, form, "\n")
            .WriteTodos(algorithm, Enumerable.Range(0, algorithm.Steps.Count), levelOfBlock: 1);
        var plain = CommentForm.Plain(dialect, "");
        string[] label = withLabel && algorithm.Label.Length > 0 ? [$"{plain.Opener}({plain.Escape(algorithm.Label)})"] : [];
        var unindented = steps.Split('\n').Select(line => line.Substring(Math.Min(indent.Length, line.Length)));
        return string.Join("\n", label.Concat(Citation(spec, cited, plain)).Concat(unindented));
    }

    private IEnumerable<string> Citation(Spec spec, Anchor anchor, CommentForm plain)
    {
        var style = _style.Citations ?? CitationStyle.Plain(plain);

        // A line from within a block comment or a docstring could not stand alone.
        var form = style.Form.Kind == CommentKind.Line ? style.Form : plain;
        var (url, element) = (style.Write(spec, anchor, form), form.IsXml ? style.Element : "");
        string[] lines = element.Length == 0 ? [url]
            : style.IsOneLine ? [$"<{element}>{url}</{element}>"]
            : [$"<{element}>", url, $"</{element}>"];
        return lines.Select(line => form.Opener + line);
    }
}
