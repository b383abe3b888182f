using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Steps;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Fixes.Urls;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Fixes;

/// <summary>Decides which refactorings apply to one member.</summary>
internal sealed class Refactorings(FileStyle style, SpecLibrary library, Scope member)
{
    private readonly List<Judgement> _steps = [.. style.Analysis.Steps.Where(match => member.Range.Contains(match.Comment.Range.Start))];

    private readonly List<Citation> _citations =
    [
        .. style.Analysis.Citations
            .Where(citation => member.Range.Contains(citation.Range.Start) && citation.Reference.Status != ReferenceStatus.Foreign),
    ];

    public IEnumerable<Fix> At(int offset) =>
        _citations.Count == 0 && _steps.TrueForAll(match => match.Subject is null) ? Cite(offset)
        : _steps.Count == 0 ? new WholeAlgorithm(style, member).Write(_citations)
        : FillIn();

    /// <summary>Among statements this would be in every menu, so it is offered on the signature and on the step comments.</summary>
    private IEnumerable<Fix> Cite(int offset)
    {
        var line = style.Text.StartOfLine(offset);
        var isAsked = offset <= member.BodyStart || _steps.Exists(match => match.Comment.Lines[0].LineStart == line);
        var hasOwnFix = style.Analysis.Members.Any(judged => judged.Scope == member && judged.Uncited is not null);
        var anchors = new AnchorsByName(library, style.Analysis.Citations, style.Analysis.Settings);
        return isAsked && !hasOwnFix ? new UrlInsertion(style).Of(anchors.For(member, _steps), member, null) : [];
    }

    private IEnumerable<Fix> FillIn()
    {
        var bare = _steps.FindAll(match =>
            match is { Verdict: Verdict.NumberOnly, Step: not null, Phrase.Count: 0 }
            && match.Comment is { OwnCitation: null, Marker.Numbers.Count: 1 } && match.Comment.Text.All(c => c is '.' or ':'));
        if (bare.Count > 0)
        {
            var title = bare.Count == 1 ? $"Fill in the text of step {bare[0].Step!.Number}" : $"Fill in the text of {bare.Count} steps";
            var edits = bare.ConvertAll(match => new StepUpdate(style, match).FillIn());
            yield return new Fix(FixKind.FillInText, title, edits, Hazard.NothingWrong);
        }
    }
}
