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

    /// <summary>The list stands somewhere within the cited section, and is not the section's own.</summary>
    public bool IsWithinSection { get; init; }

    public StepTree Tree => _tree ??= StepTree.Of(Algorithm);

    /// <summary>The cited anchor where the list is that anchor's, else the one at which it stands.</summary>
    public Anchor Anchor => (IsWithinSection ? null : Citation?.Reference.Anchor) ?? Spec.FindAnchor(Algorithm.AnchorId)!;

    public string Url => IsWithinSection || Citation is null ? Spec.UrlOf(Anchor) : Citation.Url;
}
