using System.Text.Json;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>The part of a review that the specs' histories give.</summary>
/// <param name="Entries">Ranked, with the quiet ones last. Those that are ticked off are left out.</param>
internal sealed record CommitReview(IReadOnlyList<CommitEntry> Entries)
{
    private const int MostNamed = 5;

    public static CommitReview None { get; } = new([]);

    /// <summary>Null where the review is against the record.</summary>
    public ReviewStart? Start { get; init; }

    /// <summary>How many commits are left out because they are ticked off.</summary>
    public int Ticked { get; init; }

    /// <inheritdoc cref="MissedEdits.Explained"/>
    public IReadOnlySet<string> Explained { get; init; } = new HashSet<string>();

    public IReadOnlyList<string> SpecsWithoutHistory { get; init; } = [];

    /// <summary>The cited specs and editions that are not in the snapshot.</summary>
    public IReadOnlyList<string> MissingSpecs { get; init; } = [];

    /// <inheritdoc cref="MissedEdits.Unfollowed"/>
    public IReadOnlyList<string> Unfollowed { get; init; } = [];

    /// <inheritdoc cref="MissedEdits.OutdatedSpecs"/>
    public IReadOnlyList<string> OutdatedSpecs { get; init; } = [];

    /// <summary>The places whose age is not known, by the cause.</summary>
    public ILookup<string, string> Undated { get; init; } = Array.Empty<string>().ToLookup(place => place);

    public IEnumerable<CommitEntry> ToReview => Entries.Where(entry => !entry.IsQuiet);

    /// <summary>What the list leaves out, a sentence for each cause.</summary>
    public IEnumerable<string> Gaps(bool showsAll)
    {
        var remedy = Start is null ? "" : " 'webspec update NAME --history' gets one where the spec's repository is known.";
        string?[] gaps =
        [
            SpecsWithoutHistory.Count == 0 ? null
                : $"No history, so not listed by commit: {string.Join(", ", SpecsWithoutHistory)}.{remedy}",
            MissingSpecs.Count == 0 ? null : $"Not in the snapshot, so not reviewed: {Named(MissingSpecs)}.",
            OutdatedSpecs.Count == 0 ? null
                : $"Later commits change cited steps too. To list them, run 'webspec update {string.Join(' ', OutdatedSpecs)} --history'.",
            Unfollowed.Count == 0 ? null : $"Steps that the history cannot follow back far enough: {Named(Unfollowed)}.",
            .. Undated.Select(same => $"Of unknown age, so not reviewed: {Named([.. same])}. The cause: {same.Key.TrimEnd('.')}."),
        ];
        return gaps.OfType<string>();

        string Named(IReadOnlyList<string> names) => showsAll || names.Count <= MostNamed ? string.Join(", ", names)
            : $"{string.Join(", ", names.Take(MostNamed))} and {Counts.Of(names.Count - MostNamed)} more";
    }

    public void WriteFields(Utf8JsonWriter json, bool showsAll)
    {
        json.WriteObjects("commits", showsAll ? Entries : ToReview, entry => CommitLines.WriteFields(json, entry));
        json.WriteNumber("editorialCommits", Entries.Count(entry => entry.IsQuiet));
        json.WriteNumber("acceptedCommits", Ticked);
        json.WriteStrings("specsWithoutHistory", SpecsWithoutHistory);
        json.WriteStrings("specsNotInSnapshot", MissingSpecs);
        json.WriteStrings("specsWithLaterCommits", OutdatedSpecs);
        json.WriteStrings("notFollowed", Unfollowed);
        json.WriteStrings("undated", Undated.SelectMany(same => same));
    }
}
