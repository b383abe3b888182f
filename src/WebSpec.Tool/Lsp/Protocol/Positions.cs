namespace WebSpec.Tool.Lsp.Protocol;

/// <summary>Counted from 0, and in UTF-16 code units.</summary>
internal sealed record Position(int Line, int Character);

/// <summary>The protocol's <c>Range</c>.</summary>
internal sealed record LineRange(Position Start, Position End);

internal sealed record Location(string Uri, LineRange Range);
