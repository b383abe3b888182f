using WebSpec.Core.Configuration;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Matches all of a file's bodies. Verdicts come last, because they depend on how the whole file is written.</summary>
internal sealed class FileMatcher(Covers covers, QuoteSearch search, Settings settings, CancellationToken cancellation)
{
    private const int MostCallers = 3;

    public void Match(IReadOnlyList<Body> bodies)
    {
        foreach (var body in bodies)
        {
            cancellation.ThrowIfCancellationRequested();
            Outline.Arrange(body.Matches);
            body.Covers.AddRange(body.Matches.Select(match => covers.Of(match.Comment)));
            Align(body);
        }

        ChooseAmongUncited(bodies);
        var habits = new Habits(bodies.SelectMany(body => body.Matches));
        foreach (var body in bodies)
        {
            AlignInlined(body, habits);
            new Verdicts(body, habits, settings).Decide(cancellation);
        }
    }

    private void Align(Body body)
    {
        var uncovered = body.Matches.Where((match, i) => body.Covers[i].Nearest.Count == 0).ToList();
        var elsewhere = new List<Subject>();
        if (uncovered.Exists(match => match.HasStepText && match.Voice != Voice.Informal))
        {
            var (found, runnersUp) = search.Find(uncovered, body.Scope);
            var onType = body.Covers.Distinct().SelectMany(cover => cover.Claims).Select(claim => claim.Subject).ToList();
            elsewhere.AddRange(CitedAmong(found));
            elsewhere.AddRange(elsewhere.Count == 0 ? CitedAmong(runnersUp) : []);
            if (found.Count > 0 && elsewhere.Count == 0)
            {
                (body.Uncited, body.RunnersUp) = (found, runnersUp);
                body.FirstUncited = uncovered.Find(match => !match.Comment.IsRemark && !match.Comment.IsDoubtful) ?? uncovered[0];
                BodyAlignment.Apply(body.Matches, i => body.Covers[i].Nearest.Count == 0 ? [] : body.Covers[i].Claims, cancellation);
                return;
            }

            elsewhere.AddRange(elsewhere.Count == 0 ? covers.Around(body.Scope.Range.Start) : []);

            IEnumerable<Subject> CitedAmong(List<Subject> subjects) => subjects
                .Select(subject => onType.Find(other => other.Algorithm == subject.Algorithm) ?? covers.Citing(subject.Algorithm))
                .OfType<Subject>();
        }

        var widened = new Dictionary<Cover, IReadOnlyList<Claim>>();
        BodyAlignment.Apply(body.Matches, i => ClaimsOf(body.Covers[i]), cancellation);

        IReadOnlyList<Claim> ClaimsOf(Cover cover)
        {
            if (cover.Nearest.Count > 0 || elsewhere.Count == 0)
            {
                return cover.Claims;
            }

            if (!widened.TryGetValue(cover, out var claims))
            {
                var all = cover.Claims.Concat(elsewhere.Select(subject => new Claim(subject, Hold.Loose)));
                widened[cover] = claims = [.. all.GroupBy(claim => claim.Subject.Algorithm).Select(twins => twins.First())];
            }

            return claims;
        }
    }

    /// <summary>A list that has nothing of the cited algorithm may be one that it calls.</summary>
    private void AlignInlined(Body body, Habits habits)
    {
        if (!body.Matches.Exists(match => match.Voice >= Voice.Formal && match.Comparison is not { Likeness: >= 0.7 }))
        {
            return;
        }

        // Where an author quotes everything, a whole method of another algorithm's steps means that they were moved out of this one.
        var lists = Enumerable.Range(0, body.Matches.Count).GroupBy(i => RootOf(body.Matches[i])).ToList();
        foreach (var list in lists.Where(list => !(lists.Count == 1 && list.Count() > 2 && habits.AreAllQuotes(list.Key))))
        {
            List<StepMatch> matches = [.. list.Select(i => body.Matches[i])];
            if (matches.Exists(match => match.Voice >= Voice.Formal) && !matches.Exists(match => match.Comparison is { Likeness: >= 0.7 }))
            {
                Claim[] callees =
                [
                    .. body.Covers[list.First()].Claims.Where(claim => claim.Hold < Hold.Loose).Take(MostCallers)
                        .SelectMany(claim => Callees.Of(claim.Subject)).Select(callee => new Claim(callee, Hold.Inlined)),
                ];
                BodyAlignment.Apply(matches, _ => callees, cancellation);
            }
        }

        static StepMatch RootOf(StepMatch match) => match.Place.Parent is { } parent ? RootOf(parent) : match.ListHead;
    }

    /// <summary>Where several specs have the same algorithm, the spec that the rest of the file implements is meant.</summary>
    private void ChooseAmongUncited(IReadOnlyList<Body> bodies)
    {
        var certain = bodies.Where(body => body.Uncited.Count == 1).Select(body => body.Uncited[0]).ToLookup(subject => subject.Spec);
        foreach (var body in bodies.Where(body => body.Uncited.Count > 1))
        {
            body.Uncited = [.. body.Uncited.GroupBy(subject => covers.CountCiting(subject.Spec) + certain[subject.Spec].Count())
                .OrderByDescending(group => group.Key).First()];
        }
    }
}
