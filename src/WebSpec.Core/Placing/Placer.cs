using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Placing;

/// <summary>A file's step comments by member, and those that are past a limit, each with a sentence that says which.</summary>
internal sealed record PlacedFile(IReadOnlyList<PlacedMember> Members, IReadOnlyList<(StepComment Comment, string Cause)> Refused);

/// <summary>The first stage: gathers step comments by member, and gives each its absolute number. It knows no spec.</summary>
internal static class Placer
{
    public static PlacedFile Place(IReadOnlyList<StepComment> comments, CancellationToken cancellation)
    {
        var (members, refused) = (new List<PlacedMember>(), new List<(StepComment, string)>());
        foreach (var member in comments.GroupBy(comment => comment.Scope.Body))
        {
            members.Add(Place(member.Key, member, refused, cancellation));
        }

        return new PlacedFile(members, refused);
    }

    private static PlacedMember Place(
        Scope scope, IEnumerable<StepComment> comments, List<(StepComment, string)> refused, CancellationToken cancellation)
    {
        var (nesting, placed) = (new ListNesting(), new List<PlacedComment>(comments.Count()));
        foreach (var comment in comments)
        {
            cancellation.ThrowIfCancellationRequested();
            if (comment.Text.Length > Limits.StepCommentLength)
            {
                refused.Add((comment,
                    $"This step comment is longer than the limit of {Limits.StepCommentLength} characters, so it was not checked."));
            }
            else if (placed.Count < Limits.StepsInScope)
            {
                placed.Add(nesting.Place(comment, placed.Count));
            }
            else
            {
                refused.Add((comment,
                    $"This scope has more than the limit of {Limits.StepsInScope} step comments, so the rest were not checked."));
                break;
            }
        }

        return new PlacedMember(scope, placed);
    }
}
