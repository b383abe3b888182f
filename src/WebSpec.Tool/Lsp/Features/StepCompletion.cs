using System.Text.RegularExpressions;
using WebSpec.Core;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Matching;
using WebSpec.Core.Sources;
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
        var steps = Upcoming(analysis, line.Start)
            .Where(next => next.Subject.Algorithm.Steps[next.Step].Number.StartsWith(number, StringComparison.Ordinal)).Take(MostItems);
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

    /// <summary>The steps without a comment that follow the last one above. A URL below that comment begins another algorithm.</summary>
    private static IEnumerable<(Subject Subject, int Step)> Upcoming(FileAnalysis analysis, int offset)
    {
        var last = analysis.Steps.LastOrDefault(match => match is { Step: not null, Comment.IsRemark: false }
            && match.Comment.Range.Start < offset && Reaches(Covers.BodyOf(match.Comment.Scope), match.Subject!));
        var around = analysis.Citations.Reverse()
            .Where(cited => cited.Range.End < offset && cited.Scope.Range.Contains(offset) && cited.Scope.Kind != ScopeKind.Type)
            .SelectMany(citation => AlgorithmOutline.SubjectsOf(citation, analysis)).ToList();
        var inMember = around.Where(subject => subject.Citation!.Scope.Kind != ScopeKind.File).ToList();
        var isBelow = (Subject subject) => subject.Citation!.Range.Start > last!.Comment.Range.End;
        IEnumerable<Subject> subjects = last is null ? inMember : [.. around.Where(isBelow), last.Subject!];
        return subjects.DistinctBy(subject => subject.Algorithm)
            .SelectMany(subject => After(subject, analysis, offset), (subject, step) => (subject, step));

        // An algorithm that is cited within a block ends with that block.
        bool Reaches(Scope body, Subject subject) => body.Range.Contains(offset)
            && (subject.Citation?.Scope is not { Kind: ScopeKind.Block or ScopeKind.Function } block || block.Range.Contains(offset));
    }

    private static IEnumerable<int> After(Subject subject, FileAnalysis analysis, int offset)
    {
        var own = analysis.Steps.Where(match => match.Subject?.Algorithm == subject.Algorithm && match.Step is not null
            && !match.Comment.IsRemark && Covers.BodyOf(match.Comment.Scope).Range.Contains(offset)).ToList();
        var first = own.FindLast(match => match.Comment.Range.Start < offset) is { } last ? Implementation.StepsOf(last).Max() + 1 : 0;
        return Enumerable.Range(first, subject.Algorithm.Steps.Count - first).Except(own.SelectMany(Implementation.StepsOf));
    }

    [GeneratedRegex(@"^[ \t]*(?<opener>(?://|#)[ \t]*)(?<word>[a-zA-Z]{0,4})[ \t]*(?<number>[0-9.]*)[ \t]*$")]
    private static partial Regex BegunComment();
}
