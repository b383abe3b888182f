using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Matching;

/// <summary>An anchor that a broken link may have meant.</summary>
/// <param name="Spec">The spec that has it.</param>
/// <param name="Anchor">The anchor, never an old id.</param>
/// <param name="IsCertain">Nobody would choose another, so it may be applied unseen.</param>
internal sealed record Suggestion(Spec Spec, Anchor Anchor, bool IsCertain)
{
    public string Url => Spec.UrlOf(Anchor);
}

/// <summary>
/// Finds what a link with no such anchor meant: by letter case, by the steps below it, in a sibling spec, or by spelling.
/// </summary>
internal sealed class AnchorSuggestions(SpecLibrary library, QuoteSearch search, IReadOnlyList<Body> bodies)
{
    private const int Most = 3;

    private ILookup<Citation, StepMatch>? _stepsBelow;

    public IReadOnlyList<Suggestion> For(Citation citation, Spec spec)
    {
        var id = citation.Reference.Fragment;
        var near = NearIds.Of(spec, id).Select(entry => (Anchor: spec.Current(spec.FindAnchor(entry.Id)!), entry.Distance)).ToList();

        // A hyphen is all that tells some interfaces from methods, so other punctuation is certain only among sections.
        var sameLetters = near.Where(entry => entry.Distance == near[0].Distance)
            .Where(entry => entry.Distance == NearIds.OtherCase
                || (entry.Distance == NearIds.OtherPunctuation && entry.Anchor.Kind == AnchorKind.Section))
            .Select(entry => entry.Anchor).Distinct().ToList();
        if (sameLetters.Count == 1)
        {
            return [new Suggestion(spec, sameLetters[0], IsCertain: true)];
        }

        _stepsBelow ??= bodies.SelectMany(body => body.Matches.Select((match, i) => (Match: match, body.Covers[i].Nearest)))
            .SelectMany(entry => entry.Nearest.Select(nearest => (Citation: nearest, entry.Match)))
            .ToLookup(entry => entry.Citation, entry => entry.Match);
        var (best, runnersUp) = search.Find([.. _stepsBelow[citation]], citation.Scope);
        List<Subject> quoted = [.. best, .. runnersUp];

        // An id such as "parsing" is in many specs by chance; only a sibling's is likely to be what was meant.
        var elsewhere = library.FindElsewhere(id).Where(found => found.Spec != spec && found.Anchor.Kind != AnchorKind.Plain)
            .OrderByDescending(found => AreSiblings(spec, found.Spec)).ToList();
        var siblings = elsewhere.Count(found => AreSiblings(spec, found.Spec));
        var suggestions = quoted.Select(subject =>
            new Suggestion(subject.Spec, subject.Anchor, quoted.Count == 1 && (subject.Spec == spec || siblings > 0)))
            .Concat(elsewhere.Select(found => new Suggestion(
                found.Spec, found.Spec.Current(found.Anchor), quoted.Count == 0 && siblings == 1 && AreSiblings(spec, found.Spec)
                    && !near.Exists(entry => entry.Distance <= NearIds.OtherPrefix))))
            .Concat(near.Select(entry => new Suggestion(spec, entry.Anchor, IsCertain: false)));
        return [.. suggestions.GroupBy(suggestion => suggestion.Url).Select(twins => twins.First()).Take(Most)];
    }

    private static bool AreSiblings(Spec a, Spec b) => DomainOf(a.Info.Url) == DomainOf(b.Info.Url);

    private static string DomainOf(string url)
    {
        var labels = url.Split('/').ElementAtOrDefault(2)?.Split('.') ?? [];
        return string.Join(".", labels.Skip(labels.Length - 2));
    }
}
