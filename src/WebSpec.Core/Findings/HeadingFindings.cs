using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Findings;

/// <summary>SPEC006 and SPEC014 for the heading beside a URL: its number is stale, or its title is another section's.</summary>
internal static class HeadingFindings
{
    /// <summary>A URL whose steps are another algorithm's has its finding already.</summary>
    public static IEnumerable<Finding> Of(
        List<Citation> citations, List<CommentLine> lines, FileText text, List<JudgedMember> members, Settings settings)
    {
        var index = 0;
        foreach (var citation in citations)
        {
            while (!ReferenceEquals(lines[index], citation.Line))
            {
                index++;
            }

            if (citation is { IsWorded: false, Reference: { OtherEdition: null, Spec: { } spec, Anchor: { } anchor } }
                && Heading.Of(citation, citation.Line.Continues ? lines[index - 1] : null, text) is { } heading
                && Of(citation, heading, spec, anchor, text) is { } finding && !FollowsEdition(citation, text)
                && !settings.Ignores(spec.Info.Name)
                && !members.Exists(member => member.Miscited.Any(miscited => miscited.Citation == citation)))
            {
                yield return finding with { Url = citation.Url, Citation = citation };
            }
        }
    }

    private static Finding? Of(Citation citation, Heading heading, Spec spec, Anchor anchor, FileText text)
    {
        var written = heading.Number.Of(text);
        if (HeadedSections.Cited(heading, spec, anchor) is { } section)
        {
            // A lone number before a title may as well count the items of the author's own list.
            var number = section.SectionNumber;
            return written.IndexOf('.') < 0 || number.Length == 0 || number == written ? null
                : new Finding(
                    Rule.OutdatedUrl,
                    heading.Number,
                    $"{Wording.Quote(heading.Title)} is section {number} of {spec.Info.Name}, not {written} {Wording.DateOf(spec)}")
                {
                    ExpectedText = number,
                    Confidence = Confidence.Proven,
                };
        }

        // An old id may have been the heading's section when the link was made.
        return anchor.Kind != AnchorKind.Section || (citation.Reference.Outdated & References.Outdated.Id) != 0
            || (written.Length > 0 && written.IndexOf('.') < 0) || HeadedSections.Other(heading, spec, anchor) is not { } other ? null
            : new Finding(
                Rule.WrongUrl,
                citation.Range,
                $"The heading names {Wording.Quote(heading.Title)}, which is {UrlFindings.LinkTo(spec, other, citation)}, and the link "
                + $"leads to {Wording.Quote(anchor.BareTitle.Trim())} {Wording.DateOf(spec)}")
            {
                Suggestions = [new Suggestion(spec, other, IsCertain: false)],
                Confidence = Confidence.Supported,
            };
    }

    /// <summary>The comment says which edition it follows, so its number may be true of that.</summary>
    private static bool FollowsEdition(Citation citation, FileText text) => citation.Line.Continues && WordedCitations.NamesEdition(
        new TextRange(Math.Max(0, citation.Line.LineStart - UrlSurroundings.Reach), citation.Line.Content.End).Of(text));
}
