using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;
using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>
/// Which step calls, sets or mentions what, across the specs in effect. An anchor's rows are made when they are first asked for, so a
/// question loads only the specs that it reaches. For one thread at a time.
/// </summary>
/// <param name="library">The specs with their prose.</param>
internal sealed class CallTable(SpecLibrary library)
{
    private readonly Dictionary<Algorithm, List<StepLink>> _rows = [];
    private readonly Dictionary<(SpecEntry, string), Target?> _targets = [];

    public SpecLinks Links { get; } = new(library);

    /// <summary>The lists of steps that an anchor has or stands for.</summary>
    public IEnumerable<(Spec Spec, Algorithm Algorithm)> ListsOf(Target target) =>
        target.HasSteps && library.Find(target.Spec)?.Spec is { } spec && spec.FindAnchor(target.Anchor) is { } anchor
            ? spec.AlgorithmsOf(anchor).Select(algorithm => (spec, algorithm))
            : [];

    /// <summary>The links in one list's steps, in order.</summary>
    public List<StepLink> In(Spec spec, Algorithm algorithm)
    {
        if (!_rows.ContainsKey(algorithm))
        {
            Read(spec, spec.FindAnchor(algorithm.AnchorId)!);
        }

        return _rows[algorithm];
    }

    public IEnumerable<StepLink> In(Target source) => ListsOf(source).SelectMany(list => In(list.Spec, list.Algorithm));

    /// <summary>The same for what a comment was matched to, which is of the specs that checks use. Those have no links.</summary>
    public List<StepLink> In(Subject subject) => library.Find(subject.Spec.Info.Name)?.Spec is { } spec
        && spec.FindAnchor(subject.Algorithm.AnchorId)?.Algorithms
            .ElementAtOrDefault(AlgorithmCoverage.IndexIn(subject.Spec, subject.Algorithm)) is { } list
        ? In(spec, list)
        : [];

    /// <summary>An anchor, and those at which the steps stand that it stands for.</summary>
    public IEnumerable<Target> AllFor(Target target) => ListsOf(target)
        .Select(list => new SpecStep(list.Spec, list.Algorithm, 0).Owner).Prepend(target).DistinctBy(one => one.Anchor);

    /// <summary>The links in every spec's steps that lead to an anchor: first those in its own spec, and in document order.</summary>
    public IEnumerable<StepLink> To(Target target) => AllFor(target).SelectMany(name => Links.To(name, withHolders: true)).Prepend(target)
        .SelectMany(ListsOf).Distinct().SelectMany(list => In(list.Spec, list.Algorithm))
        .Where(link => link.Target?.Reference == target.Reference || (link.Use == LinkUse.Call && LeadsTo(link, target)));

    /// <summary>The same for a field such as <c>[[PromiseState]]</c>, which ECMAScript's steps name without a link.</summary>
    public IEnumerable<StepLink> Naming(string field, IEnumerable<SpecEntry> specs) =>
        from entry in specs
        from word in IndexTerms.WordsOf(field).Take(1)
        from list in entry.TargetsWith(word.Stem).SelectMany(ListsOf).Distinct()
        from step in SpecStep.AllOf(list.Spec, list.Algorithm)
        from range in Occurrences(field, step.Step.Text)
        select new StepLink(step, range, "", null, LinkWording.UseOf(step.Step, range, null));

    /// <summary>Whether a link leads to an anchor, or to another that stands for the same steps.</summary>
    public bool LeadsTo(StepLink link, Target wanted) => link.Target is { } target && target.Spec == wanted.Spec
        && (target.Anchor == wanted.Anchor || ListsOf(target).Intersect(ListsOf(wanted)).Any());

    private static IEnumerable<TextRange> Occurrences(string words, string text)
    {
        for (var start = 0; text.IndexOf(words, start, StringComparison.Ordinal) is >= 0 and var found; start = found + words.Length)
        {
            yield return new(found, found + words.Length);
        }
    }

    private void Read(Spec spec, Anchor anchor)
    {
        var (home, prose) = (library.Find(spec.Info.Name)!, new ProseLinks(anchor.Prose));
        foreach (var algorithm in anchor.Algorithms)
        {
            List<StepLink> rows = _rows[algorithm] = [];
            foreach (var step in SpecStep.AllOf(spec, algorithm))
            {
                foreach (var (range, url) in prose.In(step.Step) ?? LinksByTitle(step.Step, anchor, home))
                {
                    var target = Follow(home, url);
                    rows.Add(new(step, range, url, target, LinkWording.UseOf(step.Step, range, target)));
                }
            }
        }
    }

    /// <summary>For a step that is not in the prose: each term goes with the one of the anchor's links that has it as its title.</summary>
    private List<(TextRange Range, string Url)> LinksByTitle(Step step, Anchor anchor, SpecEntry home) =>
    [
        .. from mark in step.Marks
           where mark.Kind == MarkKind.Term
           let words = StemsOf(step.Text.Substring(mark.Start, mark.Length))
           let named = anchor.Links.Where(url => Follow(home, url) is { } to && StemsOf(IndexTerms.NameIn(to.Title)) == words).ToList()
           where named.Count == 1
           select (new TextRange(mark.Start, mark.Start + mark.Length), named[0]),
    ];

    private static string StemsOf(string text) => string.Join(' ', IndexTerms.WordsOf(text).Select(word => word.Stem));

    private Target? Follow(SpecEntry home, string url) =>
        _targets.TryGetValue((home, url), out var known) ? known : _targets[(home, url)] = Links.Follow(home, url);
}
