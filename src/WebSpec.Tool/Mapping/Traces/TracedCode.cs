using System.Text.Json;
using WebSpec.Core.Coverage;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Lookup.Calls;

namespace WebSpec.Tool.Mapping.Traces;

/// <summary>Where a project's code has the steps of a trace.</summary>
internal sealed class TracedCode
{
    private readonly Codebase _code;
    private readonly Dictionary<(string, string), NamedMember> _named;

    /// <param name="run">A check that kept its analyses.</param>
    /// <param name="steps">All that will be asked about.</param>
    /// <param name="root">The project's folder.</param>
    /// <param name="displayPath">Gives a full path as the answer should show it.</param>
    /// <param name="cancellation">Stops the search for names.</param>
    public TracedCode(
        CheckRun run, IEnumerable<SpecStep> steps, string root, Func<string, string> displayPath, CancellationToken cancellation)
    {
        _code = TestCode.Split(run, root, displayPath).Code;
        var uncited = steps.DistinctBy(step => step.Algorithm).Where(step => Cited(step) is null);
        _named = UncitedCode.In(run, root, displayPath)
            .Find(uncited.Select(step => (step.Spec, step.Spec.FindAnchor(step.Algorithm.AnchorId)!)), cancellation);
    }

    public Run LineOf(SpecStep step) => (Cited(step), Named(step)) switch
    {
        (var (place, isOfStep), _) => new($"code: {place}  {place.Member}{(isOfStep ? "" : " (no comment on this step)")}", Tone.Good),
        (_, { } named) => new($"code: {NamedMember.Label}: {named}  {named.Member}", Tone.Warning),
        _ => new("code: not cited", Tone.Faint),
    };

    /// <summary>Writes the field <c>code</c>, which is null where none is known.</summary>
    public void Write(Utf8JsonWriter json, SpecStep step)
    {
        var (cited, named) = (Cited(step), Named(step));
        if (cited is null && named is null)
        {
            json.WriteNull("code");
            return;
        }

        json.WriteStartObject("code");
        json.WriteString("by", cited is null ? "name" : cited.Value.IsOfStep ? "step" : "citation");
        cited?.Place.WriteMembers(json);
        named?.WriteMembers(json);
        json.WriteEndObject();
    }

    private (CodePlace Place, bool IsOfStep)? Cited(SpecStep step)
    {
        var covered = _code.Of(step.Spec, step.Algorithm);
        return covered.CommentsOn(step.Index).FirstOrDefault() is { } comment ? (comment.Place, true)
            : covered.Places.FirstOrDefault() is { } place ? (place, step.Algorithm.IsSentence)
            : null;
    }

    private NamedMember? Named(SpecStep step) =>
        Cited(step) is null ? _named.GetValueOrDefault((step.Spec.Info.Name, step.Algorithm.AnchorId)) : null;
}
