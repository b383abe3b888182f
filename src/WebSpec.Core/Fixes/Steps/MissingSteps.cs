using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Safety;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>SPEC008: finds a place among the existing comments for each step that has none.</summary>
internal sealed class MissingSteps(FileStyle style, Implementation implementation)
{
    private readonly string _text = style.Text;
    private readonly StepTree _tree = implementation.Subject.Tree;

    /// <summary>The comments to go by, in the spec's order. A remark about a step may stand anywhere, so those come last.</summary>
    private readonly List<Judgement> _commented =
    [
        .. implementation.Matches.Where(match => match.StepIndex >= 0)
            .GroupBy(match => match.Comment is { IsRemark: false, OwnCitation: null }).OrderByDescending(group => group.Key).First()
            .OrderBy(match => match.StepIndex),
    ];

    public IEnumerable<Fix> Insert()
    {
        var missing = Enumerable.Range(0, _tree.Count).Where(step => implementation.States[step] == StepState.Missing).ToList();
        var edits = missing.GroupBy(PlaceOf).Select(run => Write(run.Key, run)).ToList();
        var title = missing.Count == 1
            ? $"Insert step {_tree.Algorithm.Steps[missing[0]].Number} as a TODO comment"
            : $"Insert the {missing.Count} missing steps as TODO comments";
        var hazard = NumberOrder.StandsInWayOf(implementation) ? Hazard.NumberInUse : null;

        // A new line would end a C macro.
        return edits.Exists(edit => IsInMacro(edit.Range.Start)) ? [] : [new Fix(FixKind.InsertSteps, title, edits, hazard)];
    }

    private bool IsInMacro(int offset)
    {
        var line = _text.StartOfLine(offset) == offset ? _text.StartOfLineAbove(offset) : offset;
        return line >= 0 && LineFiller.SplicesLines(_text.TrimmedLine(line));
    }

    private Place PlaceOf(int step)
    {
        var parent = _tree.ParentOf(step);
        var family = _commented.FindAll(match => parent < 0 || _tree.IsWithin(match.StepIndex, parent));
        if (family.Count == 0)
        {
            return PlaceOf(parent);
        }

        var before = family.FindLast(match => match.StepIndex < step);
        var sibling = family.FindLast(match => match.StepIndex < step && _tree.ParentOf(match.StepIndex) == parent);
        if (family.Find(match => match.StepIndex > step) is { } after)
        {
            return Above(after, LevelOf(after) - _tree.PathOf(step).Length, before, sibling);
        }

        return before!.StepIndex == parent || IsInText(before.Comment) ? Below(before) : AfterCodeOf(sibling ?? before, before);
    }

    private int LevelOf(Judgement match) => _tree.PathOf(match.StepIndex).Length;

    /// <summary>Whether the comment is part of a documentation comment, or of a block that lists steps.</summary>
    private bool IsInText(StepComment comment)
    {
        var line = comment.Lines[0];
        return line.IsHeader || style.FormOf(line) is { Kind: not CommentKind.Line, Closer: "" }
            || line.Comment.Range.End > _text.EndOfLine(comment.Range.End);
    }

    private bool IsLineOfDoc(CommentLine line) => line is { IsDoc: true, IsHeader: true } && style.FormOf(line).Kind == CommentKind.Line;

    /// <summary>
    /// Above a later step's comment or, where that is a substep in a block of its own, above the statement that opens the block.
    /// </summary>
    private Place Above(Judgement after, int levelsOut, Judgement? before, Judgement? sibling)
    {
        var first = after.Comment.Lines[0];
        var place = new Place(_text.StartOfLine(first.Content.Start), IsBelowLine: false, after, LevelOf(after));
        if (place.Offset > first.Comment.Range.Start || IsLineOfDoc(first))
        {
            return place with { IsWithinComment = true };
        }

        var floor = Math.Max(implementation.Subject.Citation?.Range.End ?? 0, before?.Comment.Range.End ?? 0);
        floor = floor < place.Offset ? floor : 0;
        var home = sibling?.Comment.Scope;
        for (var scope = first.Scope; levelsOut-- > 0 && scope.Kind == ScopeKind.Block && scope != home; scope = scope.Parent!)
        {
            // A statement that an earlier step's comment stands on is that step's.
            var start = StartOfStatement(scope);
            var isFree = start > floor && (before is null || _text.StartOfLineAbove(start) > floor);
            place = isFree ? place with { Offset = start, Level = place.Level - 1 } : place;
        }

        return place with { Offset = AboveIntroduction(place.Offset, floor) };
    }

    private int StartOfStatement(Scope block)
    {
        var line = _text.StartOfLine(block.Range.Start);
        var indent = _text.IndentAt(line).Length;
        if (!_text.BeginsLine(block.Range.Start))
        {
            return line;
        }

        do
        {
            line = _text.StartOfLineAbove(line);
        }
        while (line > 0 && _text.IndentAt(line).Length > indent);
        return line;
    }

