using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>
/// Tells which algorithm a comment that quotes no step is about, from the quotes in its list and the URLs above it; or why it is about
/// none. A list is named by its first comment.
/// </summary>
internal sealed class ListSubjects
{
    private readonly AlignedMember _member;
    private readonly Neighbours _neighbours;
    private readonly QuotingHabit _habit;
    private readonly Settings _settings;
    private readonly StepMatch?[] _quotes;

    /// <summary>The algorithm that a list or its sublists quote.</summary>
    private readonly Dictionary<PlacedComment, Subject> _byList = [];
    private readonly HashSet<PlacedComment> _withParagraphs;
    private readonly HashSet<PlacedComment> _inSpecVoice;
    private readonly HashSet<PlacedComment> _begunElsewhere;

    public ListSubjects(AlignedMember member, StepMatch?[] byText, Neighbours neighbours, QuotingHabit habit, Settings settings)
    {
        (_member, _neighbours, _habit, _settings) = (member, neighbours, habit, settings);
        _quotes = Array.ConvertAll(byText, one => one is { IsMeantAsQuote: true, Alignment.IsAloneInCallee: false } ? one : null);
        _withParagraphs = [.. member.Alignments.Where(one => one.IsParagraph).Select(one => one.Placed.ListHead)];
        _inSpecVoice = [.. member.Alignments.Where(one => one.Placed.Voice == Voice.Spec).Select(one => one.Placed.ListHead)];
        _begunElsewhere = [.. BegunElsewhere(member.Alignments.Select(one => one.Placed))];
        foreach (var quote in _quotes)
        {
            for (var placed = quote?.Placed; placed is not null && !_byList.ContainsKey(placed.ListHead); placed = placed.Place.Parent)
            {
                _byList[placed.ListHead] = quote!.Subject!;
            }
        }
    }

    /// <summary>The heads of the lists that are worded as steps and do not count from 1, as an author's own would.</summary>
    public static IEnumerable<PlacedComment> BegunElsewhere(IEnumerable<PlacedComment> comments) => comments
        .Where(placed => RunFit.Counts(placed) && placed.VoiceIfFinished >= Voice.Formal && placed.ListHead.Place.Path is [> 1, ..])
        .GroupBy(placed => placed.ListHead).Where(list => list.Count() >= MatchingThresholds.StepsOfBorrowedList).Select(list => list.Key);

    public static bool IsLabel(PlacedComment placed) =>
        placed.Phrase.Count < MatchingThresholds.WordsOfSentence && placed.VoiceIfFinished < Voice.Formal;

    /// <summary>The match with its <see cref="StepMatch.Subject"/>, or else with <see cref="StepMatch.NotChecked"/>.</summary>
    public StepMatch Of(StepMatch open)
    {
        var (placed, attribution) = (open.Placed, open.Attribution);
        var (quoted, isUncited) = (QuotedBeside(placed), _member.Uncited is not null && attribution.Nearest.Count == 0);
        var subject = quoted ?? open.Alignment.Chosen?.Subject ?? Likeliest(placed, attribution);
        var reason = !IsStep(placed, quoted) ? (isUncited && RunFit.Counts(placed) ? Reason.QuotesUncited
                : attribution.Nearest.Count == 0 && _begunElsewhere.Contains(placed.ListHead) ? Reason.NotCited
                : placed.Comment.IsDoubtful ? Reason.DoubtfulMarker : Reason.OwnList)
            : subject is null ? (isUncited ? Reason.QuotesUncited : attribution.HasUnknown ? CauseOfUnknown(attribution) : Reason.NotCited)
            : !open.IsMeantAsQuote ? null
            : attribution.HasUnknown && quoted is null ? CauseOfUnknown(attribution)
            : quoted is null && StartsAfresh(placed) ? Reason.OtherAlgorithm
            : !Reaches(subject, placed, attribution) ? Reason.BesideUncited
            : _withParagraphs.Contains(placed.ListHead) && !_byList.ContainsKey(placed.ListHead) ? Reason.AmongParagraphs
            : null;
        return reason is null ? open with { Subject = subject } : open with { NotChecked = reason, IsMeantAsQuote = false };
    }

