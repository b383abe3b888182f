using WebSpec.Core.Sources;

namespace WebSpec.Tool.Languages;

/// <summary>A scope whose end may not be known yet.</summary>
internal sealed record Extent(ScopeKind Kind, int Start, int DeclarationStart, string Name)
{
    public int BodyStart { get; set; }

    public int End { get; set; } = int.MaxValue;

    /// <inheritdoc cref="Scope.Qualifier"/>
    public string Qualifier { get; init; } = "";

    public static Extent Block(int start) => new(ScopeKind.Block, start, start, "") { BodyStart = start };
}

/// <summary>Nests a file's extents into scopes, and puts each comment into the innermost.</summary>
internal static class ScopeNesting
{
    public static List<Comment> Place(IEnumerable<TextRange> comments, IEnumerable<Extent> extents, int textLength)
    {
        var waiting = new Queue<Extent>(extents.OrderBy(extent => extent.Start).ThenByDescending(extent => extent.End));
        var scope = new Scope(ScopeKind.File, new TextRange(0, textLength), 0, "", null);
        List<Comment> placed = [];
        foreach (var comment in comments)
        {
            while (waiting.TryPeek(out var next) && next.Start <= comment.Start)
            {
                waiting.Dequeue();
                if (next.End > comment.Start)
                {
                    var parent = Around(scope, comment.Start);
                    var range = new TextRange(next.Start, Math.Min(next.End, parent.Range.End));
                    scope = new Scope(next.Kind, range, next.BodyStart, next.Name, parent)
                    {
                        DeclarationStart = next.DeclarationStart,
                        Qualifier = next.Qualifier,
                    };
                }
            }

            scope = Around(scope, comment.Start);
            placed.Add(new Comment(comment, scope));
        }

        return placed;
    }

    private static Scope Around(Scope scope, int offset)
    {
        while (scope.Parent is not null && !scope.Range.Contains(offset))
        {
            scope = scope.Parent;
        }

        return scope;
    }
}
