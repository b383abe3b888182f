using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Changes;

/// <summary>Some code, checked against both versions of a spec, because any part of it may follow either.</summary>
internal sealed class CitingCode
{
    private readonly (Spec Spec, Codebase Code) _before;
    private readonly (Spec Spec, Codebase Code) _after;

    /// <param name="before">The earlier version.</param>
    /// <param name="after">The later one.</param>
    /// <param name="library">The specs in effect, of which this one is replaced.</param>
    /// <param name="sources">The code.</param>
    /// <param name="symbols">The defined <c>#if</c> symbols, if not the default ones.</param>
    /// <param name="host">Is told of files that cannot be read.</param>
    /// <param name="cancellation">Stops the checks.</param>
    public CitingCode(
        Spec before,
        Spec after,
        SpecLibrary library,
        FoundSources sources,
        IReadOnlyList<string>? symbols,
        ToolHost host,
        CancellationToken cancellation)
    {
        Run = Check(before);
        _before = (before, new Codebase(Run.Files.Analyzed(host.DisplayPath)));
        _after = (after, new Codebase(Check(after).Files.Analyzed(host.DisplayPath)));
        Run.ShowProblems(host);
        foreach (var unreadable in Run.Unreadable)
        {
            host.Error.WriteLine($"webspec: {host.DisplayPath(unreadable.Path)} cannot be read: {unreadable.Cause}");
        }

        CheckRun Check(Spec version)
        {
            var pinned = library.Pinning(version);
            return CheckRun.Of(sources, new FileChecker(_ => pinned, symbols), cancellation);
        }
    }

    /// <summary>The check against the earlier version.</summary>
    public CheckRun Run { get; }

    /// <summary>The URLs that led somewhere, and no longer do.</summary>
    public IEnumerable<LocatedCitation> BrokenCitations => _before.Code.Citations
        .Where(cited => cited.Citation.Reference.Spec == _before.Spec && _after.Spec.FindAnchor(cited.Citation.Reference.Fragment) is null);

    /// <summary>The URLs that name an anchor of the later version.</summary>
    public IEnumerable<CodePlace> PlacesOf(Anchor anchor) =>
        _after.Code.Citations.Where(cited => cited.Citation.Reference.Anchor == anchor).Select(cited => cited.Place);

    /// <summary>The members that cite or quote an algorithm.</summary>
    public List<CodePlace> PlacesOf(AlgorithmChange change) =>
    [
        .. Versions(change)
            .SelectMany(version => version.Citations.Select(cited => cited.Place).Concat(version.Comments.Select(step => step.Place)))
            .OrderBy(place => place.File.Path, StringComparer.Ordinal)
            .ThenBy(place => place.Offset)
            .DistinctBy(place => (place.File.Path, place.Body.Range)),
    ];

    /// <summary>The comments on each step of the version that the code follows more closely.</summary>
    public ILookup<Step, CodePlace> CommentsOn(AlgorithmChange change) => Versions(change)
        .OrderByDescending(version => version.Counts.Done + version.Counts.Todo - version.Strays.Count())
        .Take(1)
        .SelectMany(version => version.Algorithm.Steps.SelectMany((step, index) => version.CommentsOn(index).Select(one => (step, one))))
        .ToLookup(pair => pair.step, pair => pair.one.Place);

    private IEnumerable<AlgorithmCoverage> Versions(AlgorithmChange change) =>
        new[] { (Side: _before, List: change.Before), (Side: _after, List: change.After) }
            .Where(version => version.List is not null)
            .Select(version => version.Side.Code.Of(version.Side.Spec, version.List!));
}
