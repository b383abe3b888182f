using WebSpec.Core.Attributing;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;
using static WebSpec.Core.Steps.IdSpellings;

namespace WebSpec.Core.Aligning;

/// <summary>Finds the algorithm that comments quote, in all the specs, when no URL says which it is.</summary>
internal sealed class QuoteSearch(SpecLibrary library, Settings settings, CancellationToken cancellation)
{
    /// <summary>
    /// The algorithms that fit best: none, one, or several that neither text nor name tells apart. Where even those do not fit word for
    /// word, the comments may have drifted from one that fits a little less: a runner-up.
    /// </summary>
    public (List<Subject> Best, List<Subject> RunnersUp) Find(IReadOnlyList<PlacedComment> comments, Scope scope)
    {
        var quotes = comments.Where(placed =>
            placed.HasStepText && !placed.Comment.IsRemark && (!placed.Comment.IsDoubtful || placed.Voice != Voice.Informal)).ToList();
        if (quotes.Count < 2 || !quotes.Exists(placed => placed.Voice != Voice.Informal))
        {
            return ([], []);
        }

        var texts = quotes.Take(MostTextsSearched).Select(placed => placed.Comment.Text.Replace('\n', ' ')).ToList();
        var ranked = library.FindQuoted(texts, minimumHits: quotes.Count < QuotesNeedingTwoHits ? 1 : 2)
            .Where(hit => !settings.Ignores(hit.Spec.Info.Name) && !hit.Algorithm.IsSentence)
            .Select(hit => new Subject(hit.Spec, hit.Algorithm, null))
            .Select(subject => Rate(quotes, subject, scope))
            .OfType<Rating>()
            .OrderByDescending(rating => rating.Score)
            .GroupBy(rating => rating.Subject.Url, (_, same) => same.First())
            .ToList();

        var best = ranked.TakeWhile(rating => rating.Score > ranked[0].Score - TieMargin).ToList();
        var close = ranked.Skip(best.Count).TakeWhile(rating => !ranked[0].IsExact && rating.Score >= ShareOfRunnerUp * ranked[0].Score);
        return ([.. best.Select(rating => rating.Subject)], [.. close.Select(rating => rating.Subject)]);
    }

    /// <summary>From 0 to 1: how much of a declaration's name, and of its type's, is in an anchor's id or title.</summary>
    private static double NameFit(Scope scope, Anchor anchor)
    {
        var (id, title) = (Letters(anchor.Id), Letters(anchor.Title.Split('(')[0]));
        var type = scope.Parent;
        while (type is { Kind: not ScopeKind.Type })
        {
            type = type.Parent;
        }

        return (MemberNameShare * Share(Letters(scope.Name))) + (TypeNameShare * Share(Letters(type?.Name ?? "")));

        double Share(string name) =>
            name.Length < 3 ? 0
            : id.EndsWith(name, StringComparison.Ordinal) || title.EndsWith(name, StringComparison.Ordinal) ? 1
            : id.Contains(name) || title.Contains(name) ? InnerNameShare
            : 0;
    }

    /// <summary>Null unless most of the comments are closely this algorithm's.</summary>
    private Rating? Rate(List<PlacedComment> quotes, Subject subject, Scope scope)
    {
        Claim[] claims = [new(subject, Hold.Nearest)];
        var (score, weight, close, exact) = (0d, 0d, 0, 0);
        foreach (var (_, pairing, _) in RunAlignment.Of(quotes, _ => claims, cancellation))
        {
            if (pairing?.Words is { Likeness: >= CloseLikeness } comparison)
            {
                score += (comparison.IsExact ? 1 : comparison.Likeness - DriftedQuoteCost)
                    + (pairing.Fit == NumberFit.None ? 0 : PartialNumberScore);
                weight += comparison.SharedWeight;
                close++;
                exact += comparison.IsExact ? 1 : 0;
            }
        }

        var isMost = close >= 2 && close >= LeastShareFound * quotes.Count && weight >= LeastWeightFound;

        // A few lines of boilerplate open many algorithms, some of which the snapshot may not have.
        var isTelling = close >= TellingQuoteCount
            || (close == quotes.Count && 2 * close >= subject.Tree.Count && (close > 2 || exact == 2));
        isTelling |= exact >= 3 && weight >= 3 * LeastWeightFound;
        score = score + (CoverageScore * close / subject.Tree.Count) + (NameScore * NameFit(scope, subject.Anchor));
        return isMost && isTelling ? new(subject, score, exact == quotes.Count) : null;
    }

    private sealed record Rating(Subject Subject, double Score, bool IsExact);
}
