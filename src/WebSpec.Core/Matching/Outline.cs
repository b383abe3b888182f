using WebSpec.Core.Comments;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>A step comment's place among the comments of its body, read without the spec.</summary>
/// <param name="Path">Its absolute number; null for a letter with no numbered step above it.</param>
/// <param name="Parent">The comment that it is a substep of.</param>
/// <param name="Previous">The comment before it in the same list.</param>
internal sealed record Place(int[]? Path, StepMatch? Parent, StepMatch? Previous)
{
    public static Place Unknown { get; } = new(null, null, null);

    /// <summary>The marker gives only the last level or levels of the number.</summary>
    public bool IsRelative { get; init; }
}

/// <summary>Works out what relative markers are relative to, from the markers, blocks and indentation around them.</summary>
internal sealed class Outline
{
    private const int MostLevels = 16;

    private readonly List<Level> _levels = [];

    public static void Arrange(IReadOnlyList<StepMatch> matches)
    {
        var outline = new Outline();
        foreach (var match in matches)
        {
            var comment = match.Comment;
            if (comment.IsRemark || comment.OwnCitation is not null || (comment.IsDoubtful && match.Voice < Voice.Formal))
            {
                match.Place = new Place(comment.Marker.Number.StartsWithLetter ? null : comment.Marker.Number.Ordinals(), null, null);
            }
            else
            {
                outline.Add(match);
            }
        }
    }

    private void Add(StepMatch match)
    {
        var number = match.Comment.Marker.Number;
        var ordinals = number.Ordinals();
        var depth = 0;
        if (!number.StartsWithLetter && !match.Comment.Lines[0].IsHeader && _levels.Count > 0
            && _levels[0].Owner?.Comment.Lines[0].IsHeader == true)
        {
            // The steps quoted above a method are a list of their own.
            _levels.Clear();
        }

        if (number.Parts.Count == 1 || number.StartsWithLetter)
        {
            (depth, ordinals[0]) = CheapestDepth(match, number.Parts[0]);
        }

        var path = PathOf(depth, ordinals, number.StartsWithLetter);
        var kept = depth;
        while (kept < _levels.Count && kept - depth < ordinals.Length - 1 && _levels[kept].Ordinal == ordinals[kept - depth])
        {
            kept++;
        }

        var last = depth + ordinals.Length - 1;
        var previous = kept == last && last < _levels.Count && _levels[last].Ordinal < ordinals[ordinals.Length - 1]
            ? _levels[last].Owner
            : null;
        _levels.RemoveRange(kept, _levels.Count - kept);
        for (var level = kept; level <= last; level++)
        {
            var part = number.Parts[level - depth];
            var style = part.ValueAsLetter == ordinals[level - depth] ? NumberStyle.Letter : part.Style;
            _levels.Add(new Level(ordinals[level - depth], style, level == last ? match : null));
        }

        match.Place =
            new Place(path, last > 0 ? _levels[last - 1].Owner : null, previous) { IsRelative = depth > 0 || number.StartsWithLetter };
        SkipToEndOfSpan(match.Comment.Marker, last);
    }

    private void SkipToEndOfSpan(StepMarker marker, int level)
    {
        if (marker.Numbers.Count > 1 && marker.Numbers[marker.Numbers.Count - 1].Ordinals() is var end
            && end.Length == marker.Number.Parts.Count)
        {
            _levels[level] = _levels[level] with { SpanStart = _levels[level].Ordinal, Ordinal = end[end.Length - 1] };
        }
    }

    private int[]? PathOf(int depth, int[] ordinals, bool startsWithLetter)
    {
        if (depth == 0)
        {
            return startsWithLetter ? null : ordinals;
        }

        // A numeral directly below digits, or any list below a stray letter, has a level above it that no comment gives.
        var skipsLevel = _levels[0].Style != NumberStyle.Digits;
        return skipsLevel ? null : [.. _levels.Take(depth).Select(level => level.Ordinal), .. ordinals];
    }

    /// <summary>Tries the marker as the next of each open list, and as the first of a new one.</summary>
    private (int Depth, int Ordinal) CheapestDepth(StepMatch match, NumberPart part)
    {
        var isKeyword = match.Comment.Marker.HasKeyword;
        var best = (Cost: part.Style == NumberStyle.Digits && _levels.Count > 0 ? 3.0 : 9.0, Depth: 0, Ordinal: part.Value);
        for (var depth = 0; depth < _levels.Count; depth++)
        {
            var level = _levels[depth];
            var ordinal = level.Style == part.Style ? part.Value : level.Style == NumberStyle.Letter ? part.ValueAsLetter : 0;
            if (ordinal == 0)
            {
                continue;
            }

            // A span may head the very steps that it counts.
            var gap = ordinal >= level.SpanStart && ordinal <= level.Ordinal ? 1 : ordinal - level.Ordinal;
            var cost = (gap == 1 ? 0 : gap > 1 ? 1 + (Math.Min(gap, 20) * 0.05) : 2.6) + (0.01 * (_levels.Count - depth));
            cost += level.Owner is { } owner ? Compare(match.Comment, owner.Comment) switch { 0 => 0, > 0 => 0.8, _ => 1.5 } : 0;
            cost += isKeyword && depth > 0 ? (level.Owner?.Comment.Marker.Number.Parts.Count == 1 ? 0.3 : 9) : 0;
            best = cost < best.Cost ? (cost, depth, ordinal) : best;
        }

        if (_levels.Count is > 0 and < MostLevels && _levels[_levels.Count - 1] is { Owner: { } parent } top)
        {
            var (nesting, isIntroduced) = (Compare(match.Comment, parent.Comment), SpecVoice.Introduces(parent.Phrase));
            var ordinal = part.ValueAsLetter > 0 && top.Style == NumberStyle.Digits && part.Value != 1 ? part.ValueAsLetter : part.Value;
            var cost = (ordinal == 1 ? 0.4 : 2) + (nesting > 0 ? 0 : part.Style != top.Style ? 0.5 : nesting == 0 ? 2.5 : 4)
                + (isIntroduced ? -0.5 : 0) + (isKeyword ? (isIntroduced && ordinal == 1 ? 0 : 3) : 0);
            best = cost < best.Cost ? (cost, _levels.Count, ordinal) : best;
        }

        return (best.Depth, best.Ordinal);
    }

    /// <summary>Positive where the first comment stands deeper than the second.</summary>
    private static int Compare(StepComment comment, StepComment other)
    {
        var byScope = comment.Scope.Depth.CompareTo(other.Scope.Depth);
        var byColumn = comment.Lines[0].Column - other.Lines[0].Column;
        return byScope != 0 ? byScope : Math.Abs(byColumn) > 1 ? byColumn : 0;
    }

    private readonly record struct Level(int Ordinal, NumberStyle Style, StepMatch? Owner, int SpanStart = int.MaxValue);
}
