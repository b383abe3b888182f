using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reviews.Commits;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Reviews;

/// <summary>Some checked code, and the questions that a review asks of it. The command and the MCP server both go through here.</summary>
internal sealed class ReviewedCode
{
    private readonly List<AnalyzedFile> _files;
    private readonly List<CodeUse> _allUses;
    private readonly HashSet<string> _chosen;

    /// <param name="run">With its analyses.</param>
    /// <param name="specs">Those in effect, with their prose and the record.</param>
    /// <param name="only">The references to keep to. With none, all are taken.</param>
    /// <param name="displayPath">Shows a path.</param>
    /// <param name="progress">Is told how many files Git has dated, of how many.</param>
    /// <param name="cancellation">Stops Git.</param>
    /// <exception cref="ToolException">The code does not cite one of the references.</exception>
    public ReviewedCode(
        CheckRun run, SpecLibrary specs, IReadOnlyList<string> only, Func<string, string> displayPath, Action<int, int> progress,
        CancellationToken cancellation)
    {
        var paths = run.Files.DistinctBy(file => displayPath(file.Path)).ToDictionary(file => displayPath(file.Path), file => file.Path);
        (Specs, _files) = (specs, [.. run.Files.Analyzed(displayPath)]);
        _allUses = [.. _files.SelectMany(file => CodeUse.In(file, specs))];
        _chosen = [.. only.Select(NameOf)];
        Ages = new(file => paths[file.Path], progress, cancellation);
    }

    public SpecLibrary Specs { get; }

    public CodeAges Ages { get; }

    public List<CitedSection> Sections => field ??= CitedSection.In(_files, Specs).FindAll(section => IsChosen(section.Name));

    public List<CodeUse> Uses => field ??= _allUses.FindAll(use => IsChosen(use.Name));

    /// <summary>With no start, the edits since the recorded texts.</summary>
    public MissedEdits Missed(ReviewStart? start) =>
        start is null ? MissedEdits.SinceReview(Sections, Uses, Specs) : MissedEdits.Since(start, Uses, Specs, Ages);

    public ReviewReport Review(ReviewStart? start, bool showsAll)
    {
        var missed = Missed(start);
        var byTick = missed.All.ToLookup(new TickedCommits(Specs.Record as RecordFolder).Has);
        var ticked = byTick[true].Select(one => one.Edit.Commit.Id).ToHashSet();

        // What a ticked commit only renames was not in its entry.
        var open = byTick[false].Where(one => !one.Edit.IsQuiet || !ticked.Contains(one.Edit.Commit.Id)).ToList();
        if (start is not { Date: null })
        {
            Ages.Read(open.Where(one => !one.Edit.IsQuiet).Select(one => one.Use).Distinct());
        }

        var commits = new CommitReview(new CommitList(Specs, _allUses, Ages).Of(open))
        {
            Start = start,
            Ticked = ticked.Except(open.Select(one => one.Edit.Commit.Id)).Count(),
            Explained = missed.Explained,
            SpecsWithoutHistory = [.. missed.SpecsWithoutHistory],
            MissingSpecs = start is null || _chosen.Count > 0 ? [] : [.. MissingSpecs().Distinct().Order(StringComparer.Ordinal)],
            OutdatedSpecs = [.. missed.OutdatedSpecs],
            Unfollowed = [.. missed.Unfollowed],
            Undated = missed.Undated.ToLookup(Ages.WhyUnknown, use => use.Place.ToString()),
        };
        return new(start is null ? Sections : []) { Commits = commits, ShowsAll = showsAll };
    }

    private IEnumerable<string> MissingSpecs() =>
        from file in _files
        from citation in file.Analysis.Citations
        where citation.Reference.Status is ReferenceStatus.NotInSnapshot or ReferenceStatus.DatedEdition
            && !file.Analysis.Settings.Ignores(citation.Reference.SpecName)
        select citation.Reference.Status == ReferenceStatus.DatedEdition ? citation.Reference.SpecUrl : citation.Reference.SpecName;

    private bool IsChosen(string name) => _chosen.Count == 0 || _chosen.Contains(name);

    private string NameOf(string typed) => Specs.Resolve(typed) is var reference
        && _allUses.Find(use => use.Spec == reference.Spec && use.Id == (reference.Anchor?.Id ?? reference.Fragment)) is { } cited
            ? cited.Name
            : throw new ToolException($"This code does not cite {typed}.");
}
