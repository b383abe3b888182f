using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>The third stage: gives each comment at most one step, of the lists that claim it or that its text shows.</summary>
internal sealed class Aligner(QuoteSearch search, CancellationToken cancellation)
{
    public AlignedFile Align(AttributedFile file)
    {
        var members = ChooseAmongUncited([.. file.Members.Select(member => Align(member, file.Cited))], file.Cited);
        var habit = new QuotingHabit(members.SelectMany(member => member.Alignments));
        return new AlignedFile([.. members.Select(member => WithInlined(member, habit))], habit);
    }

    private AlignedMember Align(AttributedMember member, CitedAlgorithms cited)
    {
        var uncovered = member.Comments.Where(placed => member.Attributions[placed.Index].Nearest.Count == 0).ToList();
        if (!uncovered.Exists(placed => placed.HasStepText && placed.Voice != Voice.Informal))
        {
            return AlignWith(member, attribution => attribution.Claims);
        }

        var (found, runnersUp) = search.Find(uncovered, member.Scope);
        var onType = member.Attributions.Distinct().SelectMany(attribution => attribution.Claims).Select(claim => claim.Subject).ToList();
        var elsewhere = CitedAmong(found) is { Count: > 0 } best ? best : CitedAmong(runnersUp);
        if (found.Count > 0 && elsewhere.Count == 0)
        {
            var first = uncovered.Find(placed => !placed.Comment.IsRemark && !placed.Comment.IsDoubtful) ?? uncovered[0];
            return AlignWith(member, attribution => attribution.Nearest.Count == 0 ? [] : attribution.Claims) with
            {
                Uncited = new UncitedQuote(first, found, runnersUp),
            };
        }

        elsewhere = elsewhere.Count > 0 ? elsewhere : [.. cited.Around(member.Scope.Range.Start)];
        return AlignWith(member, attribution => attribution.Nearest.Count > 0 ? attribution.Claims : Widened(attribution, elsewhere));

        List<Subject> CitedAmong(List<Subject> subjects) =>
        [
            .. subjects.Select(subject => onType.Find(other => other.Algorithm == subject.Algorithm) ?? cited.Citing(subject.Algorithm))
                .OfType<Subject>(),
        ];
    }

    private static List<Claim> Widened(Attribution attribution, IEnumerable<Subject> subjects) =>
    [
        .. attribution.Claims.Concat(subjects.Select(subject => new Claim(subject, Hold.Loose)))
            .GroupBy(claim => claim.Subject.Algorithm).Select(same => same.First()),
    ];

    private AlignedMember AlignWith(AttributedMember member, Func<Attribution, IReadOnlyList<Claim>> claimsOf)
    {
        var claims = member.Attributions.Distinct().ToDictionary(attribution => attribution, claimsOf);
        return new(member.Scope, member.Attributions, AlignRun(member.Comments, placed => claims[member.Attributions[placed.Index]]));
    }

    private Alignment[] AlignRun(IReadOnlyList<PlacedComment> comments, Func<PlacedComment, IReadOnlyList<Claim>> claimsOf) =>
        Neighbourhood.Reconcile(RunAlignment.Of(comments, claimsOf, cancellation));

    /// <summary>A list that has nothing of the cited algorithm may be one that it calls.</summary>
    private AlignedMember WithInlined(AlignedMember member, QuotingHabit habit)
    {
        if (!member.Alignments.Any(alignment => alignment.Placed.Voice >= Voice.Formal && !IsClose(alignment)))
        {
            return member;
        }

        // Where an author quotes everything, a whole method of another algorithm's steps means that they were moved out of this one.
        var lists = member.Alignments.GroupBy(alignment => alignment.Placed.OutermostHead).ToList();
        var alignments = member.Alignments.ToArray();
        foreach (var list in lists.Where(list => !(lists.Count == 1 && list.Count() > 2 && habit.AreAllQuotes(list.Key))))
        {
            if (list.Any(alignment => alignment.Placed.Voice >= Voice.Formal) && !list.Any(IsClose))
            {
                Claim[] callees =
                [
                    .. member.Attributions[list.First().Placed.Index].Claims.Where(claim => claim.Hold < Hold.Loose).Take(MostCallers)
                        .SelectMany(claim => Callees.Of(claim.Subject)).Select(callee => new Claim(callee, Hold.Inlined)),
                ];
                foreach (var inlined in AlignRun([.. list.Select(alignment => alignment.Placed)], _ => callees))
                {
                    alignments[inlined.Placed.Index] = inlined.Chosen is null ? alignments[inlined.Placed.Index] : inlined;
                }
            }
        }

        return member with { Alignments = alignments };

        static bool IsClose(Alignment alignment) => alignment.Chosen?.Words is { Likeness: >= CloseLikeness };
    }

    /// <summary>Where several specs have the same algorithm, the spec that the rest of the file implements is meant.</summary>
    private static List<AlignedMember> ChooseAmongUncited(List<AlignedMember> members, CitedAlgorithms cited)
    {
        var certain = members.Where(member => member.Uncited?.Best.Count == 1).ToLookup(member => member.Uncited!.Best[0].Spec);
        return members.ConvertAll(member => member.Uncited is { Best.Count: > 1 } uncited
            ? member with { Uncited = uncited with { Best = [.. InLikeliestSpec(uncited.Best)] } }
            : member);

        IEnumerable<Subject> InLikeliestSpec(IEnumerable<Subject> subjects) => subjects
            .GroupBy(subject => cited.CountCiting(subject.Spec) + certain[subject.Spec].Count())
            .OrderByDescending(group => group.Key).First();
    }
}
