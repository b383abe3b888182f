using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>Finds the edits to the cited algorithms that the code is older than, and notes what could not be looked up.</summary>
internal sealed class MissedEdits
{
    private readonly SpecLibrary _specs;
    private readonly List<MissedEdit> _all = [];

    private MissedEdits(SpecLibrary specs) => _specs = specs;

    public IReadOnlyList<MissedEdit> All => _all;

    /// <summary>The names of the cited specs that have no history.</summary>
    public SortedSet<string> SpecsWithoutHistory { get; } = new(StringComparer.Ordinal);

    /// <summary>The names of the anchors whose steps cannot be followed as far back as the code's age.</summary>
    public SortedSet<string> Unfollowed { get; } = new(StringComparer.Ordinal);

    /// <summary>The names of the specs in which a commit that the snapshot lacks changes the behaviour of a cited algorithm.</summary>
    public SortedSet<string> OutdatedSpecs { get; } = new(StringComparer.Ordinal);

    /// <summary>The places whose age neither Git nor a quote tells.</summary>
    public List<CodeUse> Undated { get; } = [];

    /// <summary>The names of the recorded anchors whose steps differ only by these edits.</summary>
    public HashSet<string> Explained { get; } = [];

    /// <summary>The version of each list that its code follows, where that is older than today's.</summary>
    public List<(CodeUse Use, FollowedList List, int Version)> Starts { get; } = [];

    public static MissedEdits Since(ReviewStart start, IReadOnlyList<CodeUse> uses, SpecLibrary specs, CodeAges ages)
    {
        var missed = new MissedEdits(specs);
        var followed = uses.Where(missed.HasHistory).Select(use => (Use: use, Lists: missed.Follow(use))).ToList();
        if (start.Date is null)
        {
            ages.Read(followed.Where(one => one.Lists.Count > 0 || missed.RemoverOf(one.Use) is not null).Select(one => one.Use));
        }

        foreach (var (use, lists) in followed)
        {
            lists.ForEach(list => missed.Add(use, list, start.Date ?? ages.Of(use)?.Cited, asksQuotes: start.Date is null));
            missed.AddRemoval(use, start.Date ?? "");
            missed.OutdatedSpecs.UnionWith(lists.Exists(ChangesAfterSnapshot) ? [use.Spec.Info.Name] : []);
        }

        return missed;
    }

    public static MissedEdits SinceReview(IEnumerable<CitedSection> sections, IReadOnlyList<CodeUse> uses, SpecLibrary specs)
    {
        var (missed, byName) = (new MissedEdits(specs), uses.ToLookup(use => use.Name));
        foreach (var section in sections.Where(one => one.State == ReviewState.Gone || one.Shown() is { HasOtherSteps: true }))
        {
            if (byName[section.Name].Any(missed.HasHistory))
            {
                missed.AddSinceReview(section, [.. byName[section.Name]]);
            }
        }

        return missed;
    }

    private static bool ChangesAfterSnapshot(FollowedList list) => Enumerable.Range(0, list.History.Versions.Count)
        .Any(version => version > list.History.Current && AlgorithmRevision.Of(list.History, version).AltersBehaviour);

    private ISpecHistory HistoryOf(Spec spec) => _specs.HistoryOf(spec)!;

    private SpecCommit? RemoverOf(CodeUse use) => use.Anchor is null ? HistoryOf(use.Spec).RemoverOf(use.Id) : null;

    private bool HasHistory(CodeUse use)
    {
        var has = _specs.HistoryOf(use.Spec) is not null;
        SpecsWithoutHistory.UnionWith(has ? [] : [use.Spec.Info.Name]);
        return has;
    }

    private List<FollowedList> Follow(CodeUse use)
    {
        var history = HistoryOf(use.Spec);
        Unfollowed.UnionWith(use.ImplementedLists.Any(list => history.Of(list) is null) ? [use.Name] : []);
        return use.Follow(use.ImplementedLists, history);
    }

    /// <summary>Quotes may fit several versions, and the date then chooses among those.</summary>
    private void Add(CodeUse use, FollowedList list, string? date, bool asksQuotes)
    {
        var quoted = asksQuotes && list.Today is not null ? QuotedVersions.Of(use.CommentsOn(list.Today), list.History) : null;
        var dated = date is null ? (int?)null : SectionChange.VersionBefore(list.History, date);
        var version = quoted is null ? dated : Math.Clamp(dated ?? quoted.Last, quoted.First, quoted.Last);
        if (version is null)
        {
            Undated.AddRange(Undated.LastOrDefault() == use ? [] : [use]);
            version = list.History.Current;
        }

        // A URL that leads nowhere is older than its anchor's removal, whenever its line was written.
        var isDeletionNew = (asksQuotes && use.Anchor is null)
            || (date is not null && string.CompareOrdinal(list.History.DeletedBy?.Date, date) >= 0);
        if (list.Today is not null || isDeletionNew)
        {
            Unfollowed.UnionWith(version < 0 && !list.History.BeginsWithAddition ? [use.Name] : []);
            Starts.AddRange(version < list.History.Current ? [(use, list, version.Value)] : []);
            _all.AddRange(ListEdit.After(list, version.Value).Select(edit => new MissedEdit(use, edit)));
        }
    }

    /// <summary>For an id that is gone, where no deleted list has told of that commit.</summary>
    private void AddRemoval(CodeUse use, string since)
    {
        if (RemoverOf(use) is { } remover && string.CompareOrdinal(remover.Date, since) >= 0
            && !HistoryOf(use.Spec).OfRemoved(use.Id).Any(list => list.DeletedBy?.Id == remover.Id))
        {
            _all.Add(new(use, new(remover, EditKind.Deleted, null, 0)));
        }
    }

    private void AddSinceReview(CitedSection section, List<CodeUse> uses)
    {
        var (history, date) = (HistoryOf(section.Spec), section.File!.Section!.Text.Info.Date);
        var changed = section.Change?.Lists.Where(list => list.Steps.Count > 0).ToList() ?? [];
        var standing = changed.Where(list => list.After is not null).Select(EditsOf).ToList();
        var losses = changed.Count - standing.Count;
        var deleted = history.OfRemoved(section.Id)
            .Where(list => (section.Anchor is null || losses > 0) && string.CompareOrdinal(list.DeletedBy?.Date, date) >= 0)
            .Select(list => ListEdit.After(new(null, list), SectionChange.VersionBefore(list, date)).ToList()).ToList();
        foreach (var use in uses)
        {
            _all.AddRange(standing.Concat(deleted).SelectMany(edits => edits ?? []).Select(edit => new MissedEdit(use, edit)));
            AddRemoval(use, date);
        }

        Explained.UnionWith(section.Anchor is not null && !standing.Contains(null) && deleted.Count >= losses ? [section.Name] : []);

        List<ListEdit>? EditsOf(ListChange change) => history.Of(change.After!) is not { } versions ? null
            : change.Before is null && versions.BeginsWithAddition ? [.. ListEdit.After(new(change.After, versions), -1)]
            : section.Change!.RevisionsOf(change, history) is { } revisions
                ? [.. ListEdit.After(new(change.After, versions), versions.Current - revisions.Count)]
            : null;
    }
}
