using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Aligning;

/// <summary>The third stage: gives each comment at most one step, of the lists that claim it or that its text shows.</summary>
internal sealed class Aligner(QuoteSearch search, CancellationToken cancellation)
{
    public AlignedFile Align(AttributedFile file)
    {
        var members = file.Members.Select(member => Align(member, file.Cited, [])).ToList();
        var siblings = new Siblings(members);
        members = [.. members.Select((member, i) => WithoutSiblings(member, file.Members[i], file.Cited, siblings))];
        members = WithNamesakesFirst(ChooseAmongUncited(members, file.Cited));
        var habit = new QuotingHabit([.. members.SelectMany(member => member.Alignments)]);
        members = members.ConvertAll(member =>
            member.Alignments.Any(alignment => alignment.IsInDoubt)
                ? new OtherAlgorithms(Paragraphs.MarkedIn(member), search, habit, cancellation).Find()
                : member);
        return new AlignedFile(members, habit);
    }

    /// <summary>Aligns a member again for as long as it only resembles an algorithm: several of one family may be cited nearby.</summary>
    private AlignedMember WithoutSiblings(AlignedMember aligned, AttributedMember member, CitedAlgorithms cited, Siblings siblings)
    {
        var refused = new List<Algorithm>();
        while (siblings.ResembledBy(aligned) is { Count: > 0 } resembled)
        {
            refused.AddRange(resembled);
            aligned = Align(member, cited, refused);
        }

        return aligned;
    }

    private AlignedMember Align(AttributedMember member, CitedAlgorithms cited, List<Algorithm> refused)
    {
        var uncovered = member.Comments.Where(placed => member.Attributions[placed.Index].Nearest.Count == 0).ToList();
        if (!uncovered.Exists(placed => placed.HasStepText && placed.VoiceIfFinished != Voice.Informal))
        {
            return AlignWith(member, refused, attribution => attribution.Claims);
        }

        var (found, runnersUp) = search.Find(uncovered, member.Scope);
        found = found.FindAll(subject => !refused.Contains(subject.Algorithm));
        var onType = member.Attributions.Distinct().SelectMany(attribution => attribution.Claims).Select(claim => claim.Subject).ToList();
        var elsewhere = CitedAmong(found) is { Count: > 0 } best ? best
            : CitedAmong(runnersUp) is { Count: > 0 } near && !(found.Count > 0 && search.IsWholeOf(uncovered, found[0])) ? near
            : [];
        if (found.Count > 0 && elsewhere.Count == 0)
        {
            var first = uncovered.Find(placed => !placed.Comment.IsRemark && !placed.Comment.IsDoubtful) ?? uncovered[0];
            var namesake = Namesakes.Of(found[0], member.Scope);
            return AlignWith(member, refused, attribution => attribution.Nearest.Count == 0 ? [] : attribution.Claims) with
            {
                Uncited = new UncitedQuote(first, found, runnersUp)
                {
                    IsPartial = namesake is not null || !search.IsBorneOut(uncovered, found[0], member.Scope),
                    Namesake = namesake is null ? null : (found[0].Spec, namesake),
                },
            };
        }

        elsewhere = elsewhere.Count > 0 ? elsewhere : [.. cited.Around(member.Scope.Range.Start)];
        return AlignWith(member, refused, around => around.Nearest.Count > 0 ? around.Claims : Widened(around, elsewhere));

        List<Subject> CitedAmong(List<Subject> subjects) =>
        [
            .. subjects.Where(subject => !refused.Contains(subject.Algorithm))
                .Select(subject => onType.Find(other => other.Algorithm == subject.Algorithm) ?? cited.Citing(subject.Algorithm))
                .OfType<Subject>().SelectMany(subject => cited.Of(subject.Citation!).Where(list => !list.IsIndirect).Prepend(subject)),
        ];
    }

    private static List<Claim> Widened(Attribution attribution, IEnumerable<Subject> subjects) =>
    [
        .. attribution.Claims.Concat(subjects.Select(subject => new Claim(subject, Hold.Loose)))
            .GroupBy(claim => claim.Subject.Algorithm).Select(same => same.First()),
    ];

    private AlignedMember AlignWith(AttributedMember member, List<Algorithm> refused, Func<Attribution, IReadOnlyList<Claim>> claimsOf)
    {
        var claims = new Dictionary<Attribution, IReadOnlyList<Claim>>();
        var alignments = AlignRun(member.Comments, ClaimsOf);
        if (ForeignLists.In(alignments, member.Attributions) is { Count: > 0 } foreign)
        {
            var own = AlignRun([.. member.Comments.Except(foreign)], ClaimsOf);
            var others = AlignRun(foreign, placed => [.. ClaimsOf(placed).Where(claim => claim.Hold != Hold.Outer)]);
            alignments = [.. own.Concat(others).OrderBy(alignment => alignment.Placed.Index)];
        }

        return new(member.Scope, member.Attributions, alignments);

        IReadOnlyList<Claim> ClaimsOf(PlacedComment placed)
        {
            var attribution = member.Attributions[placed.Index];
            return claims.TryGetValue(attribution, out var known) ? known
                : claims[attribution] = refused.Count == 0 ? claimsOf(attribution) : Remaining(attribution);
        }

        IReadOnlyList<Claim> Remaining(Attribution attribution) =>
            [.. claimsOf(attribution).Where(claim => claim.Hold < Hold.Loose || !refused.Contains(claim.Subject.Algorithm))];
    }

    private Alignment[] AlignRun(IReadOnlyList<PlacedComment> comments, Func<PlacedComment, IReadOnlyList<Claim>> claimsOf) =>
        search.Align(comments, claimsOf);

    /// <summary>Of two members that quote one algorithm from its first step, the one with another name is likely a lost sibling.</summary>
    private static List<AlignedMember> WithNamesakesFirst(List<AlignedMember> members)
    {
        var taken = new HashSet<Algorithm>(members.Where(IsNamed).Select(member => member.Uncited!.Best[0].Algorithm));
        return taken.Count == 0 ? members : members.ConvertAll(member =>
            member.Uncited is { First.Ordinals: [1] } uncited && taken.Contains(uncited.Best[0].Algorithm) && !IsNamed(member)
                ? member with { Uncited = uncited with { IsPartial = true } }
                : member);

        static bool IsNamed(AlignedMember member) =>
            member.Uncited is { First.Ordinals: [1], Best: [var only] } && Namesakes.IsNamedAfter(member.Scope, only.Anchor);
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
