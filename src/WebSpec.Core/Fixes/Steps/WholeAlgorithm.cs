using System.Text.RegularExpressions;
using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>Writes a cited algorithm into an empty body.</summary>
internal sealed class WholeAlgorithm(FileStyle style, Scope member)
{
    private const int MostOffered = 6;

    /// <summary>A body with only comments, and perhaps the one statement that lets a stub compile.</summary>
    private static readonly Regex EmptyBody = new(
        @"\G\{(?<comments>(?>\s*(?://[^\r\n]*|/\*[\s\S]*?\*/))*)(?<space>\s*)(?:(?:throw\b|todo!|unimplemented!)[^;{}]*;?\s*)?\}");

    private readonly string _text = style.Text;

    public IEnumerable<Fix> Write(IEnumerable<Citation> citations)
    {
        var body = EmptyBody.Match(_text, Math.Min(member.BodyStart, _text.Length));
        return !body.Success
            ? []
            : citations.SelectMany(AlgorithmsOf).Distinct().Take(MostOffered).Select(algorithm => Write(algorithm, body));
    }

    private IEnumerable<Algorithm> AlgorithmsOf(Citation citation) =>
        citation.Reference is { Spec: { } spec, Anchor: { } anchor } && !style.Analysis.Settings.Ignores(spec.Info.Name)
            ? spec.AlgorithmsOf(anchor).Where(algorithm => algorithm.Steps.Count > 0)
            : [];

    private Fix Write(Algorithm algorithm, Match body)
    {
        var (space, outer) = (body.Groups["space"], _text.IndentAt(member.BodyStart));
        var next = space.Index + space.Length;
        var isStub = _text[next] != '}';
        var indent = isStub && _text.BeginsLine(next) ? _text.IndentAt(next) : outer + IndentUnit(outer);
        var writer = StepWriter.Near(style, member.BodyStart);
        writer = writer with { Form = writer.Form with { Indent = indent } };
        var steps = writer.WriteTodos(algorithm, Enumerable.Range(0, algorithm.Steps.Count), levelOfBlock: 1);
        var edit = new TextEdit(new TextRange(space.Index, next), writer.LineBreak + steps + writer.LineBreak + (isStub ? indent : outer));
        var label = algorithm.Label.Length > 0 ? $" ({algorithm.Label})" : "";
        return new Fix(FixKind.InsertSteps, $"Write out the steps of #{algorithm.AnchorId}{label}", [edit], Hazard.NothingWrong);
    }

    /// <summary>How much deeper the member is than its type.</summary>
    private string IndentUnit(string own)
    {
        var around = member.Parent is { Kind: ScopeKind.Type } type ? _text.IndentAt(type.DeclarationStart) : own;
        return own.Length > around.Length ? own.Substring(around.Length) : _text.Contains("\n\t") ? "\t" : "    ";
    }
}
