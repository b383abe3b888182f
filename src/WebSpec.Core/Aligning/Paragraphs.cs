using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Aligning;

/// <summary>Finds the comments that quote the spec's unnumbered paragraphs, under numbers that are their author's.</summary>
internal static class Paragraphs
{
    public static AlignedMember MarkedIn(AlignedMember member)
    {
        var found = member.Alignments.Where(one => one.IsInDoubt && IsInProse(one.Placed, member.Attributions[one.Placed.Index])).ToList();
        if (found.Count == 0)
        {
            return member;
        }

        // A sentence that is a step too is taken for prose only among other prose.
        HashSet<PlacedComment> lists = [.. found.Where(one => one.Chosen?.Words?.IsExact != true).Select(one => one.Placed.ListHead)];
        HashSet<PlacedComment> quotes = [.. found.Select(one => one.Placed).Where(placed => lists.Contains(placed.ListHead))];
        return quotes.Count == 0 ? member : member with
        {
            Alignments = [.. member.Alignments.Select(one => quotes.Contains(one.Placed) ? one with { Chosen = null, IsParagraph = true }
                : one)],
        };
    }

    private static bool IsInProse(PlacedComment placed, Attribution attribution) => attribution.Nearest.Any(citation =>
        citation.Reference is { Spec: { } spec, Anchor: { } anchor }
        && (Has(spec, anchor, placed) || (anchor.Kind != AnchorKind.Section && Has(spec, spec.FindAnchor(anchor.ParentId ?? ""), placed))));

    /// <summary>
    /// The analyzer's snapshots have only the prose that stands beside steps, and a team's own must give the same verdicts.
    /// </summary>
    private static bool Has(Spec spec, Anchor? anchor, PlacedComment placed) =>
        anchor is not null && (anchor.Prose.Length == 0 || spec.HasStepsAt(anchor))
        && Enumerable.Range(0, placed.Phrase.Count).Where(word => word == 0 || Prefaces.EndsAt(placed.Phrase, word))
            .Any(word => SentencePrints.Has(anchor, placed.Comment.Text.Substring(word == 0 ? 0 : placed.Phrase.Words[word].Start)));
}
