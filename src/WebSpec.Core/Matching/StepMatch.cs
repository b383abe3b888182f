using WebSpec.Core.Comments;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>What a step comment's text turned out to be. Its number is judged apart: see <see cref="StepMatch.IsMoved"/>.</summary>
internal enum Verdict
{
    /// <summary>No step, or a step of some algorithm that cannot be told.</summary>
    Unchecked,

    /// <summary>A number with no text, a span of steps, or a remark about a step.</summary>
    NumberOnly,
    OwnWords,
    Quoted,

    /// <summary>
    /// Says in one sentence what the spec spreads over a step and its substeps. The step's text alone would lose some of it.
    /// </summary>
    Condensed,

    /// <summary>A quote whose wording drifted.</summary>
    Reworded,

    /// <summary>A quote whose meaning drifted.</summary>
    Changed,

    /// <summary>The step at this place says something else altogether, so only a person can replace the text.</summary>
    Rewritten,

    /// <summary>There is no such step.</summary>
    Missing,
}

/// <summary>A step comment, and what the engine makes of it.</summary>
internal sealed class StepMatch
{
    private StepMatch? _listHead;

    public StepMatch(StepComment comment)
    {
        Comment = comment;
        Phrase = Phrase.Of(comment.Text);
        Voice = SpecVoice.Of(Phrase);
    }

    public StepComment Comment { get; }

    public Phrase Phrase { get; }

    public Voice Voice { get; }

    /// <summary>Where the comments around this one place it. See <see cref="Outline"/>.</summary>
    public Place Place
    {
        get;
        set => (field, _listHead) = (value, value.Previous?.ListHead);
    } = Place.Unknown;

    /// <summary>The first comment of the list that this one is in.</summary>
    public StepMatch ListHead => _listHead ?? this;

    /// <summary>Set unless the verdict is <see cref="Verdict.Unchecked"/>.</summary>
    public Subject? Subject { get; set; }

    /// <summary>The step's index in the subject's list, or -1.</summary>
    public int StepIndex { get; set; } = -1;

    public Step? Step => StepIndex < 0 ? null : Subject?.Algorithm.Steps[StepIndex];

    /// <summary>Set where the text is held against the step's.</summary>
    public Comparison? Comparison { get; set; }

    /// <summary>Set where that comparison has differences.</summary>
    public Drift? Drift { get; set; }

    public Verdict Verdict { get; set; }

    /// <summary>The text is that of a step with another number.</summary>
    public bool IsMoved { get; set; }

    /// <summary>For a moved comment, a step with the same text that it fits as well; else -1.</summary>
    public int Twin { get; set; } = -1;

    public bool IsOutOfOrder { get; set; }

    /// <summary>It has a text, and the text is meant as one step's.</summary>
    public bool HasStepText => Phrase.Count > 0 && Comment.Marker.Numbers.Count == 1;

    /// <summary>The number that the comment gives, absolute and decimal as far as its surroundings tell.</summary>
    public string WrittenNumber => string.Join(".", Place.Path ?? Comment.Marker.Number.Ordinals());

    /// <summary>The same comment, read as its <see cref="Twin"/>.</summary>
    public StepMatch AsTwin()
    {
        var other = (StepMatch)MemberwiseClone();
        (other.StepIndex, other.Twin) = (Twin, StepIndex);
        return other;
    }
}
