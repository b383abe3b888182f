using WebSpec.Core.Changes;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Changes;

/// <summary>How the prose and WebIDL differ at an anchor that two versions of a spec have.</summary>
internal sealed record ProseChange(Anchor Anchor, List<ParagraphChange> Prose, List<ParagraphChange> Idl)
{
    /// <summary>None where a version is one of the analyzer's, which have no prose.</summary>
    public static List<ProseChange> Of(Spec before, Spec after, Func<Anchor, bool> isWanted, CancellationToken cancellation)
    {
        if (!HasProse(before) || !HasProse(after))
        {
            return [];
        }

        List<ProseChange> changes = [];
        foreach (var old in before.Anchors.Where(anchor => anchor.Kind is not (AnchorKind.Plain or AnchorKind.OldId)))
        {
            cancellation.ThrowIfCancellationRequested();
            if (after.FindAnchor(old.Id) is { } found && after.Current(found) is var now && (old.Prose, old.Idl) != (now.Prose, now.Idl)
                && isWanted(now))
            {
                changes.Add(new(now, ParagraphChange.Of(Excerpt.ProseOf(before, old), Excerpt.ProseOf(after, now)),
                    ParagraphChange.Of(old.Idl, now.Idl)));
            }
        }

        return changes.FindAll(change => change.Prose.Count + change.Idl.Count > 0);

        static bool HasProse(Spec spec) => spec.Anchors.Any(anchor => anchor.Prose.Length + anchor.Idl.Length > 0);
    }
}
