namespace WebSpec.Core.Sources;

internal enum ScopeKind
{
    File,
    Type,

    /// <summary>A method, constructor, operator, property, field or top-level function.</summary>
    Member,

    /// <summary>An accessor, local function or lambda.</summary>
    Function,

    /// <summary>Braces, an indented suite or a switch section.</summary>
    Block,
}

/// <summary>A stretch of code that comments belong to.</summary>
/// <param name="kind">What kind of code it is.</param>
/// <param name="range">Its extent. A declaration's begins with the comments above it.</param>
/// <param name="bodyStart">Where its body begins. Comments before this offset are its header.</param>
/// <param name="name">A declaration's name, else empty.</param>
/// <param name="parent">The scope around it; null for the file.</param>
internal sealed class Scope(ScopeKind kind, TextRange range, int bodyStart, string name, Scope? parent)
{
    public ScopeKind Kind { get; } = kind;

    public TextRange Range { get; } = range;

    public int BodyStart { get; } = bodyStart;

    public string Name { get; } = name;

    /// <summary>The <c>Type</c> of a member that is declared outside it, as <c>Type::Name</c>.</summary>
    public string Qualifier { get; init; } = "";

    /// <summary>The name of the type that it belongs to, else empty.</summary>
    public string Owner => Qualifier.Length > 0 ? Qualifier : Parent is { Kind: ScopeKind.Type } type ? type.Name : Parent?.Owner ?? "";

    public Scope? Parent { get; } = parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>The innermost scope that is no block.</summary>
    public Scope Function => Kind == ScopeKind.Block && Parent is { } outer ? outer.Function : this;

    /// <summary>The member whose comments are aligned together; outside any member, the type or file.</summary>
    public Scope Body
    {
        get
        {
            Scope? outermost = null;
            var scope = this;
            for (; scope.Kind is not (ScopeKind.Type or ScopeKind.File) && scope.Parent is { } parent; scope = parent)
            {
                outermost = scope.Kind == ScopeKind.Block ? outermost : scope;
            }

            return outermost ?? scope;
        }
    }

    /// <summary>Where the declaration itself begins, attributes included: after the comments above it.</summary>
    public int DeclarationStart { get; init; } = bodyStart;
}
