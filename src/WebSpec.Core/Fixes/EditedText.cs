namespace WebSpec.Core.Fixes;

/// <summary>Edits that do not overlap, and where they take an offset. One within replaced text goes to the start of that.</summary>
internal sealed class EditedText
{
    private readonly int[] _oldStarts;
    private readonly int[] _newStarts;

    public EditedText(IEnumerable<TextEdit> edits)
    {
        Edits = [.. edits.OrderBy(edit => edit.Range.Start)];
        (_oldStarts, _newStarts) = (new int[Edits.Count], new int[Edits.Count]);
        for (int i = 0, growth = 0; i < Edits.Count; growth += Edits[i].NewText.Length - Edits[i].Range.Length, i++)
        {
            (_oldStarts[i], _newStarts[i]) = (Edits[i].Range.Start, Edits[i].Range.Start + growth);
        }
    }

    /// <summary>In order.</summary>
    public IReadOnlyList<TextEdit> Edits { get; }

    public int After(int offset) => LastAt(_oldStarts, offset) is >= 0 and var i
        ? _newStarts[i] + (offset < Edits[i].Range.End ? 0 : Edits[i].NewText.Length + offset - Edits[i].Range.End)
        : offset;

    public int Before(int offset) => LastAt(_newStarts, offset) is >= 0 and var i
        ? offset - _newStarts[i] - Edits[i].NewText.Length is >= 0 and var past ? Edits[i].Range.End + past : _oldStarts[i]
        : offset;

    private static int LastAt(int[] starts, int offset) =>
        Array.BinarySearch(starts, offset) is var found && found >= 0 ? found : ~found - 1;
}
