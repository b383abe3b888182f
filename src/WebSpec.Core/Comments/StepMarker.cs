using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

internal enum NumberStyle
{
    Digits,
    Letter,
    Roman,
}

/// <summary>One level of a written number. <c>i</c>, <c>v</c> and <c>x</c> have two readings.</summary>
internal readonly record struct NumberPart(NumberStyle Style, int Value, int ValueAsLetter = 0)
{
    public bool Means(int ordinal) => ordinal == Value || ordinal == ValueAsLetter;
}

/// <summary>A number as the author wrote it: <c>3.b.i</c>, <c>3b</c>, <c>ii</c>.</summary>
internal sealed record WrittenNumber(TextRange Range, IReadOnlyList<NumberPart> Parts)
{
    /// <summary>It cannot be a whole path, because no top-level step has a letter.</summary>
    public bool StartsWithLetter => Parts[0].Style != NumberStyle.Digits;

    /// <summary>Whether the number reads as the last levels of this path.</summary>
    public bool Ends(IReadOnlyList<int> path)
    {
        var skipped = path.Count - Parts.Count;
        if (skipped < (StartsWithLetter ? 1 : 0))
        {
            return false;
        }

        for (var i = 0; i < Parts.Count; i++)
        {
            if (!Parts[i].Means(path[skipped + i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The parts as ordinals. Directly below digits, a part with two readings is the letter.</summary>
    public int[] Ordinals()
    {
        var ordinals = new int[Parts.Count];
        for (var i = 0; i < ordinals.Length; i++)
        {
            var isLetter = Parts[i].ValueAsLetter > 0 && (i == 0 || Parts[i - 1].Style == NumberStyle.Digits);
            ordinals[i] = isLetter ? Parts[i].ValueAsLetter : Parts[i].Value;
        }

        return ordinals;
    }
}

/// <summary>What announces a step: <c>Step 3.b:</c>, <c>(3)</c>, <c>Steps 1-3</c>.</summary>
/// <param name="Range">From the keyword or bracket through the closing punctuation.</param>
/// <param name="Numbers">One number, or those of a list or span.</param>
internal sealed record StepMarker(TextRange Range, IReadOnlyList<WrittenNumber> Numbers)
{
    public WrittenNumber Number => Numbers[0];

    /// <summary><c>Step ?.</c>: a fix took the number off, because another step needed it. It counts as 0, which no step has.</summary>
    public bool IsUnnumbered => Number.Parts[0].Value == 0;

    public bool HasKeyword { get; init; }

    /// <summary>Punctuation sets the marker off from what follows.</summary>
    public bool IsTerminated { get; init; }

    /// <summary>It is the tag of an item in an XML list, whose place gives the number. The number's range is empty.</summary>
    public bool IsListItem { get; init; }

    /// <summary>The marker means every step from its first number to its last.</summary>
    public bool IsSpan { get; init; }

    /// <summary>Whether this is the next of an earlier marker's list, or the first of a list below it.</summary>
    public bool Follows(StepMarker earlier)
    {
        var (before, after) = (earlier.Numbers[earlier.Numbers.Count - 1].Parts, Number.Parts);
        var (last, next) = (before[before.Count - 1], after[after.Count - 1]);
        var isSibling = next.Means(last.Value + 1) || (last.ValueAsLetter > 0 && next.Means(last.ValueAsLetter + 1));
        return isSibling || (next.Means(1) && (next.Style != last.Style || after.Count > before.Count));
    }
}