    /// <summary>A note that leads into a step stays with it.</summary>
    private int AboveIntroduction(int line, int floor)
    {
        var top = line;
        while (_text.StartOfLineAbove(top) is >= 0 and var above
            && _text.TrimmedLine(above).StartsWith(style.Dialect.LineDelimiter, StringComparison.Ordinal))
        {
            if (above <= floor || style.Analysis.Citations.Any(citation => citation.Line.LineStart == above))
            {
                return line;
            }

            top = above;
        }

        return top;
    }

    /// <summary>Directly below a comment and the notes that follow it.</summary>
    private Place Below(Judgement match)
    {
        var comment = match.Comment;
        var last = comment.Lines[comment.Lines.Count - 1];
        var end = _text.EndOfLine(last.Content.End);
        var isWithin = end < last.Comment.Range.End || IsLineOfDoc(last);
        if (!isWithin && _text.BeginsLine(last.Comment.Range.Start))
        {
            var next = style.Analysis.Steps.FirstOrDefault(other => other.Comment.Range.Start > end)?.Comment.Lines[0];
            var notes = style.Analysis.Lines.SkipWhile(line => line.Content.Start <= end).TakeWhile(line => line.Continues && line != next);
            end = notes.Select(line => _text.EndOfLine(line.Content.End)).DefaultIfEmpty(end).Last();
        }

        return new Place(end, IsBelowLine: true, match, LevelOf(match)) { IsWithinComment = isWithin };
    }

    /// <summary>After the code of the last step of a list: above the block's next step comment, or at the block's end.</summary>
    private Place AfterCodeOf(Judgement last, Judgement lastSubstep)
    {
        var (scope, from) = (last.Comment.Scope, Math.Max(last.Comment.Range.End, lastSubstep.Comment.Range.End));
        var next = style.Analysis.Steps.FirstOrDefault(other =>
            other.Comment.Range.Start > from && other.Comment.Scope == scope && other.Subject == last.Subject
                && other.StepIndex > last.StepIndex);
        var end = next is null ? scope.Range.End : AboveIntroduction(_text.StartOfLine(next.Comment.Lines[0].Comment.Range.Start), from);
        end = SkipBackOverSpace(end);
        var closesBlock = next is null && _text.TrimmedLine(end).StartsWith("}", StringComparison.Ordinal)
            && _text.IndentAt(end).Length < _text.IndentAt(last.Comment.Range.Start).Length;
        end = closesBlock ? SkipBackOverSpace(_text.StartOfLine(end)) : end;
        var isOpenEnded = next is not null || closesBlock || _text[end - 1] != '}' || _text[Math.Min(scope.BodyStart, end - 1)] != '{';
        return end >= from && isOpenEnded && _text.EndsLine(end) && scope.Kind is not (ScopeKind.Type or ScopeKind.File)
            ? new Place(_text.EndOfLine(end), IsBelowLine: true, last, LevelOf(last)) { FollowsCode = end > _text.EndOfLine(from) }
            : Below(lastSubstep);
    }

    private int SkipBackOverSpace(int offset)
    {
        while (offset > 0 && char.IsWhiteSpace(_text[offset - 1]))
        {
            offset--;
        }

        return offset;
    }

    private TextEdit Write(Place place, IEnumerable<int> steps)
    {
        var model = place.Model.Comment;
        var form =
            StepWriter.FormAmongCode(style, model) with { Indent = _text.IndentAt(place.IsBelowLine ? model.Range.Start : place.Offset) };
        if (place.IsWithinComment && style.FormOf(model.Lines[0]) is var own)
        {
            form = own with { Opener = own.Margin, Closer = "" };
        }

        var lineBreak = _text.LineBreakAt(place.Offset);
        var comments = new StepWriter(style, model.Scope, form, lineBreak).WriteTodos(_tree.Algorithm, steps, place.Level);
        var isApart = place.IsBelowLine ? place.FollowsCode : !FollowsStepComment(place.Offset);
        var gap = !place.IsWithinComment && isApart && SpacesSteps(model.Scope) ? lineBreak : "";
        return TextEdit.Insert(place.Offset, place.IsBelowLine ? gap + lineBreak + comments : comments + lineBreak + gap);
    }

    private bool FollowsStepComment(int line) =>
        _commented.Exists(match => _text.StartOfLine(match.Comment.Range.End) == _text.StartOfLineAbove(line));

    /// <summary>Whether the author leaves a blank line between one step's code and the next step.</summary>
    private bool SpacesSteps(Scope scope) => style.ModelsIn(scope).Any(match =>
        _text.StartOfLineAbove(AboveIntroduction(_text.StartOfLine(match.Comment.Range.Start), floor: 0)) is >= 0 and var above
        && _text.TrimmedLine(above).Length == 0);

    /// <param name="Offset">The start of the line to go above, or the end of the line to go below.</param>
    /// <param name="IsBelowLine">Which of the two.</param>
    /// <param name="Model">The comment to look like.</param>
    /// <param name="Level">The depth of the steps that are written flush there.</param>
    private sealed record Place(int Offset, bool IsBelowLine, Judgement Model, int Level)
    {
        public bool IsWithinComment { get; init; }

        public bool FollowsCode { get; init; }
    }
}
