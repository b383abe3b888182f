using WebSpec.Core.Comments;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Quotes;

/// <summary>What a quote says of the code below it, by a <c>TODO</c> or by Duvet's <c>type=</c>.</summary>
internal enum QuotePurpose
{
    Implementation,
    Test,

    /// <summary>The requirement holds by construction, so it needs no test.</summary>
    Implication,
    Exception,
    Todo,
}

/// <summary>A stretch of a passage's text that stands in one piece in the file.</summary>
internal sealed record PassagePiece(int TextStart, TextRange InFile, CommentLine Line);

/// <summary>One paragraph of a comment on one line, without its delimiters, tags, bullets and URLs.</summary>
/// <param name="text">The paragraph.</param>
/// <param name="pieces">Where it stands, in order.</param>
/// <param name="sentences">Its sentences and bullets.</param>
/// <param name="block">The lines of the comment that it is part of, from the first to the last.</param>
internal sealed class Passage(string text, IReadOnlyList<PassagePiece> pieces, IReadOnlyList<TextRange> sentences, TextRange block)
{
    public string Text { get; } = text;

    public IReadOnlyList<PassagePiece> Pieces { get; } = pieces;

    public IReadOnlyList<TextRange> Sentences { get; } = sentences;

    public TextRange Block { get; } = block;

    public QuotePurpose Purpose { get; init; }

    /// <summary>Duvet's <c>reason=</c>, else empty.</summary>
    public string Reason { get; init; } = "";

    /// <summary>The URL of the Duvet annotation whose quote it is.</summary>
    public Citation? Target { get; init; }

    /// <summary>It is the text of a numbered comment that is no step.</summary>
    public bool IsNumbered { get; init; }

    public Scope Scope => Pieces[0].Line.Scope;

    public int Start => Pieces[0].InFile.Start;

    /// <summary>Where a stretch of the text stands in the file, piece by piece.</summary>
    public IEnumerable<PassagePiece> PiecesOf(TextRange range) =>
        from piece in Pieces
        let start = Math.Max(range.Start, piece.TextStart)
        let end = Math.Min(range.End, piece.TextStart + piece.InFile.Length)
        where start < end
        let shift = piece.InFile.Start - piece.TextStart
        select new PassagePiece(start, new TextRange(start + shift, end + shift), piece.Line);

    /// <summary>From the start of a stretch of the text to its end, as offsets in the file.</summary>
    public TextRange InFile(TextRange range) => PiecesOf(range).ToList() is [var first, ..] all
        ? new TextRange(first.InFile.Start, all[all.Count - 1].InFile.End)
        : new TextRange(Start, Start);
}
