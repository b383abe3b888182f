using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Suggesting.SuggestingThresholds;

namespace WebSpec.Core.Suggesting;

/// <summary>
/// Finds what a link with no such anchor meant: by letter case, by the steps below it, in a sibling spec, or by spelling.
/// </summary>
internal sealed class AnchorSuggestions(SpecLibrary library, QuoteSearch search, IReadOnlyList<Judgement> steps)
{
    /// <summary>Steps that a sound link beside it accounts for say nothing of a broken one.</summary>
    private ILookup<Citation, PlacedComment> StepsBelow => field ??= steps
        .Where(step => !step.Attribution.Claims.Any(claim => claim is { Hold: Hold.Nearest, Basis: ClaimBasis.Url }))
        .SelectMany(step => step.Attribution.Nearest, (step, citation) => (citation, step.Placed))
        .ToLookup(entry => entry.citation, entry => entry.Placed);

    public IReadOnlyList<Suggestion> For(Citation citation, Spec spec)
    {
        var id = citation.Reference.Fragment;
        if (RfcSuggestions.For(spec, id) is { } sections)
        {
            return sections;
        }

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

        var (best, runnersUp) = search.Find([.. StepsBelow[citation]], citation.Scope);
        var otherForms = OtherForms(spec, id);
        List<Subject> quoted =
        [
            .. best.Concat(runnersUp)
                .Where(subject => otherForms.All(anchor => anchor == subject.Anchor) && !NamesOtherMember(id, subject.Anchor)),
        ];

        // A slip of one letter outweighs the steps below: the link may be to the section that holds them.
        var misspelt = near.Where(entry => entry.Distance == NearIds.OneEdit && entry.Anchor.Kind == AnchorKind.Section)
            .Select(entry => entry.Anchor).Where(anchor => !quoted.Exists(subject => subject.Anchor == anchor)).ToList();

        // An id such as "parsing" is in many specs by chance; only a sibling's is likely to be what was meant.
        var elsewhere = library.FindElsewhere(id).Where(found => found.Spec != spec && found.Anchor.Kind != AnchorKind.Plain)
            .Where(found => !IsPositional(found.Anchor) && !IsBorrowed(found.Spec, found.Anchor))
            .Where(found => AreSiblings(spec, found.Spec) || id.Split('-', '.').Length >= PartsOfTellingId)
            .OrderByDescending(found => AreSiblings(spec, found.Spec)).ToList();

        // A word that heads a section in several of them is a title that any may have.
        if (id.IndexOf('-') < 0 && elsewhere.Count(found => found.Anchor.Kind == AnchorKind.Section) > 1)
        {
            elsewhere.RemoveAll(found => found.Anchor.Kind == AnchorKind.Section);
        }

        var members = UnderOtherOwners(spec, id);
        var siblings = elsewhere.Count(found => AreSiblings(spec, found.Spec));
        var respelled = near.Concat(otherForms.Select(anchor => (Anchor: anchor, Distance: NearIds.OtherPrefix)))
            .OrderBy(entry => entry.Distance).ToList();
        var bySteps = quoted.Where(IsBorneOut).Select(subject => new Suggestion(
            subject.Spec, subject.Anchor, quoted.Count == 1 && misspelt.Count == 0 && (subject.Spec == spec || siblings > 0)));
        var isCommonWord = elsewhere.Count > 0 && IsCommonWord(spec, id);
        var hasOwnName = near.Exists(entry => entry.Distance <= NearIds.OtherPrefix);
        var isSiblingCertain = quoted.Count == 0 && siblings == 1 && members.Count == 0 && !isCommonWord && !hasOwnName;
        var inOtherSpecs = isCommonWord && hasOwnName ? [] : elsewhere.Select(found =>
            new Suggestion(found.Spec, found.Spec.Current(found.Anchor),
                isSiblingCertain && AreSiblings(spec, found.Spec)
                && (FamilyOf(spec) == FamilyOf(found.Spec) || !MayBeNamesake(id, found.Spec.Current(found.Anchor)))));

        // A weaker guess beside a better one only distracts from it.
        List<Suggestion>[] byEvidence =
        [
            [.. misspelt.Select(Guess), .. bySteps],
            [.. members.Select(Guess), .. inOtherSpecs, .. RespelledWithin(NearIds.OtherPrefix)],
            [.. respelled.Take(1).SelectMany(nearest => RespelledWithin(nearest.Distance))],
            [.. quoted.Select(subject => new Suggestion(subject.Spec, subject.Anchor, IsCertain: false))],
        ];
        var suggestions = Array.Find(byEvidence, some => some.Count > 0) ?? [];
        return [.. suggestions.GroupBy(suggestion => suggestion.Url).Select(same => same.First()).Take(MostSuggested)];

        Suggestion Guess(Anchor anchor) => new(spec, anchor, IsCertain: false);

        IEnumerable<Suggestion> RespelledWithin(int distance) =>
            respelled.Where(entry => entry.Distance <= distance).Select(entry => Guess(entry.Anchor));

        // A few steps of a long algorithm may be those of a small one that is gone, unless the name agrees too.
        bool IsBorneOut(Subject subject) => 2 * StepsBelow[citation].Count() >= subject.Tree.Count || subject.Anchor.Id == id
            || near.Exists(entry => entry.Anchor == subject.Anchor) || QuoteSearch.NameFit(citation.Scope, subject.Anchor) > 0;
    }

