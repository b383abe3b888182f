using WebSpec.Core.Placing;
using WebSpec.Core.Results;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Judging;

/// <summary>What a member's quotes show of the lists that they stand in. A list is named by its first comment.</summary>
internal sealed class QuotedLists
{
    private readonly Judgement?[] _quotes;
    private readonly Judgement?[] _before;
    private readonly Judgement?[] _after;

    /// <summary>The algorithm that a list or its sublists quote.</summary>
    private readonly Dictionary<PlacedComment, Subject> _byList = [];

    private readonly HashSet<PlacedComment> _withParagraphs;

    public QuotedLists(Judgement?[] judged)
    {
        _withParagraphs = [.. judged.Where(one => one?.Verdict == Verdict.Paragraph).Select(one => one!.Placed.ListHead)];
        var quotes = Array.ConvertAll(judged, one => one is { Quote: not null, Evidence.IsAloneInCallee: false } ? one : null);
        (_quotes, _before, _after) = (quotes, new Judgement?[quotes.Length], new Judgement?[quotes.Length]);
        foreach (var quote in quotes)
        {
            for (var placed = quote?.Placed; placed is not null && !_byList.ContainsKey(placed.ListHead); placed = placed.Place.Parent)
            {
                _byList[placed.ListHead] = quote!.Subject!;
            }
        }

        for (int i = 1, j = quotes.Length - 2; i < quotes.Length; i++, j--)
        {
            (_before[i], _after[j]) = (quotes[i - 1] ?? _before[i - 1], quotes[j + 1] ?? _after[j + 1]);
        }
    }

    /// <summary>The algorithms that some list quotes.</summary>
    public IReadOnlyCollection<Subject> Subjects => _byList.Values;

    public bool HasQuote(PlacedComment inList) => _byList.ContainsKey(inList.ListHead);

    public bool HasParagraph(PlacedComment inList) => _withParagraphs.Contains(inList.ListHead);

    public Judgement? QuoteBefore(PlacedComment placed) => _before[placed.Index];

    public Judgement? QuoteAfter(PlacedComment placed) => _after[placed.Index];

    /// <summary>Whether quotes of an algorithm stand on both sides, or one counts on to this comment in the same list.</summary>
    public bool IsBetweenQuotesOf(Subject subject, PlacedComment placed) =>
        (QuoteBefore(placed), QuoteAfter(placed)) is var (before, after)
        && ((before?.Subject == subject && after?.Subject == subject && before.StepIndex < after.StepIndex)
            || (before?.Subject == subject && before.Placed == placed.Place.Previous && Counting.From(before, placed) >= 0)
            || (after?.Subject == subject && (after.Place.Previous == placed || after.Place.Parent == placed)));

    /// <summary>The algorithm that the comments of the same list quote, or the one above it where that leads into substeps.</summary>
    public Subject? QuotedBeside(PlacedComment placed)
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
}
