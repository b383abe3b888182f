using System.Text.Json;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;

namespace WebSpec.Tool.Mapping.Traces;

/// <summary>The shortest chains of calls from one algorithm to another: the answer to <c>trace FROM TO</c>.</summary>
/// <param name="From">Where they start.</param>
/// <param name="To">Where they end.</param>
/// <param name="Chains">All of one length.</param>
/// <param name="IsCut">There are more of that length.</param>
/// <param name="Code">Null where no code was read.</param>
internal sealed record CallChains(Target From, Target To, List<List<Hop>> Chains, bool IsCut, TracedCode? Code) : IAnswer
{
    public const int DefaultLimit = 3;

    public bool IsPositive => true;

    /// <summary>Gives <see cref="CallChains"/> or a <see cref="Miss"/>. What has no steps is reached by any link to it.</summary>
    public static IAnswer Of(Target from, Target to, CallTable table, TraceQuestion question, CancellationToken cancellation)
    {
        var (search, limit) = (new CallSearch(table, question.MaxDepth - 1, question.Keeps), question.Limit ?? DefaultLimit);
        var searched = 0;
        foreach (var level in search.LevelsFrom(from, cancellation))
        {
            searched += level.Count;
            var chains = level.SelectMany(ChainsThrough).Take(Math.Min(limit, int.MaxValue - 1) + 1).ToList();
            if (chains.Count > 0)
            {
                List<List<Hop>> shown = [.. chains.Take(limit).Select(chain => chain.ConvertAll(HopOf))];
                var code = question.FindCode?.Invoke(shown.SelectMany(chain => chain, (_, hop) => hop.Step));
                return new CallChains(from, to, shown, chains.Count > limit, code);
            }
        }

        var bound = search.TooDeep.Count > 0 ? $" of at most {Counts.Of(question.MaxDepth, "call")}" : "";
        return new Miss(
            $"No chain{bound} was found from {from.Reference} to {to.Reference}, in {Counts.Of(searched, "algorithm")}. "
            + $"'webspec trace {from.Reference} --effects' lists the calls that cannot be followed.",
            []);

        IEnumerable<List<StepLink>> ChainsThrough(Reached last) => table.In(last.Spec, last.Algorithm)
            .Where(link => (link.Use == LinkUse.Call || !to.HasSteps) && table.LeadsTo(link, to))
            .OrderByDescending(link => link.Use).Take(1)
            .SelectMany(_ => last.Chains(), (call, chain) => (List<StepLink>)[.. chain, call]);

        Hop HopOf(StepLink call) => Hop.Of(call) with
        {
            AlsoAt =
            [
                .. table.In(call.From.Spec, call.From.Algorithm)
                    .Where(other => other.From != call.From && other.Use == call.Use && other.Target == call.Target)
                    .Select(other => other.From.Step.Number).Distinct(),
            ],
        };
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteString("from", From.Reference);
        json.WriteString("to", To.Reference);
        json.WriteBoolean("truncated", IsCut);
        json.WriteObjects("chains", Chains, chain => json.WriteObjects("hops", chain, hop => hop.WriteMembers(json, Code)));
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title($"From {From.Reference} to {To.Reference}");
        foreach (var (index, chain) in Chains.Index())
        {
            document.Heading($"Chain {index + 1}: {Counts.Of(chain.Count, "call")}");
            chain.ForEach(hop => hop.AddTo(document, 0, Code));
            document.Item(0, To.Link);
        }

        return IsCut
            ? document.Paragraph(new Run("There are more chains of this length. A higher limit shows them.", Tone.Faint))
            : document;
    }
}
