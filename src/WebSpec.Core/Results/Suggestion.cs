using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Results;

/// <summary>An anchor to cite.</summary>
/// <param name="Spec">The spec that has it.</param>
/// <param name="Anchor">The anchor, never an old id.</param>
/// <param name="IsCertain">Nobody would choose another, so it may be applied unseen.</param>
internal sealed record Suggestion(Spec Spec, Anchor Anchor, bool IsCertain)
{
    public string Url => Spec.UrlOf(Anchor);
}
