using WebSpec.Core.Attributing;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;
using static WebSpec.Core.Snapshots.IdSpellings;

namespace WebSpec.Core.Aligning;

/// <summary>Finds the algorithms that comments may quote, from the specs' indexes, when no URL says which it is.</summary>
internal sealed class QuoteSearch(SpecLibrary library, Settings settings, CancellationToken cancellation)
{
    /// <summary>From 0 to 1: how much of a declaration's name, and of its type's, is in an anchor's id or title.</summary>
    public static double NameFit(Scope scope, Anchor anchor)
    {
        var (id, title) = (Letters(anchor.Id), Letters(anchor.BareTitle));
        return (MemberNameShare * Share(Letters(scope.Name))) + (TypeNameShare * Share(Letters(scope.Owner)));

        double Share(string name) =>
            name.Length < 3 ? 0
            : id.EndsWith(name, StringComparison.Ordinal) || title.EndsWith(name, StringComparison.Ordinal) ? 1
            : id.Contains(name) || title.Contains(name) ? InnerNameShare
            : 0;
    }

    /// <summary>
    /// The algorithms that fit best: none, one, or several that neither text nor name tells apart. Where even those do not fit word for
    /// word, the comments may have drifted from one that fits a little less: a runner-up.
    /// </summary>
    public (List<Subject> Best, List<Subject> RunnersUp) Find(IReadOnlyList<PlacedComment> comments, Scope scope)
    {
        var quotes = comments.Where(RunFit.Counts).ToList();
        if (quotes.Count < 2 || !quotes.Exists(placed => placed.Voice != Voice.Informal || placed.ReadsLikeStep))
        {
            return ([], []);
        }

        var ranked = Rank(Hits(quotes, within: null));

        // Any list shares some rare words with some spec, so only one that is worded as steps is worth loading specs for.
        var isFormal = quotes.Count(placed => placed.VoiceIfFinished >= Voice.Formal) > 1;
        ranked = ranked.Count > 0 || !isFormal ? ranked : Rank(TermHits(quotes, within: null));
        if (ranked is not [var first, ..])
        {
            return ([], []);
        }

        var best = ranked.FindAll(rating => rating.Score > first.Score - TieMargin);
        var isNamed = NameFit(scope, first.Subject.Anchor) >= MemberNameShare;
        var close = ranked.Except(best).Where(rating => !first.IsExact && !isNamed && rating.Score >= ShareOfRunnerUp * first.Score);
        return ([.. best.Select(rating => rating.Subject)], [.. close.Select(rating => rating.Subject)]);

        List<Rating> Rank(IEnumerable<Subject> hits) =>
        [
            .. hits.GroupBy(subject => subject.Algorithm, (_, same) => Rate(quotes, same.First(), scope)).OfType<Rating>()
                .OrderByDescending(rating => rating.Score).GroupBy(rating => rating.Subject.Url, (_, same) => same.First()),
        ];
    }

    /// <summary>Algorithms of one family share most steps, so it takes the code's name or a quote of the whole.</summary>
    public bool IsBorneOut(IReadOnlyList<PlacedComment> comments, Subject subject, Scope scope) =>
        NameFit(scope, subject.Anchor) > TypeNameShare || IsWholeOf(comments, subject);

    /// <summary>Whether the comments quote every step of an algorithm, each under its number, and nothing else.</summary>
    public bool IsWholeOf(IReadOnlyList<PlacedComment> comments, Subject subject) =>
        AlignWith([.. comments.Where(RunFit.Counts)], subject) is var all && all.Length >= subject.Tree.Count
        && Array.TrueForAll(all, one => RunFit.IsClose(one) && one.Chosen!.Fit != NumberFit.None);

    public bool Ignores(string specName) => settings.Ignores(specName);

    /// <summary>The algorithms with steps that begin as these comments do, in one spec or in all.</summary>
    public IEnumerable<Subject> Hits(IReadOnlyList<PlacedComment> quotes, Spec? within) =>
        Look(quotes, Fingerprint.OfQuote, quotes.Count < QuotesNeedingTwoHits ? 1 : 2, within);

    /// <summary>Whether some step of a spec begins as one of these comments does.</summary>
    public bool MayHaveAny(IReadOnlyList<PlacedComment> quotes, Spec within) => Look(quotes, Fingerprint.OfQuote, 1, within).Any();

    /// <summary>Those with steps that have the comments' rarest words, which outlive the names of variables.</summary>
    public IEnumerable<Subject> TermHits(IReadOnlyList<PlacedComment> quotes, Spec? within) =>
        Look(quotes, text => TermPrints.Of(text, []), within is null
            ? Math.Max(2, Math.Min(quotes.Count, MostTextsSearched) / QuotesPerTermHit) : 1, within);

    /// <summary>How comments would align with one algorithm, if it were the cited one.</summary>
    public Alignment[] AlignWith(IReadOnlyList<PlacedComment> comments, Subject subject)
    {
        Claim[] claims = [new(subject, Hold.Nearest)];
        return RunAlignment.Of(comments, _ => claims, histories: null, cancellation);
    }

    /// <summary>Aligns comments with the lists that claim them, in any of their versions.</summary>
    public Alignment[] Align(IReadOnlyList<PlacedComment> comments, Func<PlacedComment, IReadOnlyList<Claim>> claimsOf) =>
        Folds.Find(RunAlignment.Of(comments, claimsOf, library, cancellation));

    /// <summary>Whether comments fit an algorithm so well that no URL is needed to say that it is theirs.</summary>
    public static bool IsTelling(RunFit fit, Subject subject) =>
        fit.Close >= 2 && fit.Close >= LeastShareFound * fit.Texts && fit.Weight >= LeastWeightFound

        // A few lines of boilerplate open many algorithms, some of which the snapshot may not have.
        && (fit.Close >= TellingQuoteCount
            || (fit.Close == fit.Texts && 2 * fit.Close >= subject.Tree.Count && (fit.Close > 2 || fit.Exact == 2))
            || (fit.Exact >= 3 && fit.Weight >= 3 * LeastWeightFound));

    private IEnumerable<Subject> Look(
        IReadOnlyList<PlacedComment> quotes, Func<string, List<uint>> printsOf, int leastHits, Spec? within) =>
        library.FindQuoted(
            [.. quotes.Take(MostTextsSearched).Select(one => printsOf(one.Comment.Text.Replace('\n', ' ')))], leastHits, within)
            .Where(hit => !settings.Ignores(hit.Spec.Info.Name) && !hit.Algorithm.IsSentence)
            .Select(hit => new Subject(hit.Spec, hit.Algorithm, null));

    private Rating? Rate(List<PlacedComment> quotes, Subject subject, Scope scope)
    {
        var fit = RunFit.Of(AlignWith(quotes, subject));
        var score = fit.Score + (CoverageScore * fit.Close / subject.Tree.Count) + (NameScore * NameFit(scope, subject.Anchor));
        return IsTelling(fit, subject) ? new(subject, score, fit.Exact == fit.Texts) : null;
    }

    private sealed record Rating(Subject Subject, double Score, bool IsExact);
}
