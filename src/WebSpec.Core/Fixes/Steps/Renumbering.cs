using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>Writes a comment's right number in the style of its old one.</summary>
internal sealed class Renumbering(FileStyle style, Judgement match)
{
    private readonly StepMarker _marker = match.Comment.Marker;
    private readonly int[] _path = match.RightPath;
    private readonly MarkerStyle _habit = style.MarkersIn(match.Comment.Scope);

    private IReadOnlyList<NumberPart> OldParts => _marker.Number.Parts;

    /// <summary>The level of the old number's first part, counted from 0.</summary>
    private int OldLevel => match.Place switch
    {
        { IsRelative: false } => 0,
        _ when !_marker.Number.StartsWithLetter && _habit.IsLettered => 3,
        { Path: { } path } when !_habit.IsLettered || Numerals.LetteredAt(path.Length - OldParts.Count) == StyleOf(0) =>
            path.Length - OldParts.Count,
        _ => StyleOf(0) == NumberStyle.Roman ? 2 : 1,
    };

    private bool KeepsDepth => OldLevel + OldParts.Count == _path.Length;

    /// <summary>The marker's first number, in the style of the old one.</summary>
    public string Number
    {
        get
        {
            var (first, old) = (FirstLevelToWrite(), match.Comment.NumberText);
            var joiner = old.Contains("-") ? "-" : ".";
            var number = string.Join(joiner, _path.Skip(first).Select((ordinal, i) => Numerals.Write(ordinal, StyleAt(first + i))));
            number = old.Any(char.IsUpper) ? number.ToUpperInvariant() : number;

            // "3b".
            return old.SkipWhile(char.IsDigit).FirstOrDefault() is >= 'a' and <= 'z' && char.IsDigit(old[0])
                && number.IndexOf('.') is > 0 and var dot && char.IsLetter(number[dot + 1]) ? number.Remove(dot, 1) : number;
        }
    }

    /// <summary>The edit to the marker.</summary>
    public TextEdit Edit()
    {
        var (first, number) = (FirstLevelToWrite(), Number);

        // Without a keyword, a number of one level is a marker only before some punctuation.
        var closer = style.Text.Between(_marker.Numbers[_marker.Numbers.Count - 1].Range.End, _marker.Range.End);
        closer = !_marker.IsTerminated && !_marker.HasKeyword && first == _path.Length - 1 ? "." : closer;
        var further = string.Concat(_marker.Numbers.Skip(1).Select((_, i) => FurtherNumber(i, number, first)));
        return new TextEdit(new TextRange(_marker.Number.Range.Start, _marker.Range.End), number + further + closer);
    }

    /// <summary>
    /// A later number of a range or list, with what leads to it. It is in the same list as the first, and as short as it was.
    /// </summary>
    private string FurtherNumber(int index, string firstNumber, int firstLevel)
    {
        var (before, old) = (_marker.Numbers[index].Range, _marker.Numbers[index + 1].Range);
        var last = Numerals.Write(match.Subject!.Tree.OrdinalOf(match.FurtherSteps[index]), StyleAt(_path.Length - 1));
        var isShort = OldParts.Count > 1 && !old.Of(style.Text).Contains(".") && old.Length < _marker.Number.Range.Length;
        var prefix = isShort || firstLevel == _path.Length - 1
            ? ""
            : firstNumber.Substring(0, firstNumber.Length - Numerals.Write(_path[_path.Length - 1], StyleAt(_path.Length - 1)).Length);
        return style.Text.Between(before.End, old.Start) + prefix + last;
    }

    /// <summary>Where a step changed depth, the letters of its substeps must change with it, though they count the same.</summary>
    public IEnumerable<Judgement> SubstepsToRestyle()
    {
        return KeepsDepth || !_habit.IsLettered ? [] : style.ModelsIn(match.Comment.Scope).Where(other =>
            other is { IsMoved: false, StepIndex: >= 0, Place.IsRelative: true, Quote: not null } && other.Subject == match.Subject
            && IsBelow(other) && !new Renumbering(style, other).KeepsDepth);

        bool IsBelow(Judgement other) =>
            style.ParentOf(other) is { } parent && (parent.Placed == match.Placed || (!parent.IsMoved && IsBelow(parent)));
    }

    /// <summary>A relative marker is written only where the comments above it lead a reader to the right list.</summary>
    private int FirstLevelToWrite()
    {
        var last = _path.Length - 1;
        var parent = match.Subject!.Tree.ParentOf(match.StepIndex);
        if (!_marker.IsUnnumbered && OldParts is [{ Style: NumberStyle.Digits }] && !_habit.IsLettered && HasSiblingWithin(parent))
        {
            return last;
        }

        var isRelative = !_marker.IsUnnumbered && (match.Place.IsRelative || (OldParts.Count == 1 && _habit.IsRelative));
        if (!isRelative || last == 0 || (StyleAt(last) != NumberStyle.Digits && (_marker.HasKeyword || !Numerals.CanSpell(_path[last]))))
        {
            return 0;
        }

        // Digits show their depth only by the block that they stand in, which a fix cannot change.
        var staysInList = KeepsDepth
            && (style.ParentOf(match) is not { StepIndex: >= 0 } above || above.StepIndex == parent || OldParts.Count > 1);
        return staysInList ? OldLevel : _habit.IsLettered && FollowsCommentWithin(parent) ? last : 0;
    }

    /// <summary>An author who comments one branch of a switch numbers from that branch, and leaves out the steps around it.</summary>
    private bool HasSiblingWithin(int parent) => style.ModelsIn(match.Comment.Scope).Any(other =>
        other is { IsMoved: false, Quote: not null, Comment.Marker.Number.Parts.Count: 1 }
        && other.Subject == match.Subject && other.Placed.ListHead == match.Placed.ListHead
        && other.Subject!.Tree.ParentOf(other.StepIndex) == parent);

    private bool FollowsCommentWithin(int parent)
    {
        var before = style.ModelsIn(match.Comment.Scope).TakeWhile(other => other.Comment != match.Comment)
            .LastOrDefault(other => other.Subject == match.Subject && (other.StepIndex >= 0 || !other.Place.IsRelative));
        return before is not (null or { IsMoved: true, IsGuess: true }) && before.StepIndex >= parent && before.StepIndex < match.StepIndex;
    }

    private NumberStyle StyleAt(int level)
    {
        var part = level - OldLevel;
        return level == 0 ? NumberStyle.Digits
            : part >= 0 && part < OldParts.Count && (KeepsDepth || !match.Place.IsRelative) ? StyleOf(part)
            : !match.Place.IsRelative && OldParts.Count > 1 && OldParts[1].Style == NumberStyle.Digits ? NumberStyle.Digits
            : _habit.StyleAt(level);
    }

    /// <summary>Settles whether an <c>i</c>, <c>v</c> or <c>x</c> was the letter.</summary>
    private NumberStyle StyleOf(int part)
    {
        var ordinals = match.Place.Path ?? (OldParts.Count > 1 ? _marker.Number.Ordinals() : [0]);
        var ordinal = ordinals[Math.Max(0, ordinals.Length - OldParts.Count + part)];
        return OldParts[part].ValueAsLetter == ordinal && ordinal > 0 ? NumberStyle.Letter : OldParts[part].Style;
    }
}