    /// <summary>Whether a number that names no step may be that of a URL which cannot be checked.</summary>
    public bool MayBeUnknowns(StepMatch match) => match.Attribution.HasUnknown
        && (QuotedBeside(match.Placed) is null || _neighbours.Above(match.Placed)?.Attribution.Unknown != match.Attribution.Unknown);

    public Reason CauseOfUnknown(Attribution attribution) =>
        attribution.Unknown!.Reference is { Anchor: not null, SpecName: var spec } && !_settings.Ignores(spec)
            ? Reason.AnchorHasNoSteps
            : Reason.UrlNotChecked;

    /// <summary>The algorithm that the comments of the same list quote, or the one above it where that leads into substeps.</summary>
    private Subject? QuotedBeside(PlacedComment placed)
    {
        var (previous, parent) = (placed.Place.Previous, placed.Place.Parent);
        var subject = previous is not null && _quotes[previous.Index] is { } quote ? quote.Subject
            : _byList.TryGetValue(placed.ListHead, out var ofList) ? ofList
            : parent is not null
                && (!placed.Place.IsRelative || placed.Comment.Marker.Number.StartsWithLetter || SpecVoice.Introduces(parent.Phrase))
                ? QuotedBeside(parent) ?? _quotes[parent.Index]?.Subject
            : null;
        return subject is { Algorithm.IsSentence: false } && placed.Comment.OwnCitation is null ? subject : null;
    }

    /// <summary>Of the nearest URL's lists, one that other comments quote, else one that has the number, else the longest.</summary>
    private Subject? Likeliest(PlacedComment placed, Attribution attribution) =>
        attribution.Claims.Where(claim => claim.Hold == Hold.Nearest).Select(claim => claim.Subject)
            .OrderByDescending(_byList.ContainsValue)
            .ThenByDescending(subject => Numbering.Named(placed, subject.Tree).Count > 0)
            .ThenByDescending(subject => subject.Tree.Count)
            .FirstOrDefault();

    /// <summary>Tells a step from an item of the author's own numbered list.</summary>
    private bool IsStep(PlacedComment placed, Subject? quoted)
    {
        var (voice, marker) = (placed.Voice, placed.Comment.Marker);
        if (placed.Comment.IsDoubtful)
        {
            return voice == Voice.Spec && marker.Number.Parts.Count > 1 && !placed.Comment.Lines[0].IsHeader;
        }

        // A number of several levels before a label is a section's, unless it stands in a list.
        var isHeading = placed is { HasStepText: true, Voice: < Voice.Formal, Place: { Parent: null, Previous: null } }
            && marker is { HasKeyword: false, Number.Parts.Count: > 1 };
        return !isHeading && (marker.HasKeyword || quoted is not null || placed.Phrase.Count == 0 || voice == Voice.Spec
            || (voice >= Voice.Sentence && _inSpecVoice.Contains(placed.ListHead))
            || (voice == Voice.Formal && _habit.AreMostlyQuotes(placed))
            || (voice == Voice.Sentence && _habit.AreAllQuotes(placed) && !IsLabel(placed) && !placed.ListHead.Comment.FollowsProse));
    }

    /// <summary>A list that starts afresh amid quotes of the cited algorithm, and has nothing of it, is some inlined algorithm's.</summary>
    private bool StartsAfresh(PlacedComment placed) =>
        placed is { ListHead: { Index: > 0 } head, Comment.OwnCitation: null } && (head.Place.IsRelative || head.Place.Path is [_])
        && _byList.Values.Any(subject => _member.Attributions[head.Index].Nearest.Contains(subject.Citation));

    /// <summary>
    /// An algorithm that only the text led to has the comments between its quotes, and those next to one. One within the cited section has
    /// their whole list.
    /// </summary>
    private bool Reaches(Subject subject, PlacedComment placed, Attribution attribution) =>
        attribution.Claims.FirstOrDefault(claim => claim.Subject == subject) switch
        {
            { Basis: ClaimBasis.Url or ClaimBasis.WrongUrl, Hold: < Hold.Loose } => true,
            { Basis: ClaimBasis.Beside } or { Subject.IsIndirect: true } when _byList.ContainsKey(placed.ListHead) => true,
            _ => (_neighbours.Above(placed)?.Subject == subject && _neighbours.Below(placed)?.Subject == subject)
                || _neighbours.Counted(placed, subject) >= 0,
        };
}
