using WebSpec.Core.Aligning;
using WebSpec.Core.Configuration;
using WebSpec.Core.Results;

namespace WebSpec.Core.Judging;

/// <summary>The fourth stage: gives each comment its verdict. Quotes come first, because the rest are judged by them.</summary>
internal static class Judge
{
    public static List<JudgedMember> Of(AlignedFile file, Settings settings, CancellationToken cancellation) =>
        [.. file.Members.Select(member => Of(member, file.Habit, settings, cancellation))];

    private static JudgedMember Of(AlignedMember member, QuotingHabit habit, Settings settings, CancellationToken cancellation)
    {
        var quotes = new QuoteJudge(member, habit, settings).JudgeQuotes();
        var judgements = new UnquotedJudge(member, quotes, habit, settings).JudgeRest(cancellation);
        judgements = settings.StepText == StepTextMode.Off ? judgements : LabelMoves.In(judgements);
        judgements = StepOrder.Marked(AmbiguousMoves.Marked(NeighbourMoves.In(judgements)));
        return new JudgedMember(member.Scope, judgements, member.Uncited);
    }
}
