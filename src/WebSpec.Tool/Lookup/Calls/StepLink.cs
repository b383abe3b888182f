using WebSpec.Core.Sources;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>What a step does with something that it links to, weakest first.</summary>
internal enum LinkUse
{
    Mention,

    /// <summary>It sets a field or flag, or adds to or takes from the collection that the field holds.</summary>
    Write,
    Call,
}

/// <summary>One row of the <see cref="CallTable"/>.</summary>
/// <param name="From">The step.</param>
/// <param name="Range">The link's words in the step's text.</param>
/// <param name="Url">Where it leads. Empty for a field that is only named.</param>
/// <param name="Target">Null where that is not in the snapshot.</param>
/// <param name="Use">What the step does with it.</param>
internal sealed record StepLink(SpecStep From, TextRange Range, string Url, Target? Target, LinkUse Use)
{
    public string Words => Range.Of(From.Step.Text);
}

internal static class LinkUses
{
    /// <summary>For JSON.</summary>
    public static string Name(this LinkUse use) => use switch { LinkUse.Call => "call", LinkUse.Write => "write", _ => "mention" };
}
