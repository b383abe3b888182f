using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Core.Quotes;

/// <summary>One sentence of a spec's prose, or of a step. A spec gives each sentence of its prose as one instance.</summary>
/// <param name="spec">The spec.</param>
/// <param name="anchor">The section of the prose, or the anchor at which the step's algorithm stands.</param>
/// <param name="paragraph">The text that holds it.</param>
/// <param name="range">Its place there.</param>
internal sealed class SpecSentence(Spec spec, Anchor anchor, string paragraph, TextRange range)
{
    public Spec Spec { get; } = spec;

    public Anchor Anchor { get; } = anchor;

    public TextRange Range { get; } = range;

    public string Text => Range.Of(paragraph);

    /// <summary>Set for a sentence of a step.</summary>
    public Algorithm? Algorithm { get; init; }

    public int StepIndex { get; init; } = -1;

    /// <summary>Other than none for a requirement.</summary>
    public RequirementLevel Level => RequirementKeywords.LevelOf(paragraph.AsSpan(Range.Start, Range.Length));

    /// <summary>It is a requirement, or has the "must" in small letters with which most web specs state one.</summary>
    public bool IsBinding => Level != RequirementLevel.None || Text.Contains(" must ");

    /// <summary>Its pairs of words. See <see cref="WordPrints"/>.</summary>
    public uint[] Prints => field ??= WordPrints.Of(Text, ofThree: false);

    /// <summary>A step's words keep the spec's marks.</summary>
    public Phrase Phrase => field ??= Algorithm is null ? Sentences.Read(Text) : Phrase.Of(AsStep(Algorithm.Steps[StepIndex]));

    private Step AsStep(Step whole) => new(whole.Number, Text)
    {
        Marks = [.. whole.Marks.Where(mark => Range.Contains(mark.Start)).Select(mark => mark with { Start = mark.Start - Range.Start })],
    };
}
