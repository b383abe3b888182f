using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.History;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Findings;

/// <summary>SPEC001, SPEC006 and SPEC010.</summary>
internal sealed class UrlFindings(SpecLibrary library, Settings settings, AnchorSuggestions suggestions)
{
    /// <summary>The file's, which tell where an obsolete RFC's text now stands.</summary>
    public FileQuotes Quotes { get; init; } = FileQuotes.None;

    /// <summary>A section's URL. An RFC's is on the site that a citation uses, since each site has its own ids.</summary>
    public static string LinkTo(Spec spec, Anchor anchor, Citation? citation) =>
        Rfcs.LinkTo(spec, anchor, citation is { IsWorded: false } ? citation.Url : null) ?? spec.UrlOf(anchor);

    public static string Obsoletion(Reference reference) =>
        $"{reference.SpecName} is obsoleted by {string.Join(" and ", reference.Successors)}";

    public IEnumerable<Finding> Of(List<Citation> citations, CancellationToken cancellation)
    {
        var reported = new HashSet<string>();
        foreach (var citation in citations)
        {
            cancellation.ThrowIfCancellationRequested();
            var reference = citation.Reference;
            var finding = reference switch
            {
                { Status: ReferenceStatus.Foreign } => null,
                _ when settings.Ignores(reference.SpecName) => null,
                { MissingPage: { } page, Spec: { } spec } => new Finding(
                    Rule.UnknownAnchor, citation.Range, $"{spec.Info.Name} has no page {Wording.Quote(page)} {Wording.DateOf(spec)}"),
                { Status: ReferenceStatus.MissingAnchor, Spec: { } spec } => MissingAnchor(citation, spec),
                { Successors: [_, ..] } => Obsolete(citation),
                { Status: ReferenceStatus.NotInSnapshot or ReferenceStatus.DatedEdition } =>
                    reported.Add(reference.Listed?.Name ?? reference.SpecUrl) ? Unchecked(citation) : null,
                { CurrentUrl: { } current, Outdated: not Outdated.None } => OutdatedLink(citation, current),
                _ => null,
            };
            if (finding is not null)
            {
                var confidence = finding.Rule == Rule.UncheckedSpec ? (Confidence?)null : Confidence.Proven;
                yield return finding with { Url = citation.Url, Citation = citation, Confidence = confidence };
            }
        }
    }

    private Finding MissingAnchor(Citation citation, Spec spec)
    {
        var found = suggestions.For(citation, spec);
        var names = found.Select(suggestion => suggestion.Spec != spec ? suggestion.Url
            : "#" + (Rfcs.LinkTo(spec, suggestion.Anchor, citation.Url)?.Split('#')[1] ?? suggestion.Anchor.Id));
        var remover = library.HistoryOf(spec)?.RemoverOf(citation.Reference.Fragment);
        var advice = found.Count == 0 ? "" : $"; did you mean {string.Join(" or ", names)}?";
        var message = $"{spec.Info.Name} has no anchor {Wording.Quote("#" + citation.Reference.Fragment, 200)}{Removal(remover)}{advice} "
            + Wording.DateOf(spec);
        return new Finding(Rule.UnknownAnchor, citation.Range, message) { Suggestions = found, Commits = remover is null ? [] : [remover] };
    }

    private static string Removal(SpecCommit? commit) => commit is null ? "" : $": it was removed {QuoteFindings.Describe(commit)}";

    private static Finding OutdatedLink(Citation citation, string current)
    {
        var reference = citation.Reference;
        var what = (reference.Outdated & Outdated.Id) != 0 ? "an old id"
            : (reference.Outdated & Outdated.Merged) != 0 ? "the address of a proposal that has been merged"
            : (reference.Outdated & Outdated.Host) != 0 ? "a former address"
            : "the wrong page";
        var date = reference.Spec is { } spec ? " " + Wording.DateOf(spec) : "";
        return new Finding(Rule.OutdatedUrl, citation.Range, $"This link to {reference.SpecName} uses {what}; today's is {current}{date}");
    }

    private Finding Obsolete(Citation citation)
    {
        var reference = citation.Reference;
        var lack = reference.Listed is { } listed
            ? $". It is not in the snapshot; to check it anyway, run 'webspec add {listed.Name}'" : "";
        var found = Quotes.Successions.TryGetValue(citation, out var successions) ? successions : [];
        var place = found is [{ Section: var (spec, section, isCertain), IsByQuote: var isByQuote }, ..]
            ? $"; {(isCertain ? "the quote stands word for word in" : isByQuote ? "the quote is now in" : "the nearest section is")} "
                + $"{QuoteFindings.NameOf(spec, section)}, {LinkTo(spec, section, citation)}"
            : "";
        return new Finding(Rule.OutdatedUrl, citation.Range, Obsoletion(reference) + place + lack)
        {
            Suggestions = [.. found.Select(succession => succession.Section)],
        };
    }

    private Finding Unchecked(Citation citation)
    {
        var reference = citation.Reference;
        var add = $"run 'webspec add {reference.Listed?.Name ?? reference.SpecUrl}'";
        var living = reference.Status == ReferenceStatus.DatedEdition ? library.Find(reference.SpecName)?.Info.Url : null;
        var advice = living is null ? add : $"cite {living} or {add}";
        var message = reference.Status == ReferenceStatus.DatedEdition
            ? $"{reference.SpecUrl} is {SpecSites.KindOf(reference.SpecUrl)} that is not in the snapshot, so it was not checked; {advice}"
            : reference.OtherEdition is not null
                ? $"The snapshot has only a much older edition of {reference.SpecName} than its draft, so this was not checked; {add}"
            : $"{reference.SpecName} is not in the snapshot, so it was not checked; to add it, {add}";
        return new Finding(Rule.UncheckedSpec, citation.Range, message);
    }
}
