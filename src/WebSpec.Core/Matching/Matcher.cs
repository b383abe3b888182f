using WebSpec.Core.Aligning;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Matching.MatchingThresholds;

namespace WebSpec.Core.Matching;

/// <summary>
/// Gives each comment its step, by the strongest <see cref="Evidence"/> that there is. Comments that their text settles come first, because
/// the rest are placed by them.
/// </summary>
internal sealed class Matcher(QuotingHabit habit, Settings settings, CancellationToken cancellation)
{
    public MatchedMember Match(AlignedMember member)
    {
        var byText = new TextMatches(member, habit, settings);
        var matches = byText.FindClose();
        if (Array.TrueForAll(matches, IsTrueQuote))
        {
            return new(member, matches!);
        }

        var neighbours = new Neighbours([.. member.Alignments.Select(one => one.Placed)], matches);
        var byPlace = new PlaceMatches(member, matches, neighbours, byText, habit, settings);
        for (var i = 0; i < matches.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            matches[i] ??= byPlace.Find(i);
        }

        var numbers = new WrittenNumbers(matches!);
        return new(member, Array.ConvertAll(matches, match => match!.Subject is null || IsTrueQuote(match) ? match : Described(match)));

        StepMatch Described(StepMatch match) =>
            neighbours.WithSides(match with { IsMoved = numbers.IsMoved(match), Rival = RivalOf(match, byPlace.Taken) });
    }

    private static bool IsTrueQuote(StepMatch? match) =>
        match is { Evidence: Evidence.Text, PartOf: null, Quote.Shape: QuoteShape.Plain, Alignment.Chosen.Fit: not NumberFit.None };

    private static int RivalOf(StepMatch match, StepSet taken) =>
        match.Alignment.Chosen is { Words: { } own } chosen && chosen.Step == match.StepIndex
            ? match.Alignment.Candidates.FirstOrDefault(other =>
                other.Subject == match.Subject && !taken.Contains(other.Subject, other.Step)
                && other.Step != chosen.Step && other.Words?.Likeness >= own.Likeness - (own.IsExact ? 0 : MarginOfRival)
                && other.Words.QuoteEnd >= own.QuoteEnd && (other.Words.IsWhole || !own.IsWhole))?.Step ?? -1
            : -1;
}
