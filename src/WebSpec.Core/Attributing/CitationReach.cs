using WebSpec.Core.Comments;
using WebSpec.Core.Sources;
using static WebSpec.Core.Attributing.AttributingThresholds;
using static WebSpec.Core.Attributing.CitedAlgorithms;

namespace WebSpec.Core.Attributing;

/// <summary>Works out which of a file's citations cover a comment.</summary>
internal sealed class CitationReach(CitedAlgorithms cited)
{
    private readonly Dictionary<Scope, List<Citation>> _byScope =
        cited.Citations.GroupBy(citation => citation.Scope).ToDictionary(group => group.Key, group => group.ToList());

    private readonly Dictionary<(Scope, int), Attribution> _known = [];

    public Attribution Of(StepComment comment)
    {
        if (comment.OwnCitation is { } own)
        {
            var claims = new List<Claim>();
            return new Attribution(claims, [own], AddClaims(claims, own, Hold.Nearest) ? null : own);
        }

        var key = (comment.Scope, CountBefore(cited.Citations, comment.Range.Start));
        if (!_known.TryGetValue(key, out var attribution))
        {
            _known[key] = attribution = Find(comment);
        }

        return attribution;
    }

    private Attribution Find(StepComment comment)
    {
        var (claims, nearest, unknown) = (new List<Claim>(), new List<Citation>(), (Citation?)null);
        var body = comment.Scope.Body;
        for (var scope = comment.Scope; scope is not null; scope = scope.Parent)
        {
            // A member that cites what cannot be checked is not about its neighbours' algorithms, however alike they read.
            if (scope.Depth < body.Depth && unknown is not null && !claims.Exists(claim => claim.Hold != Hold.Loose))
            {
                break;
            }

            if (!_byScope.TryGetValue(scope, out var all))
            {
                continue;
            }

            var inHeader = scope.Kind is ScopeKind.File or ScopeKind.Block ? 0 : CountBefore(all, scope.BodyStart);
            var before = CountBefore(all, comment.Range.Start);
            for (var i = before - 1; i >= Math.Max(inHeader, before - MostPerBlock); i--)
            {
                // URLs on adjacent lines head the same steps.
                var isWithLast = i + 1 < before && nearest.Contains(all[i + 1]) && all[i + 1].Line.Continues
                    && all[i + 1].Line.LineStart - all[i].Line.Content.End <= 2;
                var isLatest = nearest.Count == 0 || isWithLast;

                // Outside of code, as in a file's opening essay, nothing is inlined, so each URL ends the one before it.
                if (isLatest || scope != comment.Scope || scope.Kind is not (ScopeKind.File or ScopeKind.Type))
                {
                    Add(all[i], scope.Depth >= body.Depth && !all[i].IsPassing, isLatest);
                }
            }

            var isNearest = nearest.Count == 0;
            var isBodyHeader = scope.Depth >= body.Depth && (scope.Kind != ScopeKind.Type || comment.Lines[0].IsHeader);
            var areAllPassing = all.Take(inHeader).All(citation => citation.IsPassing);
            foreach (var citation in all.Take(Math.Min(inHeader, MostPerHeader)))
            {
                Add(citation, isBodyHeader && (!citation.IsPassing || areAllPassing), isNearest);
            }
        }

        return new Attribution(claims.Count > 1 ? [.. claims.OrderBy(claim => claim.Hold)] : claims, nearest, unknown);

        void Add(Citation citation, bool isFirm, bool isNearest)
        {
            var hold = !isFirm ? Hold.Loose : isNearest ? Hold.Nearest : Hold.Outer;
            var hasSteps = AddClaims(claims, citation, hold);
            unknown ??= !hasSteps && isFirm ? citation : null;
            if (hold == Hold.Nearest)
            {
                nearest.Add(citation);
            }
        }
    }

    /// <summary>Tells whether the citation has numbered steps of its own.</summary>
    private bool AddClaims(List<Claim> claims, Citation citation, Hold hold)
    {
        var hasSteps = false;
        foreach (var subject in cited.Of(citation))
        {
            var isOwnList = !subject.IsIndirect && !subject.Algorithm.IsSentence;
            var claim = new Claim(subject, isOwnList ? hold : Hold.Loose);
            var same = claims.FindIndex(other => other.Subject.Algorithm == subject.Algorithm);
            hasSteps |= isOwnList;
            if (same < 0)
            {
                claims.Add(claim);
            }
            else if (claim.Hold < claims[same].Hold || (claim.Hold == Hold.Outer && citation.Line.IsHeader))
            {
                claims[same] = claim with { Hold = claim.Hold < claims[same].Hold ? claim.Hold : claims[same].Hold };
            }
        }

        return hasSteps;
    }
}
