using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Attributing;

/// <summary>A member's comments, and what the URLs say about each.</summary>
internal sealed record AttributedMember(Scope Scope, IReadOnlyList<PlacedComment> Comments, IReadOnlyList<Attribution> Attributions);

/// <summary>A file's members, and all that it cites.</summary>
internal sealed record AttributedFile(IReadOnlyList<AttributedMember> Members, CitedAlgorithms Cited);

/// <summary>The second stage: lists the algorithms that may claim each comment. It goes by where URLs stand, and reads no step.</summary>
internal static class Attributor
{
    public static AttributedFile Attribute(PlacedFile file, IReadOnlyList<Citation> citations, Settings settings)
    {
        var cited = new CitedAlgorithms(citations, settings);
        var reach = new CitationReach(cited);
        return new([.. file.Members.Select(Attribute)], cited);

        AttributedMember Attribute(PlacedMember member) =>
            new(member.Scope, member.Comments, member.Comments.Select(placed => reach.Of(placed.Comment)).ToArray());
    }
}
