using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Mapping.Traces;

/// <summary>What <c>trace</c> is asked.</summary>
/// <param name="From">The algorithm to start from.</param>
/// <param name="To">What to reach; null asks for the effects.</param>
internal sealed record TraceQuestion(string From, string? To)
{
    public const int DefaultDepth = 30;

    /// <summary>The most chains, or the most effects of each kind.</summary>
    public int? Limit { get; init; }

    public int MaxDepth { get; init; } = DefaultDepth;

    /// <summary>No call is followed into an anchor that it leaves out.</summary>
    public AnchorFilter Filter { get; init; } = AnchorFilter.None;

    /// <summary>Finds the project's code for some steps. Null where no code is to be read.</summary>
    public Func<IEnumerable<SpecStep>, TracedCode>? FindCode { get; init; }

    /// <summary>Gives <see cref="CallChains"/>, an <see cref="EffectReport"/> or a <see cref="Miss"/>.</summary>
    public IAnswer Answer(SpecLibrary library, CancellationToken cancellation)
    {
        if (library.ResolveOrName(From) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, From);
        }

        var (start, table) = (Target.Of(spec, anchor), new CallTable(library));
        return !start.HasSteps ? NoSteps.At(spec, anchor)
            : To is null ? EffectReport.Of(start, EffectSearch.From(start, table, MaxDepth, Keeps, cancellation), this)
            : library.ResolveOrName(To) is { Spec: { } other, Anchor: { } end }
                ? CallChains.Of(start, Target.Of(other, end), table, this, cancellation)
            : Misses.OfReference(library, To);
    }

    public bool Keeps(StepLink call) => call.Target is null || Filter.Keeps(call.Target);
}
