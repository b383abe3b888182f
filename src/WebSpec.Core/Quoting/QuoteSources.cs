using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using static WebSpec.Core.Quoting.QuotingThresholds;

namespace WebSpec.Core.Quoting;

/// <summary>How firmly a citation claims a passage, weakest first.</summary>
internal enum Reach
{
    /// <summary>It stands elsewhere in the file, and only tells which spec a requirement may be from.</summary>
    InFile,

    /// <summary>It stands above the passage, in or on the same declaration.</summary>
    Covers,

    /// <summary>It stands in the same comment.</summary>
    Beside,
}

/// <summary>A part of a spec that a passage may quote.</summary>
/// <param name="Entry">The spec, which is not loaded yet if no anchor is named.</param>
/// <param name="Citation">Null where the comment only names the spec.</param>
/// <param name="Reach">How firmly it claims the passage.</param>
internal sealed record QuoteSource(SpecEntry Entry, Citation? Citation, Reach Reach)
{
    public Spec Spec => Entry.Spec;

    /// <summary>
    /// The section that is cited, or that holds the cited anchor. Null where that cannot be told: all of the spec is then.
    /// </summary>
    public Anchor? Section => field ??= Citation is { Reference.Anchor: { } anchor } ? SectionOf(anchor) : null;

    /// <summary>The algorithms that stand at the cited anchor. An RFC's numbered lists are part of its prose.</summary>
    public IReadOnlyList<Algorithm> Algorithms => field ??= Citation?.Reference.Anchor is not { } anchor || IsRfc ? []
        : anchor.Kind != AnchorKind.Section ? Spec.AlgorithmsOf(anchor)
        : [.. Spec.AlgorithmsOf(anchor).Union(Spec.ChildrenOf(anchor).Where(child => child.Kind != AnchorKind.Section)
            .SelectMany(child => child.Algorithms))];

    /// <summary>The sentences of their steps.</summary>
    public SpecSentence[] Steps => field ??= [.. Algorithms.SelectMany(algorithm => SectionText.Of(Spec, algorithm))];

    public bool IsRfc => Entry.Info.Generator == "rfc";

    public bool Holds(SpecSentence sentence) => sentence.Spec == Spec && (Section is null
        || Algorithms.Contains(sentence.Algorithm!) || SectionText.Outwards(Spec, sentence.Anchor).Contains(Section));

    private Anchor? SectionOf(Anchor anchor) => anchor.Kind == AnchorKind.Plain && IsRfc
        ? Rfcs.SectionAt(Spec, Citation!.Reference.Fragment)
        : SectionText.Outwards(Spec, anchor.StepsFrom is [var owner] && anchor.ParentId is null ? Spec.FindAnchor(owner) : anchor)
            .FirstOrDefault(outer => outer.Kind == AnchorKind.Section);
}

/// <summary>Lists what each passage may quote, by where the citations stand.</summary>
internal sealed class QuoteSources(List<Citation> citations, List<RfcMention> mentions, SpecLibrary library, Settings settings)
{
    private static readonly List<Citation> None = [];

    private readonly Dictionary<Scope, List<Citation>> _byScope =
        citations.GroupBy(citation => citation.Scope).ToDictionary(same => same.Key, same => same.ToList());

    private readonly Dictionary<Citation, QuoteSource?[]> _known = [];

    /// <summary>One citation of each spec.</summary>
    private List<Citation> OfSpecs => field ??=
        [.. citations.Where(citation => Of(citation, Reach.InFile) is not null)
            .GroupBy(one => one.Reference.SpecName, (_, same) => same.First())];

    /// <summary>The firmest first. None where the passage stands with a link that cannot be checked, since it may quote that.</summary>
    public List<QuoteSource> Of(Passage passage)
    {
        var (sources, isUncheckable) = (new List<QuoteSource>(), false);
        if (passage.Target is { } target)
        {
            Add(target, Reach.Beside);
            return sources;
        }

        // Those of its own comment: the ones above it from the nearest, and then those below.
        var (first, own, end) = (CountBefore(passage.Block.Start), CountBefore(passage.Start), CountBefore(passage.Block.End));
        for (var rank = 0; rank < Math.Min(end - first, MostSources); rank++)
        {
            var citation = citations[rank < own - first ? own - 1 - rank : first + rank];
            isUncheckable |= citation.Reference.Status != ReferenceStatus.Foreign;
            Add(citation, Reach.Beside);
        }

        if (sources.Count == 0 && isUncheckable)
        {
            return sources;
        }

        if (mentions.Count > 0)
        {
            AddNamed(passage, sources);
        }

        var isRequirement = RequirementKeywords.AreIn(passage.Text.AsSpan());
        for (var scope = passage.Scope; scope is not null && (isRequirement || scope.Kind is not (ScopeKind.Type or ScopeKind.File));
            scope = scope.Parent)
        {
            var inScope = _byScope.TryGetValue(scope, out var known) ? known : None;
            for (var (index, taken) = (inScope.Count - 1, 0); index >= 0 && taken < MostSources; index--)
            {
                if (inScope[index].Range.Start < passage.Block.Start)
                {
                    taken++;
                    Add(inScope[index], Reach.Covers);
                }
            }
        }

        return isRequirement ? WithOtherSpecs(sources) : sources;

        void Add(Citation citation, Reach reach)
        {
            if (sources.Count < MostSources && Of(citation, reach) is { } source)
            {
                sources.Add(source);
            }
        }
    }

    private void AddNamed(Passage passage, List<QuoteSource> sources)
    {
        foreach (var mention in mentions.Where(one => passage.Block.Contains(one.Range.Start)).Take(MostSources - sources.Count))
        {
            if (library.Find(mention.Name) is { } entry && !settings.Ignores(entry.Info.Name) && !sources.Exists(one => one.Entry == entry))
            {
                sources.Add(new QuoteSource(entry, null, Reach.Beside));
            }
        }
    }

    private List<QuoteSource> WithOtherSpecs(List<QuoteSource> sources) =>
    [
        .. sources,
        .. OfSpecs.Select(citation => Of(citation, Reach.InFile)!).Where(other => !sources.Exists(one => one.Entry == other.Entry))
            .Take(MostSources),
    ];

    private QuoteSource? Of(Citation citation, Reach reach)
    {
        if (!_known.TryGetValue(citation, out var byReach))
        {
            var reference = citation.Reference;
            var entry = reference.Status is ReferenceStatus.Found or ReferenceStatus.WholeSpec && !settings.Ignores(reference.SpecName)
                ? library.Find(reference.SpecName)
                : null;
            _known[citation] = byReach = entry is null
                ? new QuoteSource?[3]
                : [new(entry, citation, Reach.InFile), new(entry, citation, Reach.Covers), new(entry, citation, Reach.Beside)];
        }

        return byReach[(int)reach];
    }

    private int CountBefore(int offset)
    {
        var (low, high) = (0, citations.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = citations[middle].Range.Start < offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
