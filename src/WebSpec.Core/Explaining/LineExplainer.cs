using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Explaining;

/// <summary>Says what a line of a file was read as: a step comment, a URL, or neither.</summary>
internal static class LineExplainer
{
    /// <summary>For a line that the language's reader did not hand over.</summary>
    public static Explanation NoComment { get; } = Explanation.NotRead(
        "no-marker",
        "no comment on this line begins with a step marker such as 'Step 3.' or '3.', holds a URL, or follows a sentence of a "
        + "cited spec. Strings and inactive #if blocks are not read");

    /// <param name="analysis">Of the file.</param>
    /// <param name="line">Without its line break.</param>
    public static Explanation Of(FileAnalysis analysis, TextRange line)
    {
        var step = analysis.Steps.FirstOrDefault(judgement => judgement.Comment.Lines.Any(IsOnLine));
        var citations = analysis.Citations.Where(citation => IsOnLine(citation.Line)).ToList();
        var passedOver = analysis.PassedOver.Where(passed => IsOnLine(passed.Line)).Select(passed => CauseOf(passed.Cause)).ToList();
        var quote = analysis.Quotes.All.FirstOrDefault(one => one.Range.Start <= line.End && line.Start < one.Range.End);
        List<Finding> findings =
        [
            .. analysis.Findings.Where(finding =>
                (step is not null && finding.Match?.Placed == step.Placed) || citations.Contains(finding.Citation!)
                || finding.Range == quote?.Range || (finding is { Match: null, Url: not null } && line.Contains(finding.Range.Start))
                || (finding.Rule == Rule.UnusableInput && (finding.Range == default || line.Contains(finding.Range.Start)))),
        ];
        var explanation = quote is not null && step?.Subject is null ? QuoteExplainer.Of(quote, analysis)
            : step is not null ? StepExplainer.Of(step, analysis)
            : citations.Count > 0 ? Of(citations, analysis)
            : passedOver is [var (name, cause), ..] ? Explanation.NotRead(name, cause)
            : findings.Exists(finding => finding.Rule == Rule.UnusableInput)
                ? Explanation.NotRead("past-limit", "it is past one of the engine's limits")
            : NoComment;
        return explanation with
        {
            Reading = [.. explanation.Reading, .. passedOver.Where(_ => step is not null || citations.Count > 0).Select(Aside)],
            Findings = findings,
        };

        bool IsOnLine(CommentLine other) => line.Start <= other.Content.Start && other.Content.Start <= line.End;

        static string Aside((string Name, string Cause) passed) => $"This line begins no step, because {passed.Cause}.";
    }

    /// <summary>Where a URL leads, to follow "it".</summary>
    public static string StandingOf(Citation citation, FileAnalysis analysis) => citation.Reference switch
    {
        { Status: ReferenceStatus.Foreign } => "is not a spec's address",
        var reference when analysis.Settings.Ignores(reference.SpecName) => "names a spec that webspec_ignored_specs leaves out",
        { Status: ReferenceStatus.NotInSnapshot } => "names a spec that is not in the snapshot",
        { Status: ReferenceStatus.DatedEdition, SpecUrl: var url } =>
            $"names {SpecSites.KindOf(url)}, which is never held against the living text",
        { MissingPage: not null } => "names a page that the spec does not have",
        { Status: ReferenceStatus.WholeSpec } => "names a whole spec, and no algorithm",
        { Spec: { } spec, Anchor: { } anchor } => spec.AlgorithmsOf(anchor).Count(list => !list.IsSentence) switch
        {
            0 => "names an anchor that has no numbered steps of its own",
            1 => "names an algorithm",
            var lists => $"names an anchor with {lists} lists of steps",
        },
        _ => "names an anchor that the spec does not have",
    };

    private static Explanation Of(List<Citation> citations, FileAnalysis analysis)
    {
        var citation = citations.Find(one => one.Reference.Status != ReferenceStatus.Foreign) ?? citations[0];
        var taken = analysis.Steps.Count(judgement => judgement.Subject?.Citation == citation);
        var reach = citation.IsPassing ? "It is mentioned in passing, so it has only the steps that plainly quote it."
            : citation.Line.IsHeader ? "It stands above a declaration, and covers its body."
            : "It covers the rest of its block.";
        return new Explanation("url", "url", $"Not read as a step, because it is a URL. It {StandingOf(citation, analysis)}.")
        {
            Url = citation.Url,
            Reading = citation.Reference.Anchor is null ? [] : [reach, $"Step comments checked against it: {taken}."],
            Claimants = citations.Count == 1 ? [] : [.. citations.Select(one => new Claimant(one.Url, StandingOf(one, analysis)))],
        };
    }

    private static (string Name, string Cause) CauseOf(PassedOver cause) => cause switch
    {
        PassedOver.WrappedNumber => ("wrapped-number", "the line above stops in mid-sentence, and this number carries it on"),
        PassedOver.Heading => ("heading", "a URL follows the number, which makes it a section's"),
        PassedOver.StepOfUnnamed => ("step-of-unnamed", "it speaks of a step of something else, and no URL says what"),
        _ => ("aside", "it is a note or a URL, which ends the step comment above"),
    };
}
