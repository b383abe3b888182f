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
        members = ChooseAmongUncited(members, file.Cited);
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
            : found.Count > 0 && search.IsWholeOf(uncovered, found[0]) ? []
            : CitedAmong(runnersUp);
        if (found.Count > 0 && elsewhere.Count == 0)
        {
            var first = uncovered.Find(placed => !placed.Comment.IsRemark && !placed.Comment.IsDoubtful) ?? uncovered[0];
            return AlignWith(member, refused, attribution => attribution.Nearest.Count == 0 ? [] : attribution.Claims) with
            {
                Uncited = new UncitedQuote(first, found, runnersUp) { IsPartial = !search.IsBorneOut(uncovered, found[0], member.Scope) },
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
        return new(member.Scope, member.Attributions, search.Align(member.Comments, ClaimsOf));

        IReadOnlyList<Claim> ClaimsOf(PlacedComment placed)
        {
            var attribution = member.Attributions[placed.Index];
            return claims.TryGetValue(attribution, out var known) ? known
                : claims[attribution] = refused.Count == 0 ? claimsOf(attribution) : Remaining(attribution);
        }

        IReadOnlyList<Claim> Remaining(Attribution attribution) =>
            [.. claimsOf(attribution).Where(claim => claim.Hold < Hold.Loose || !refused.Contains(claim.Subject.Algorithm))];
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
