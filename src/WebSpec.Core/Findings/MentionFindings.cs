using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.References;
using WebSpec.Core.Results;

namespace WebSpec.Core.Findings;

/// <summary>
/// For RFCs that are named in words which lead to no anchor: SPEC006 if obsolete, and SPEC018 if there is no such section.
/// </summary>
internal static class MentionFindings
{
    public static IEnumerable<Finding> Of(
        IReadOnlyList<RfcMention> mentions, List<Citation> citations, SpecLibrary library, Settings settings)
    {
        // An RFC that is only named is reported once, and not where a link or a citation has that finding already.
        var reported = new HashSet<string>(citations.Select(citation => citation.Reference.SpecName));
        var cited = new HashSet<int>(citations.Select(citation => citation.Range.Start));
        var named = new HashSet<string>(mentions.Select(mention => mention.Name).Concat(reported));
        foreach (var (range, name, section) in mentions)
        {
            if (cited.Contains(range.Start) || settings.Ignores(name) || Rfcs.NumberInName(name) is not { } number)
            {
                continue;
            }

            var reference = library.Resolve(Rfcs.UrlOf(number));
            if (section.Length > 0 && library.Find(name)?.Spec is { } spec && AnchorNames.SectionNumbered(spec, section) is null)
            {
                yield return new Finding(Rule.SuspectedDrift, range, $"{name} has no section {section} {Wording.DateOf(spec)}")
                {
                    Url = spec.Info.Url,
                    Confidence = Confidence.Guess,
                };
            }
            else if (reference.Successors.Count > 0 && !reference.Successors.Any(named.Contains) && reported.Add(name))
            {
                yield return new Finding(Rule.OutdatedUrl, range, UrlFindings.Obsoletion(reference))
                {
                    Url = reference.SpecUrl,
                    Confidence = Confidence.Proven,
                };
            }
        }
    }
}
