using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Tells which steps a new comment at an offset may be meant for.</summary>
internal sealed class NextSteps(FileAnalysis analysis, int offset)
{
    private readonly List<Judgement> _inMember =
    [
        .. analysis.Steps.Where(match => match is { Step: not null, Comment.IsRemark: false }
            && match.Comment.Scope.Body.Range.Contains(offset)),
    ];

    /// <summary>Those without a comment, from the last comment above onwards.</summary>
    /// <param name="number">What has been typed of the step's number. With one, steps that were passed over count too.</param>
    public IEnumerable<(Subject Subject, int Step)> Starting(string number) =>
        from subject in Subjects().DistinctBy(subject => subject.Algorithm)
        from step in Uncommented(subject, withEarlier: number.Length > 0)
        where subject.Algorithm.Steps[step].Number.StartsWith(number, StringComparison.Ordinal)
        select (subject, step);

    /// <summary>Likeliest first. A URL below the last step comment begins another algorithm.</summary>
    private IEnumerable<Subject> Subjects()
    {
        var reaching = _inMember.FindAll(Reaches);
        var above = reaching.FindLast(match => match.Comment.Range.Start < offset);
        var cited = analysis.Citations.Reverse()
            .Where(citation => citation.Range.End < offset && citation.Range.Start > (above?.Comment.Range.End ?? -1))
            .Where(citation => citation.Scope.Kind is not (ScopeKind.Type or ScopeKind.File) && citation.Scope.Range.Contains(offset))
            .SelectMany(citation => AlgorithmOutline.SubjectsOf(citation, analysis));
        return above is null ? reaching.Take(1).Select(below => below.Subject!).Concat(cited) : cited.Append(above.Subject!);
    }

    /// <summary>An algorithm that is cited within the member begins at its URL, and ends with that URL's block.</summary>
    private bool Reaches(Judgement match) => match.Subject!.Citation is not { } citation
        || citation.Scope.Body != match.Comment.Scope.Body
        || (citation.Range.End < offset && citation.Scope.Range.Contains(offset));

    private IEnumerable<int> Uncommented(Subject subject, bool withEarlier)
    {
        var own = _inMember.FindAll(match => match.Subject!.Algorithm == subject.Algorithm);
        var first = own.FindLast(match => match.Comment.Range.Start < offset) is { } last ? Implementation.StepsOf(last).Max() + 1 : 0;
        return Enumerable.Range(first, subject.Algorithm.Steps.Count - first).Concat(Enumerable.Range(0, withEarlier ? first : 0))
            .Except(own.SelectMany(Implementation.StepsOf));
    }
}
