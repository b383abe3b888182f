using WebSpec.Core.Attributing;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// The steps that each of a run's comments might be. A comment is looked up first: at its number today, and then in the history. Only one
/// that is in neither is compared with like steps.
/// </summary>
internal sealed class Candidates
{
    /// <param name="comments">The run.</param>
    /// <param name="claimsOf">Gives the lists that claim a comment.</param>
    /// <param name="histories">Null where only today's texts are to be tried.</param>
    /// <param name="cancellation">Stops the search.</param>
    public Candidates(
        IReadOnlyList<PlacedComment> comments,
        Func<PlacedComment, IReadOnlyList<Claim>> claimsOf,
        SpecLibrary? histories,
        CancellationToken cancellation)
    {
        (Steps, Past) = (new List<Pairing>[comments.Count], new PastQuote?[comments.Count]);
        var hasDrift = false;
        for (var i = 0; i < comments.Count; i++)
        {
            Steps[i] = Pairings.AtNumber(comments[i], claimsOf(comments[i]));
            hasDrift = hasDrift || MayHaveDrifted(comments[i], Steps[i]);
        }

        var lookups = hasDrift && histories is not null ? LookUp(comments, claimsOf, histories) : [];
        for (var i = 0; i < comments.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var claims = claimsOf(comments[i]);
            var open = lookups.Count == 0 ? claims : AddPast(i, comments[i], claims, lookups);
            Pairings.Complete(comments[i], open, Steps[i], isLookedUp: Past[i] is { IsWordForWord: true } && open.Count < claims.Count);
        }
    }

    /// <summary>For each comment, today's steps.</summary>
    public List<Pairing>[] Steps { get; }

    /// <summary>
    /// For each comment, a step of another version that is none of those: it is gone or new, or only its number is known.
    /// </summary>
    public PastQuote?[] Past { get; }

    /// <summary>
    /// It reads like a step, and is not the one of its number, or goes on with a sentence that the spec may have dropped.
    /// </summary>
    private static bool MayHaveDrifted(PlacedComment placed, List<Pairing> atNumber) => atNumber is [{ Words: { } words }, ..]
        ? words.QuoteEnd < placed.Phrase.Count && SpecVoice.IsOpener(placed.Phrase.Words[words.QuoteEnd])
        : placed.IsPlainSentence && (placed.Voice >= Voice.Sentence || placed.VoiceIfFinished >= Voice.Formal);

    /// <summary>A commit that rebuilds a list removes a step and adds one that says the same.</summary>
    private static bool IsWrittenAnew(Pairing like, HistoryLookup lookup) =>
        like.Words is { IsWhole: true, SharedWeight: >= TellingWeight } && lookup.IsNewerThanMember(like.Step) && RunFit.KeepsMeaning(like);

    /// <summary>The one with the most comments found comes first.</summary>
    private static List<HistoryLookup> LookUp(
        IReadOnlyList<PlacedComment> comments, Func<PlacedComment, IReadOnlyList<Claim>> claimsOf, SpecLibrary histories) =>
    [
        .. from subject in comments.Select(claimsOf).Distinct()
               .SelectMany(claims => claims.Take(MostListsLookedUp), (_, one) => one.Subject).Distinct()
           let history = histories.HistoryOf(subject.Spec)?.Of(subject.Algorithm)
           where history is { Versions.Count: > 1 }
           let lookup = new HistoryLookup(comments, subject, PastWordings.Of(history))
           orderby lookup.Found descending
           select lookup,
    ];

    /// <summary>Adds what the history knows of a comment beyond today's text, and gives the claims that it leaves open.</summary>
    private IReadOnlyList<Claim> AddPast(int i, PlacedComment placed, IReadOnlyList<Claim> claims, List<HistoryLookup> lookups)
    {
        var open = claims;
        foreach (var lookup in lookups)
        {
            if (claims.FirstOrDefault(one => one.Subject == lookup.Subject) is not { } claim)
            {
                continue;
            }

            var quotes = lookup.ByText(i);
            var standing = quotes.FindAll(quote => quote is { Lineage.Step: >= 0, IsNewerThanSnapshot: false });
            if (quotes.Count == 0)
            {
                Past[i] ??= claim.Hold < Hold.Loose && Steps[i].Count == 0 ? lookup.ByNumber(i) : null;
            }
            else if (!quotes.TrueForAll(quote => quote.IsCurrent) && (standing.Count > 0 || claim.Hold < Hold.Loose))
            {
                Past[i] = standing.Count == 0 && Past[i] is not { IsWordForWord: true } ? quotes[0] : Past[i];
                if (standing.Count > 0 || quotes[0].IsNewerThanSnapshot || quotes[0].Lineage.RemovedBy is not null)
                {
                    Steps[i].RemoveAll(pairing => pairing.Subject == claim.Subject);
                    Steps[i].AddRange(standing.Count > 0 || quotes[0].IsNewerThanSnapshot
                        ? standing.Select(quote => Pairings.Of(placed, claim, quote))
                        : Pairings.Of(placed, [claim]).Where(like => IsWrittenAnew(like, lookup)));
                    open = [.. open.Where(other => other != claim)];
                }
            }
        }

        return open;
    }
}
