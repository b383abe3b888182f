namespace WebSpec.Core.Sources;

/// <summary>Chooses the comments that hold no URL and no marker, and may still quote what their member cites.</summary>
internal static class Remarks
{
    /// <summary>The members that have a comment which may cite a spec, in order.</summary>
    public static List<Scope> CitingMembers(FileText text, IReadOnlyList<Comment> comments)
    {
        var members = new List<Scope>();
        foreach (var (range, scope) in comments)
        {
            if ((members.Count == 0 || !members[members.Count - 1].Range.Contains(range.Start))
                && CandidateComments.MayCite(text.AsSpan(range.Start, range.Length))
                && scope.Body is { Kind: ScopeKind.Member or ScopeKind.Function } member)
            {
                members.Add(member);
            }
        }

        return members;
    }

    /// <summary>Gives a source its <see cref="CommentedSource.Remarks"/>.</summary>
    /// <param name="source">With its candidate comments.</param>
    /// <param name="all">Every comment of the file, or at least of its citing members, in order.</param>
    public static CommentedSource WithRemarks(this CommentedSource source, IReadOnlyList<TextRange> all)
    {
        var (remarks, next, candidate) = (new List<Comment>(), 0, 0);
        foreach (var member in CitingMembers(source.Characters, source.Comments))
        {
            for (; next < all.Count && all[next].Start < member.Range.End; next++)
            {
                while (candidate < source.Comments.Count && source.Comments[candidate].Range.End <= all[next].Start)
                {
                    candidate++;
                }

                if (all[next].Start >= member.Range.Start
                    && (candidate == source.Comments.Count || source.Comments[candidate].Range.Start >= all[next].End))
                {
                    remarks.Add(new Comment(all[next], member));
                }
            }
        }

        return source with { Remarks = remarks };
    }
}
