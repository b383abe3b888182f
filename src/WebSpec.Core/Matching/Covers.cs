using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Matching;

/// <summary>Works out which of a file's citations cover a comment.</summary>
internal sealed class Covers
{
    /// <summary>Of the URLs earlier in a block, only the last few can still be meant.</summary>
    private const int MostPerBlock = 6;
    private const int MostPerHeader = 24;
    private const int MostWithinSection = 40;
    private const int MostNeighbours = 4;

    private readonly Settings _settings;
    private readonly List<Citation> _citations = [];
    private readonly Dictionary<Scope, List<Citation>> _byScope = [];
    private readonly Dictionary<Citation, List<Subject>> _subjects = [];
    private readonly Dictionary<(Scope, int), Cover> _covers = [];
    private Dictionary<Algorithm, Subject>? _cited;

    public Covers(List<Citation> citations, Settings settings)
    {
        _settings = settings;
        foreach (var citation in citations)
        {
            if (citation.Reference.Status is ReferenceStatus.Foreign or ReferenceStatus.WholeSpec)
            {
                continue;
            }

            _citations.Add(citation);
            if (!_byScope.TryGetValue(citation.Scope, out var ofScope))
            {
                _byScope[citation.Scope] = ofScope = [];
            }

            ofScope.Add(citation);
        }
    }

    /// <summary>The member whose comments are aligned together; outside any member, the type or file.</summary>
    public static Scope BodyOf(Scope scope)
    {
        Scope? outermost = null;
        for (; scope.Kind is not (ScopeKind.Type or ScopeKind.File) && scope.Parent is { } parent; scope = parent)
        {
            outermost = scope.Kind == ScopeKind.Block ? outermost : scope;
        }

        return outermost ?? scope;
    }

    public Cover Of(StepComment comment)
    {
        if (comment.OwnCitation is { } own)
        {
            var claims = new List<Claim>();
            return new Cover(claims, [own], !AddClaims(claims, own, Hold.Nearest));
        }

        var key = (comment.Scope, CountBefore(_citations, comment.Range.Start));
        if (!_covers.TryGetValue(key, out var cover))
        {
            _covers[key] = cover = Find(comment);
        }

        return cover;
    }

    /// <summary>The algorithms cited just before and after a place: those that a helper method there may carry on.</summary>
    public IEnumerable<Subject> Around(int offset)
    {
        var next = CountBefore(_citations, offset);
        return _citations.Skip(Math.Max(0, next - MostNeighbours)).Take(Math.Min(next, MostNeighbours) + 1).Reverse()
            .SelectMany(SubjectsOf).Where(subject => !subject.IsWithinSection);
    }

    /// <summary>The algorithm as some URL of the file cites it, if one does.</summary>
    public Subject? Citing(Algorithm algorithm)
    {
        if (_cited is null)
        {
            _cited = [];
            foreach (var subject in Enumerable.Reverse(_citations).SelectMany(SubjectsOf).Where(subject => !subject.IsWithinSection))
            {
                _cited[subject.Algorithm] = subject;
            }
        }

        return _cited.TryGetValue(algorithm, out var found) ? found : null;
    }

    public int CountCiting(Spec spec) => _citations.Count(citation => citation.Reference.Spec == spec);

    private static int CountBefore(List<Citation> citations, int offset)
    {
        var (low, high) = (0, citations.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = citations[middle].Range.Start < offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private Cover Find(StepComment comment)
    {
        var (claims, nearest, hasUnknown) = (new List<Claim>(), new List<Citation>(), false);
        var body = BodyOf(comment.Scope);
        for (var scope = comment.Scope; scope is not null; scope = scope.Parent)
        {
            // A member that cites what cannot be checked is not about its neighbours' algorithms, however alike they read.
            if (scope.Depth < body.Depth && hasUnknown && !claims.Exists(claim => claim.Hold != Hold.Loose))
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
                Add(all[i], scope.Depth >= body.Depth && !all[i].IsPassing, nearest.Count == 0 || isWithLast);
            }

            var isNearest = nearest.Count == 0;
            var isBodyHeader = scope.Depth >= body.Depth && (scope.Kind != ScopeKind.Type || comment.Lines[0].IsHeader);
            var areAllPassing = all.Take(inHeader).All(citation => citation.IsPassing);
            foreach (var citation in all.Take(Math.Min(inHeader, MostPerHeader)))
            {
                Add(citation, isBodyHeader && (!citation.IsPassing || areAllPassing), isNearest);
            }
        }

        return new Cover([.. claims.OrderBy(claim => claim.Hold)], nearest, hasUnknown);

        void Add(Citation citation, bool isFirm, bool isNearest)
        {
            var hold = !isFirm ? Hold.Loose : isNearest ? Hold.Nearest : Hold.Outer;
            var hasSteps = AddClaims(claims, citation, hold);
            hasUnknown |= !hasSteps && isFirm;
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
        foreach (var subject in SubjectsOf(citation))
        {
            var isOwnList = !subject.IsWithinSection && !subject.Algorithm.IsSentence;
            var claim = new Claim(subject, isOwnList ? hold : Hold.Loose);
            var twin = claims.FindIndex(other => other.Subject.Algorithm == subject.Algorithm);
            hasSteps |= isOwnList;
            if (twin < 0)
            {
                claims.Add(claim);
            }
            else if (claim.Hold < claims[twin].Hold || (claim.Hold == Hold.Outer && citation.Line.IsHeader))
            {
                claims[twin] = claim with { Hold = claim.Hold < claims[twin].Hold ? claim.Hold : claims[twin].Hold };
            }
        }

        return hasSteps;
    }

    private List<Subject> SubjectsOf(Citation citation)
    {
        if (_subjects.TryGetValue(citation, out var subjects))
        {
            return subjects;
        }

        _subjects[citation] = subjects = [];
        if (citation.Reference is { Spec: { } spec, Anchor: { } anchor } && !_settings.Ignores(spec.Info.Name))
        {
            var own = spec.AlgorithmsOf(anchor);
            subjects.AddRange(own.Select(algorithm => new Subject(spec, algorithm, citation)));
            if (anchor.Kind == AnchorKind.Section)
            {
                subjects.AddRange(Within(spec, anchor).Except(own).Take(MostWithinSection)
                    .Select(algorithm => new Subject(spec, algorithm, citation) { IsWithinSection = true }));
            }
        }

        return subjects;
    }

    private static IEnumerable<Algorithm> Within(Spec spec, Anchor section) =>
        spec.ChildrenOf(section).SelectMany(child => child.Algorithms).Where(algorithm => !algorithm.IsSentence);
}
