using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>A check mark after each matching step, and a warning sign after each that is reported as drifted.</summary>
internal static class InlayHints
{
    public static List<InlayHint> In(CheckedDocument document, LineRange range)
    {
        var (text, shown) = (document.Text, document.Text.OffsetsOf(range));
        var matching = document.Analysis.EditorFindings().Where(finding => finding.Rule == Rule.MatchingStep);
        var drifted = document.Findings.Select(reported => reported.Finding).Where(finding => finding.IsDrift);
        return
        [
            .. from finding in matching.Concat(drifted)
               let offset = EndOf(finding.Match!.Comment, text)
               where shown.Touches(offset)
               orderby offset
               select new InlayHint(text.PositionOf(offset), finding.Rule == Rule.MatchingStep ? "✓" : "⚠", finding.Message),
        ];
    }

    /// <summary>After the comment's closing delimiter, where that is on the step's last line.</summary>
    private static int EndOf(StepComment comment, DocumentText text)
    {
        var last = comment.Lines[^1];
        var closesHere = last.Comment.Range.End <= text.LineAt(last.Content.End).End;
        return closesHere ? text.Value.AsSpan(0, last.Comment.Range.End).TrimEnd().Length : last.Content.End;
    }
}
