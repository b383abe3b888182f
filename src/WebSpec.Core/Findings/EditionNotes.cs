using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Findings;

/// <summary>A finding under a link to another edition than the one held, or to a pull request, may be due to that, and says so.</summary>
internal static class EditionNotes
{
    public static Finding Add(Finding finding) => WithEdition(finding) is var noted && PullRequestOf(finding) is { } link
        ? noted with { Message = $"{noted.Message}. The comment may follow {link.Url}" }
        : noted;

    private static Citation? PullRequestOf(Finding finding) => finding.IsDrift ? finding.Match?.PullRequest : null;

    private static Finding WithEdition(Finding finding) =>
        !IsMove(finding) && finding.Rule != Rule.DeprecatedFeature
        && LinkOf(finding)?.Reference is { OtherEdition: { } cited, Spec.Info.Url: var held }
            ? finding with
            {
                Message = finding.Message + (finding.Message.EndsWith("?", StringComparison.Ordinal) ? "" : ".")
                    + $" The link is to {cited.Words()}, and the snapshot holds {Editions.Of(held).Words()}, {held}",
            }
            : finding;

    /// <summary>
    /// Whether a fix of the finding could make a comment false that is true of what it cites. A link may always follow its site or mend its
    /// letter case, but may leave a proposal only if the steps below it are seen to fit the standard, which a number alone never is.
    /// </summary>
    public static bool MayBeTrueAsCited(Finding finding, FileAnalysis analysis) =>
        PullRequestOf(finding) is not null ? true
        : finding.Rule == Rule.MissingUrl ? NamesEdition(finding.Match!.Comment.Scope.Body, analysis)
        : LinkOf(finding) is { Reference.OtherEdition: { } cited } link
        && !(finding.Suggestions is [var only] && only.Anchor.Id.Equals(link.Reference.Fragment, StringComparison.OrdinalIgnoreCase))
        && (!IsMove(finding) || (cited == Edition.Proposal && HasOwnSteps(link, analysis)));

    /// <summary>Under a URL of the living text, steps that are said to be an edition's would be rewritten as today's.</summary>
    private static bool NamesEdition(Scope member, FileAnalysis analysis) => member.Range.Start < member.DeclarationStart
        && WordedCitations.NamesEdition(new TextRange(member.Range.Start, member.DeclarationStart).Of(analysis.Source.Text));

    private static bool HasOwnSteps(Citation proposal, FileAnalysis analysis) =>
        analysis.Findings.Any(other => other.IsDrift && LinkOf(other) == proposal)
        || (analysis.Steps.Where(step => step.Subject?.Citation == proposal).ToList() is [_, ..] steps
            && !steps.Exists(step => step.Quote is not null));

    private static bool IsMove(Finding finding) =>
        finding.Rule == Rule.OutdatedUrl && finding.Citation?.Reference is { } link && (link.Outdated & Outdated.Host) != 0;

    private static Citation? LinkOf(Finding finding) =>
        finding.Citation ?? finding.Match?.Subject?.Citation ?? (finding.Match?.Attribution.Nearest is [var first, ..] ? first : null);
}
