using WebSpec.Core.Placing;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;
using static WebSpec.Core.Aligning.AligningThresholds;

namespace WebSpec.Core.Aligning;

/// <summary>
/// Looks a run of comments up among all the texts that one algorithm has had. Those that are found date the run, and that version tells the
/// step of a repeated text, and of each comment between them that has only a number.
/// </summary>
internal sealed class HistoryLookup
{
    private static readonly List<Hit> NoHits = [];

    private readonly IReadOnlyList<PlacedComment> _comments;
    private readonly PastWordings _wordings;
    private readonly List<Hit>[] _hits;

    /// <summary>For each version, how well the comments fit it: by their texts first, and then by their numbers.</summary>
    private readonly int[] _fits;
    private readonly int _bestFit;
    private readonly int _version;

    /// <summary>More comments have the numbers of their version than today's. A fix may have renumbered them and left the texts.</summary>
    private readonly bool _hasOldNumbers;

    public HistoryLookup(IReadOnlyList<PlacedComment> comments, Subject subject, PastWordings wordings)
    {
        (_comments, Subject, _wordings) = (comments, subject, wordings);
        _hits = new List<Hit>[comments.Count];
        _fits = new int[wordings.History.Versions.Count];
        var own = new int[_fits.Length];
        for (var i = 0; i < comments.Count; i++)
        {
            _hits[i] = comments[i].HasStepText ? Find(comments[i]) : NoHits;
            foreach (var hit in _hits[i])
            {
                own[hit.Place.Version] = Math.Max(own[hit.Place.Version], FitOfPastText + (hit.HasNumber ? 1 : 0));
            }

            for (var version = 0; version < own.Length; version++)
            {
                (_fits[version], own[version]) = (_fits[version] + own[version], 0);
            }
        }

        _bestFit = _fits.Max();
        _version = Array.LastIndexOf(_fits, _bestFit, wordings.History.Current) is >= 0 and var held
            ? held
            : Array.IndexOf(_fits, _bestFit);
        var numberedThen = _hits.Count(hits => hits.Exists(hit => hit.HasNumber && hit.Place.Version == _version));
        _hasOldNumbers = numberedThen > Enumerable.Range(0, comments.Count).Count(i => _hits[i].Exists(hit => HasTodaysNumber(i, hit)));
    }

    public Subject Subject { get; }

    /// <summary>How many of the comments have some version's text.</summary>
    public int Found => _hits.Count(hits => hits.Count > 0);

    /// <summary>The steps whose text a comment has word for word. There are several only where neither number nor version tells.</summary>
    public List<PastQuote> ByText(int comment)
    {
        var hits = _hits[comment];
        hits = Narrowed(hits, hit => _comments[comment].Comment.Marker.IsUnnumbered && _wordings.LineageOf(hit.Place).Step < 0);
        hits = Narrowed(hits, hit => !_hasOldNumbers && HasTodaysNumber(comment, hit));
        hits = Narrowed(hits, hit => hit.Place.Version == _version);
        hits = Narrowed(hits, hit => hit.Place.Version <= _wordings.History.Current);
        hits = Narrowed(hits, hit => hit.HasNumber);

        // The text may have left one step and come to another. The comment is true of that one.
        var today = _hits[comment].FindAll(hit => hit.Place.Version == _wordings.History.Current);
        if (today.Count > 0 && !_comments[comment].Comment.Marker.IsUnnumbered
            && !hits.Exists(hit => today.Exists(same => IsOneStep(hit, same))))
        {
            var standing =
                today.FindAll(hit => hit.HasNumber || (hit.Words.SharedWeight >= TellingWeight && IsNewerThanMember(hit.Place.Step)));
            hits = standing.Count > 0 ? standing : hits;
        }

        var quotes = new List<PastQuote>(1);
        for (var i = hits.Count - 1; i >= 0 && quotes.Count < MostPerList; i--)
        {
            if (_wordings.LineageOf(hits[i].Place) is var lineage && !quotes.Exists(other => other.Lineage == lineage))
            {
                quotes.Add(new(Subject, _wordings, hits[i].Place, hits[i].Words, _version));
            }
        }

        return quotes;
    }

