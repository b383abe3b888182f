using WebSpec.Core.Aligning;
using WebSpec.Core.Configuration;
using WebSpec.Core.Results;

namespace WebSpec.Core.Judging;

/// <summary>Gives each match its verdict, and then its grade. It chooses no step.</summary>
internal static class Judge
{
    public static JudgedMember Of(MatchedMember member, QuotingHabit habit, Settings settings)
    {
        var (verdicts, grading) = (new Verdicts(member.Matches, habit, settings), new Grading(member.Matches, habit, settings));
        var judgements = new List<Judgement>(member.Matches.Count);
        foreach (var match in member.Matches)
        {
            var judgement = verdicts.Of(match);
            judgements.Add(
                judgement with { Confidence = match.PartOf is { } whole ? judgements[whole.Index].Confidence : grading.Of(judgement) });
        }

        StepOrder.Mark(judgements);
        return new JudgedMember(member.Aligned.Scope, judgements, member.Aligned.Uncited)
        {
            Miscited = member.Aligned.Miscited,
            UncheckedSteps = UncheckedSteps.In(judgements, habit),
            MissedChanges = MissedChanges.In(judgements),
        };
    }
}