    /// <summary>
    /// Authors guess <c>concept-cup-rinse</c> after its neighbours, where the editors call the algorithm <c>rinse</c>. And ReSpec once
    /// wrote <c>widl-Cup-rinse</c> and a signature for <c>dom-cup-rinse</c>.
    /// </summary>
    private static Anchor[] OtherForms(Spec spec, string id) =>
        id.Split(['-'], 3) is ["concept", _, var name] && spec.FindAnchor(name) is { Algorithms.Count: > 0 } anchor ? [anchor]
        : id.Split('-') is ["widl", var owner, var member, ..] && spec.FindAnchor($"dom-{owner}-{member}".ToLowerInvariant()) is { } idl
            ? [idl]
        : [];

    /// <summary>The members of one interface share their opening steps, so those do not make the link a slip for another.</summary>
    private static bool NamesOtherMember(string id, Anchor anchor) =>
        id.ToLowerInvariant().Split('-') is ["dom" or "widl", var owner, var member, ..]
        && anchor.Id.ToLowerInvariant().Split('-') is ["dom", var otherOwner, var other] && owner == otherOwner
        && !other.Contains(member) && Spelling.Distance(member, other, member.Length / 2) > member.Length / 2;

    /// <summary>A member that an interface has through a mixin is defined under the mixin's name. A common name shows nothing.</summary>
    private static List<Anchor> UnderOtherOwners(Spec spec, string id)
    {
        if (id.Split('-') is not ["dom", _, { Length: >= LettersOfTellingMember } member])
        {
            return [];
        }

        var (ids, ending) = (IdSpellings.Of(spec), "-" + member);
        var found = Enumerable.Range(0, ids.Count).Select(ids.IdAt)
            .Where(other => other.EndsWith(ending, StringComparison.Ordinal) && other.Split('-') is ["dom", _, _]).Take(2).ToList();
        return found is [var only] ? [spec.Current(spec.FindAnchor(only)!)] : [];
    }

    /// <summary>A word that ends ids of the cited spec too is as likely a guess at one of those as a sibling's id.</summary>
    private static bool IsCommonWord(Spec spec, string id) =>
        id.IndexOf('-') < 0 && IdSpellings.Of(spec).EndingIn(IdSpellings.Letters(id)).Any();

    /// <summary>Any spec may have a heading or a flag of so short a name. An operation or a member has one home.</summary>
    private static bool MayBeNamesake(string id, Anchor anchor) => anchor is { Algorithms.Count: 0, Kind: not AnchorKind.Idl }
        && id.Split('-', '.').Length < PartsOfTellingId && !id.Any(char.IsUpper);

    /// <summary>Some specs give an id to each term that they take from others, which defines nothing.</summary>
    private static bool IsBorrowed(Spec spec, Anchor anchor) => spec.FindAnchor(anchor.ParentId ?? "")?.Title == "Dependencies";

    /// <summary>An id that is a section's number says nothing of what stands there.</summary>
    private static bool IsPositional(Anchor anchor) =>
        anchor.SectionNumber.Length > 0 && anchor.Id.EndsWith(anchor.SectionNumber, StringComparison.Ordinal);

    /// <summary>
    /// Specs of one publisher hand text to each other. Where a site serves many groups, the names must show the kinship too.
    /// </summary>
    private static bool AreSiblings(Spec a, Spec b) => DomainOf(a.Info.Url) is var domain && domain == DomainOf(b.Info.Url)
        && (domain is not ("w3.org" or "github.io" or "rfc-editor.org" or "httpwg.org") || FamilyOf(a) == FamilyOf(b));

    private static string FamilyOf(Spec spec) =>
        spec.Info.Name.Split('-') is ["CSS", var module, ..] ? module : spec.Info.Name.Split('-')[0];

    private static string DomainOf(string url)
    {
        var labels = url.Split('/').ElementAtOrDefault(2)?.Split('.') ?? [];
        return string.Join(".", labels.Skip(labels.Length - 2));
    }
}
