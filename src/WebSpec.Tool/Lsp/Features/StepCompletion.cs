using System.Text.RegularExpressions;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Completes a comment that has just been begun to the whole of the next step, or of one soon after it.</summary>
internal static partial class StepCompletion
{
    private const int MostItems = 8;
    private const int LongestLabel = 100;

    /// <summary>Null where the caret is not at the start of a comment within a cited algorithm.</summary>
    public static CompletionList? At(OpenDocument open, Position position, Workspace workspace, CancellationToken cancellation)
    {
        var (text, caret) = (open.Text, open.Text.OffsetOf(position));
        var line = text.LineAt(caret);
        var begun = BegunComment().Match(text.Value, line.Start, caret - line.Start);
        if (!begun.Success || open.Language is null || !text.Value.AsSpan(caret, line.End - caret).IsWhiteSpace())
        {
            return null;
        }

        var (opener, word, number) = (begun.Groups["opener"], begun.Groups["word"].Value, begun.Groups["number"].Value.TrimEnd('.'));
        if (opener.Value.StartsWith('#') != open.Language.Has(Traits.Indented)
            || !"step".StartsWith(word, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        // The comment that is being typed is neither a step that is done, nor a sample of the file's style.
        var document = workspace.Check(open, cancellation);
        var others = document.Analysis.Steps.Where(match => !line.Touches(match.Comment.Range.Start));
        var analysis = document.Analysis with { Steps = [.. others] };
        var fixes = document.FixesOf(analysis);
        var steps = new NextSteps(analysis, line.Start).Starting(number).Take(MostItems);
        return CompletionList.Ranked(steps.Select(next => ItemOf(next.Subject, next.Step, fixes, text, opener, new(caret, line.End))));
    }

    private static CompletionItem ItemOf(Subject subject, int step, FileFixes fixes, DocumentText text, Group opener, TextRange rest)
    {
        var comment = fixes.StepCommentAt(opener.Index, subject.Algorithm, step);

        // Clients match an item against the text that it replaces, and some only from the start of a word.
        var kept = comment.StartsWith(opener.Value, StringComparison.Ordinal) ? opener.Length : 0;
        var (start, written) = (opener.Index + kept, comment[kept..]);
        var firstLine = written.Split('\r', '\n')[0];
        var typed = text.Value[start..rest.Start];
        return new(
            firstLine.Length <= LongestLabel ? firstLine : Wording.Quote(firstLine, LongestLabel)[1..^1],
            CompletionItemKind.Text,
            $"Step {subject.Algorithm.Steps[step].Number} of {Wording.NameOf(subject)}",
            firstLine.StartsWith(typed, StringComparison.OrdinalIgnoreCase) ? firstLine : $"{typed} {firstLine}",
            new(text.RangeOf(new(start, rest.End)), written));
    }

    [GeneratedRegex(@"^(?>[ \t]*(?<opener>(?://|#)[ \t]*)(?<word>[a-zA-Z]{0,4})[ \t]*(?<number>[0-9.]*)[ \t]*)$")]
    private static partial Regex BegunComment();
}
