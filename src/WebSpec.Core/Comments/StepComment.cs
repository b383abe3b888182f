using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>A step marker and the text that follows it, over however many lines.</summary>
internal sealed class StepComment
{
    private static readonly int[] OnePiece = [0];

    private readonly FileText _source;
    private readonly int[] _textStarts;

    public StepComment(FileText source, StepMarker marker, IReadOnlyList<CommentLine> lines, IReadOnlyList<TextRange> pieces)
    {
        _source = source;
        Marker = marker;
        Lines = lines;
        Pieces = pieces;
        if (pieces.Count == 1)
        {
            (_textStarts, Text) = (OnePiece, pieces[0].Of(source));
            return;
        }

        _textStarts = new int[pieces.Count];
        var texts = new string[pieces.Count];
        for (var i = 0; i < pieces.Count; i++)
        {
            _textStarts[i] = i == 0 ? 0 : _textStarts[i - 1] + pieces[i - 1].Length + 1;
            texts[i] = pieces[i].Of(source);
        }

        Text = string.Join("\n", texts);
    }

    public StepMarker Marker { get; }

    /// <summary>The marker's first number, as it is written.</summary>
    public string NumberText => Marker.IsListItem ? string.Join(".", Marker.Number.Ordinals()) : Marker.Number.Range.Of(_source);

    /// <summary>The marker's line, and those that carry its text on.</summary>
    public IReadOnlyList<CommentLine> Lines { get; }

    /// <summary>Where the text stands in the file: one range for each line that holds some.</summary>
    public IReadOnlyList<TextRange> Pieces { get; }

    /// <summary>The pieces, joined by line feeds. A <c>TODO:</c> beside the marker is not part of it.</summary>
    public string Text { get; }

    public bool IsTodo { get; init; }

    /// <summary>The marker is the subject of a sentence about the step: "Step 2 runs first".</summary>
    public bool IsRemark { get; init; }

    /// <summary>It may be a version, a heading or a wrapped number, so it is a step only if its text quotes one.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>A sentence of the author's stands on the line above, as it does before a list of their own.</summary>
    public bool FollowsProse { get; init; }

    /// <summary>The URL of <c>Step 3 of URL</c> or <c>URL step 3</c>.</summary>
    public Citation? OwnCitation { get; init; }

    public Scope Scope => Lines[0].Scope;

    /// <summary>From the marker to the end of the text.</summary>
    public TextRange Range => new(Marker.Range.Start, Pieces.Count == 0 ? Marker.Range.End : Pieces[Pieces.Count - 1].End);
}