    /// <summary>
    /// The step that a comment's number meant in the versions which the nearest quotes on both sides have the numbers of. Null where those
    /// disagree, or today's is among them.
    /// </summary>
    public PastQuote? ByNumber(int comment)
    {
        var (placed, above, below) = (_comments[comment], NearestHits(comment, -1), NearestHits(comment, 1));
        var versions = Enumerable.Range(0, _fits.Length).Where(version => IsNumberedAs(above, version) && IsNumberedAs(below, version))
            .ToList();
        versions = versions.Exists(IsBest) ? versions.FindAll(IsBest) : versions;
        if ((above ?? below) is null || versions.Count == 0 || versions.Contains(_wordings.History.Current))
        {
            return null;
        }

        var places = versions.ConvertAll(version => new PastStep(version, StepNumbered(placed, version)));
        if (places.Exists(place => place.Step < 0) || places.Select(_wordings.LineageOf).Distinct().Count() > 1)
        {
            return null;
        }

        var origin = places[places.Count - 1];
        var words = placed.HasStepText ? QuoteComparer.Compare(placed.Phrase, _wordings.PhraseOf(origin)) : null;
        var isQuote = words is { Likeness: >= CloseLikeness };
        return isQuote || _hasOldNumbers ? new(Subject, _wordings, origin, isQuote ? words : null, _version) : null;

        static bool IsNumberedAs(List<Hit>? hits, int version) =>
            hits?.Exists(hit => hit.HasNumber && hit.Place.Version == version) != false;
    }

    /// <summary>Whether one of today's steps came after the version that the comments fit best.</summary>
    public bool IsNewerThanMember(int step) =>
        !_wordings.History.Versions[_version].Lineages.Contains(_wordings.LineageOf(new(_wordings.History.Current, step)));

    private static List<Hit> Narrowed(List<Hit> hits, Predicate<Hit> isPreferred) =>
        hits.Count > 1 && hits.Exists(isPreferred) ? hits.FindAll(isPreferred) : hits;

    private bool IsOneStep(Hit one, Hit other) => _wordings.LineageOf(one.Place) == _wordings.LineageOf(other.Place);

    private bool IsBest(int version) => _fits[version] == _bestFit;

    /// <summary>The texts that explain most of the comment. Of those, a whole sentence comes before the opening of a longer one.</summary>
    private List<Hit> Find(PlacedComment placed)
    {
        var (hits, most, number) = (NoHits, 0, placed.WrittenNumber);
        foreach (var wording in _wordings.OpeningAs(placed.Phrase))
        {
            if (QuoteComparer.Exact(placed.Phrase, wording.Phrase) is { } words
                && (words.IsWhole || words.SharedWeight >= TellingOpeningWeight)
                && (2 * words.QuoteEnd) + (words.IsWhole ? 1 : 0) is var extent && extent >= most)
            {
                (hits, most) = (extent > most ? new(wording.Uses.Count) : hits, extent);
                foreach (var place in wording.Uses)
                {
                    hits.Add(new(place, words, HasNumber(placed, number, _wordings.NumberOf(place))));
                }
            }
        }

        return hits;
    }

    private static bool HasNumber(PlacedComment placed, string written, string number) => written == number
        || (placed.Place.Path is null && placed.Comment.Marker.Number.Ends(StepTree.ParsePath(number)));

    private bool HasTodaysNumber(int comment, Hit hit) =>
        _wordings.LineageOf(hit.Place).Step is >= 0 and var step && Numbering.Fit(_comments[comment], Subject.Tree, step) == NumberFit.Full;

    private List<Hit>? NearestHits(int comment, int direction)
    {
        for (var i = comment + direction; i >= 0 && i < _hits.Length && Math.Abs(i - comment) <= FarthestDatingQuote; i += direction)
        {
            if (_hits[i].Count > 0)
            {
                return _hits[i];
            }
        }

        return null;
    }

    /// <summary>The one step of a version that has the comment's number, or -1.</summary>
    private int StepNumbered(PlacedComment placed, int version) =>
        (_wordings.History.Versions[version].Text.Steps, placed.WrittenNumber) is var (steps, number)
        && Enumerable.Range(0, steps.Count).Where(step => steps[step].Number == number).Take(2).ToList() is [var only] ? only : -1;

    /// <summary>A place where a comment's text stood, and whether it had the comment's number there.</summary>
    private sealed record Hit(PastStep Place, Comparison Words, bool HasNumber);
}
