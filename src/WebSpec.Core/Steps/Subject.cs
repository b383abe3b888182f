using WebSpec.Core.Comments;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Steps;

/// <summary>One list of steps that comments may be about, and how the file comes to name it.</summary>
/// <param name="spec">The spec that has it.</param>
/// <param name="algorithm">The list.</param>
/// <param name="citation">The URL that leads to it, or null where only the comments' text does.</param>
internal sealed class Subject(Spec spec, Algorithm algorithm, Citation? citation)
{
    private StepTree? _tree;

    public Spec Spec { get; } = spec;

    public Algorithm Algorithm { get; } = algorithm;

    public Citation? Citation { get; } = citation;

    /// <summary>The list is not the cited anchor's own: it stands within or beside it, or is handed over to.</summary>
    public bool IsIndirect { get; init; }

    public StepTree Tree => _tree ??= StepTree.Of(Algorithm);

    /// <summary>The cited anchor where the list is that anchor's, else the one at which it stands.</summary>
    public Anchor Anchor => (IsIndirect ? null : Citation?.Reference.Anchor) ?? Spec.FindAnchor(Algorithm.AnchorId)!;

    public string Url => IsIndirect || Citation is null ? Spec.UrlOf(Anchor) : Citation.Url;

    /// <summary>The same list, as one that a URL leads on to.</summary>
    public Subject Through(Citation other) => new(Spec, Algorithm, other) { IsIndirect = true };
}
