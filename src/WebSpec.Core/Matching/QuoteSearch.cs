using WebSpec.Core.Configuration;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;
using static WebSpec.Core.Matching.IdSpellings;

namespace WebSpec.Core.Matching;

/// <summary>Finds the algorithm that comments quote, in all the specs, when no URL says which it is.</summary>
internal sealed class QuoteSearch(SpecLibrary library, Settings settings, CancellationToken cancellation)
{
    private const int MostTexts = 60;
    private const double LeastSharedWeight = 6;
    private const double ShareOfRunnerUp = 0.85;

    /// <summary>
    /// The algorithms that fit best: none, one, or several that neither text nor name tells apart. Where even those do not fit word for
    /// word, the comments may have drifted from one that fits a little less: a runner-up.
    /// </summary>
    public (List<Subject> Best, List<Subject> RunnersUp) Find(IReadOnlyList<StepMatch> matches, Scope scope)
    {
        var quotes = matches.Where(match =>
            match.HasStepText && !match.Comment.IsRemark && (!match.Comment.IsDoubtful || match.Voice != Voice.Informal)).ToList();
        if (quotes.Count < 2 || !quotes.Exists(match => match.Voice != Voice.Informal))
        {
            return ([], []);
        }

        var texts = quotes.Take(MostTexts).Select(match => match.Comment.Text.Replace('\n', ' ')).ToList();
        var ranked = library.FindQuoted(texts, minimumHits: quotes.Count < 8 ? 1 : 2)
            .Where(hit => !settings.Ignores(hit.Spec.Info.Name) && !hit.Algorithm.IsSentence)
            .Select(hit => new Subject(hit.Spec, hit.Algorithm, null))
            .Select(subject => Rate(quotes, subject, scope))
            .OfType<Rating>()
            .OrderByDescending(rating => rating.Score)
            .GroupBy(rating => rating.Subject.Url, (_, twins) => twins.First())
            .ToList();

        var best = ranked.TakeWhile(rating => rating.Score > ranked[0].Score - 0.02).ToList();
        var close = ranked.Skip(best.Count).TakeWhile(rating => !ranked[0].IsExact && rating.Score >= ShareOfRunnerUp * ranked[0].Score);
        return ([.. best.Select(rating => rating.Subject)], [.. close.Select(rating => rating.Subject)]);
    }

    /// <summary>From 0 to 1: how much of a declaration's name, and of its type's, is in an anchor's id or title.</summary>
    public static double NameLikeness(Scope scope, Anchor anchor)
    {
        var (id, title) = (Letters(anchor.Id), Letters(anchor.Title.Split('(')[0]));
        var type = scope.Parent;
        while (type is { Kind: not ScopeKind.Type })
        {
            type = type.Parent;
        }

        return (0.7 * Likeness(Letters(scope.Name))) + (0.3 * Likeness(Letters(type?.Name ?? "")));

        double Likeness(string name) =>
            name.Length < 3 ? 0
            : id.EndsWith(name, StringComparison.Ordinal) || title.EndsWith(name, StringComparison.Ordinal) ? 1
            : id.Contains(name) || title.Contains(name) ? 0.7
            : 0;
    }

    /// <summary>Null unless most of the comments are closely this algorithm's.</summary>
    private Rating? Rate(List<StepMatch> quotes, Subject subject, Scope scope)
    {
        Claim[] claims = [new(subject, Hold.Nearest)];
        var (score, weight, close, exact) = (0.0, 0.0, 0, 0);
        foreach (var pairing in BodyAlignment.Align(quotes, _ => claims, cancellation))
        {
            if (pairing?.Comparison is { Likeness: >= 0.7 } comparison)
            {
                score += (comparison.IsExact ? 1 : comparison.Likeness - 0.15) + (pairing.Fit == NumberFit.None ? 0 : 0.2);
                weight += comparison.SharedWeight;
                close++;
                exact += comparison.IsExact ? 1 : 0;
            }
        }

        var isMost = close >= 2 && close >= 0.7 * quotes.Count && weight >= LeastSharedWeight;

        // A few lines of boilerplate open many algorithms, some of which the snapshot may not have.
        var isTelling = close >= 5 || (close == quotes.Count && 2 * close >= subject.Tree.Count && (close > 2 || exact == 2));
        isTelling |= exact >= 3 && weight >= 3 * LeastSharedWeight;
        return isMost && isTelling
            ? new(subject, score + (0.25 * close / subject.Tree.Count) + (0.3 * NameLikeness(scope, subject.Anchor)), exact == quotes.Count)
            : null;
    }

    private sealed record Rating(Subject Subject, double Score, bool IsExact);
}
