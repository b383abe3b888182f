using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Placing;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Aligning;

/// <summary>The step that a comment was aligned with, and what that rests on.</summary>
/// <param name="Placed">The comment.</param>
/// <param name="Chosen">Null where no step is likelier than none.</param>
/// <param name="Candidates">Every pairing that was weighed.</param>
internal sealed record Alignment(PlacedComment Placed, Pairing? Chosen, IReadOnlyList<Pairing> Candidates)
{
    /// <summary>What following the comment before it, and leading to the one after, added to the chosen pairing's score.</summary>
    public double NeighbourScore { get; init; }

    /// <summary>What the history knows of the comment, whether or not that gave it a pairing.</summary>
    public PastQuote? Past { get; init; }

    /// <summary>The comment above, if the two together quote one step. This one then has no pairing of its own.</summary>
    public PlacedComment? FoldedInto { get; init; }

    /// <summary>Its step is a callee's, although its list is the cited algorithm's: it was inlined, or the spec moved it there.</summary>
    public bool IsAloneInCallee { get; init; }

    /// <summary>The comments around it show that it was copied from the cited algorithm, before the spec made a callee of it.</summary>
    public bool IsMovedToCallee { get; init; }

    /// <summary>The comment quotes an unnumbered paragraph, and so has no pairing.</summary>
    public bool IsParagraph { get; init; }

    /// <summary>The comment may be a quote, and is not a true one of anything so far.</summary>
    public bool IsInDoubt => !IsParagraph && Past is not { IsWordForWord: true } && RunFit.Counts(Placed) && Chosen switch
    {
        { Words: { } words, Fit: var fit } => !words.IsExact || fit == NumberFit.None,
        _ => Placed.VoiceIfFinished >= Voice.Sentence,
    };

    /// <summary>The best candidate that is another step than the chosen one.</summary>
    public Pairing? RunnerUp => Candidates
        .Where(other => other.Step != Chosen?.Step || other.Subject.Algorithm != Chosen.Subject.Algorithm)
        .OrderByDescending(other => other.Score).FirstOrDefault();

    /// <summary>How much better the chosen pairing scores by itself than the runner-up. Below 0, the neighbours decided.</summary>
    public double? Margin => Chosen?.Score - RunnerUp?.Score;
}

/// <summary>Algorithms that comments quote although no URL cites them.</summary>
/// <param name="First">The first of those comments.</param>
/// <param name="Best">Several where they fit equally.</param>
/// <param name="RunnersUp">Those that fit nearly as well, so that only a person should choose.</param>
internal sealed record UncitedQuote(PlacedComment First, IReadOnlyList<Subject> Best, IReadOnlyList<Subject> RunnersUp)
{
    /// <summary>The comments are not all of the best algorithm, and the code's name does not bear it out.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>A URL under which the comments quote another algorithm.</summary>
internal sealed record MiscitedQuote(Citation Citation, Subject Quoted);

/// <summary>A member's comments, each with what the URLs say about it and the step that it was aligned with.</summary>
internal sealed record AlignedMember(Scope Scope, IReadOnlyList<Attribution> Attributions, IReadOnlyList<Alignment> Alignments)
{
    public UncitedQuote? Uncited { get; init; }

    public IReadOnlyList<MiscitedQuote> Miscited { get; init; } = [];
}

/// <summary>A file's members, and how its author quotes.</summary>
internal sealed record AlignedFile(IReadOnlyList<AlignedMember> Members, QuotingHabit Habit);
