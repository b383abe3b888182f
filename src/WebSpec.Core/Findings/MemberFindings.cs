using WebSpec.Core.Aligning;
using WebSpec.Core.Results;

namespace WebSpec.Core.Findings;

/// <summary>SPEC014 and SPEC015: a member's steps are not those of its URL, or were not checked.</summary>
internal static class MemberFindings
{
    public static IEnumerable<Finding> Of(JudgedMember member) =>
        member.Miscited.Select(WrongUrl).Concat(member.UncheckedSteps is [var first, ..] steps ? [NotChecked(first, steps.Count)] : []);

    private static Finding WrongUrl(MiscitedQuote miscited)
    {
        var (citation, quoted) = miscited;
        var cited = $"{citation.Reference.SpecName}#{citation.Reference.Anchor!.Id}";
        var message = $"The steps below quote {quoted.Url}, not {cited}, and were checked against that {Wording.DateOf(quoted.Spec)}";
        return new Finding(Rule.WrongUrl, citation.Range, message)
        {
            Url = citation.Url,
            Citation = citation,
            Confidence = Confidence.Supported,
            Suggestions = [new Suggestion(quoted.Spec, quoted.Anchor, IsCertain: false)],
        };
    }

    private static Finding NotChecked(Judgement first, int count)
    {
        var citation = first.Attribution.Nearest.FirstOrDefault(one => one.Reference.Anchor is not null);
        var name = citation is null ? "the cited algorithm" : $"{citation.Reference.SpecName}#{citation.Reference.Anchor!.Id}";
        var why = first.Reason == Reason.NotCited
            ? "no URL cites their algorithm, and none in the snapshot has their text. Put its URL above them"
            : first.Reason == Reason.AnchorHasNoSteps
                ? $"{name} has no numbered steps, and no algorithm near it has their text. Cite the algorithm's own anchor"
            : first.Reason == Reason.NewerThanSnapshot
                ? $"they follow a later text of {name} than the snapshot has. Run 'webspec update {first.Past!.Subject.Spec.Info.Name}'"
            : first.Reason == Reason.FollowsPullRequest
                ? $"they differ from {name}, and may quote the preview that is cited with it. Remove that link once it is merged"
                : $"they fit no step of {name}. If they are another algorithm's, put its URL above them";
        var date = citation is null ? "" : " " + Wording.DateOf(citation.Reference.Spec!);
        var message = $"{(count == 1 ? "1 step comment was" : $"{count} step comments were")} not checked: {why}{date}";
        return new Finding(
            Rule.UncheckedSteps, first.Comment.Range, message)
        { Url = citation?.Url, Step = first.WrittenNumber, Match = first };
    }
}
