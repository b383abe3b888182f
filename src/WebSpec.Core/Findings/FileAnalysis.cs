using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Quotes;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Findings;

/// <summary>All that the engine makes of one file.</summary>
internal sealed record FileAnalysis(CommentedSource Source, Settings Settings)
{
    public IReadOnlyList<CommentLine> Lines { get; init; } = [];

    /// <summary>Every URL in the comments, in order, whether or not it is a spec's.</summary>
    public IReadOnlyList<Citation> Citations { get; init; } = [];

    /// <summary>Everything that has the shape of a step comment, in order.</summary>
    public IReadOnlyList<Judgement> Steps { get; init; } = [];

    /// <summary>The same, by member.</summary>
    public IReadOnlyList<JudgedMember> Members { get; init; } = [];

    /// <summary>The quotes that have no step number.</summary>
    public FileQuotes Quotes { get; init; } = FileQuotes.None;

    /// <summary>The lines that were nearly read as part of a step comment.</summary>
    public IReadOnlyList<PassedOverLine> PassedOver { get; init; } = [];

    /// <summary>One for each citation's list that has at least one step commented.</summary>
    public IReadOnlyList<Implementation> Implementations { get; init; } = [];

    /// <summary>In order of position, whatever the configured severities.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The check marks and hovers, which cost time and are off by default.</summary>
    public IEnumerable<Finding> EditorFindings() => Core.Findings.EditorFindings.Of(this);
}
