using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Placing;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Results;

/// <summary>The step that a comment is, and the evidence. No later stage changes it.</summary>
/// <param name="Alignment">The steps that its text was held against.</param>
/// <param name="Attribution">The URLs that could claim it.</param>
internal record StepMatch(Alignment Alignment, Attribution Attribution)
{
    /// <summary>Set where the comment is held against no step: why not.</summary>
    public Reason? NotChecked { get; init; }

    /// <summary>Set unless <see cref="NotChecked"/> is.</summary>
    public Subject? Subject { get; init; }

    /// <summary>The step's index in the subject's list, or -1.</summary>
    public int StepIndex { get; init; } = -1;

    public Evidence Evidence { get; init; }

    /// <summary>The steps that a marker such as <c>Steps 1-3</c> names after its first, or that one quote runs on into.</summary>
    public IReadOnlyList<int> FurtherSteps { get; init; } = [];

    /// <summary>The comment above, where this one is a part of that one's step.</summary>
    public PlacedComment? PartOf { get; init; }

    /// <summary>Where the author numbered that part as a substep: the last level of its number. Else 0.</summary>
    public int Part { get; init; }

    /// <summary>Its text was meant as a quote, whether or not some step has it.</summary>
    public bool IsMeantAsQuote { get; init; }

    /// <summary>For such a text with a step: how it stands to today's text of that step.</summary>
    public Comparison? Quote { get; init; }

    /// <summary>The step of an earlier version that it was made from, where the history shows one.</summary>
    public PastQuote? Past { get; init; }

    /// <summary>The step has another number than the comment gives.</summary>
    public bool IsMoved { get; init; }

    /// <summary>Another step that has no comment, and that its text fits about as well; else -1.</summary>
    public int Rival { get; init; } = -1;

    /// <summary>A step of another list that claims it has another text, which its own fits as well.</summary>
    public bool FitsOtherList => Quote is { } own && Alignment.Candidates.Any(other =>
        other.Subject != Subject && other.Words?.Likeness >= own.Likeness && other.Words.Step.Text != own.Step.Text);

    /// <summary>On how many sides, of two, a quote or the end of the list stands where this step, or its absence, would have it.</summary>
    public int ConfirmedSides { get; init; }

    /// <summary>That is so on both sides, and those quotes were looked up.</summary>
    public bool IsPlaceFixed { get; init; }

    /// <summary>It has the words of today's step or of a past one, or the record knows it.</summary>
    public bool IsLookedUp => Evidence >= Evidence.PastText;

    public bool IsRecalled => Evidence == Evidence.Record;

    /// <summary>The comments under its URL quote another algorithm, and were held against that.</summary>
    public bool IsMiscited => Attribution.Claims is [{ Basis: ClaimBasis.WrongUrl }, ..];

    /// <summary>What makes its algorithm the comment's.</summary>
    public Claim? Claim => Alignment.Chosen?.Subject == Subject ? Alignment.Chosen?.Claim
        : Attribution.Claims.FirstOrDefault(claim => claim.Subject == Subject);

    /// <summary>A URL above it names its algorithm. Where only the text leads there, what differs may be why it is another's.</summary>
    public bool IsCited => Claim is { Basis: ClaimBasis.Url } claim && (claim.Hold < Hold.Loose || claim.Subject.Algorithm.IsSentence);

    /// <summary>The number that the comment should have, where it has a step.</summary>
    public int[] RightPath => Part == 0 ? Subject!.Tree.PathOf(StepIndex) : [.. Subject!.Tree.PathOf(StepIndex), Part];

    /// <summary>The pull request that is cited with its nearest URL, or with that of its algorithm.</summary>
    public Citation? PullRequest => Subject?.Citation?.PullRequest ?? (Attribution.Nearest is [var url, ..] ? url.PullRequest : null);

    public bool HasSubsteps => Subject!.Tree.HasSubsteps(StepIndex);

    public PlacedComment Placed => Alignment.Placed;

    public StepComment Comment => Placed.Comment;

    public Phrase Phrase => Placed.Phrase;

    public Place Place => Placed.Place;

    /// <inheritdoc cref="PlacedComment.WrittenNumber"/>
    public string WrittenNumber => Placed.WrittenNumber;

    public Step? Step => StepIndex < 0 ? null : Subject?.Algorithm.Steps[StepIndex];

    /// <summary>Where it has no step: the marker's number that the algorithm lacks. Empty where there is no such whole number.</summary>
    public int[] AbsentNumber => (Numbering.Named(Placed, Subject!.Tree).Count == 0
        ? Place.Path
        : Comment.Marker.Numbers.Skip(1).FirstOrDefault(number => Numbering.Named(number, Subject.Tree).Count == 0)?.Ordinals()) ?? [];
}

/// <summary>A member's comments, each with its step.</summary>
internal sealed record MatchedMember(AlignedMember Aligned, IReadOnlyList<StepMatch> Matches);
