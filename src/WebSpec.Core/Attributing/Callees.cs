using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using static WebSpec.Core.Attributing.AttributingThresholds;

namespace WebSpec.Core.Attributing;

/// <summary>The algorithms of its own spec that an algorithm calls. Authors inline them, with their numbers and without a URL.</summary>
internal static class Callees
{
    private static readonly ConditionalWeakTable<Algorithm, List<Algorithm>> Known = new();

    public static IEnumerable<Subject> Of(Subject caller) =>
        Known.GetValue(caller.Algorithm, algorithm => Find(caller.Spec, algorithm))
            .Select(algorithm => new Subject(caller.Spec, algorithm, null));

    // The analyzer's snapshots have no links, but an id nearly always ends in the name of what it defines.
    private static List<Algorithm> Find(Spec spec, Algorithm caller) =>
    [
        .. caller.Steps
            .SelectMany(step =>
                step.Marks.Where(mark => mark.Kind == MarkKind.Term).Select(mark => step.Text.Substring(mark.Start, mark.Length)))
            .Select(IdSpellings.Letters).Where(name => name.Length >= ShortestCalleeName).Distinct().Take(MostCalleeNames)
            .SelectMany(name => IdSpellings.Of(spec).EndingIn(name).OrderBy(anchor => anchor.Id.Length).Take(MostPerCalleeName))
            .SelectMany(anchor => spec.AlgorithmsOf(anchor).Take(MostPerCalleeName))
            .Where(algorithm => algorithm != caller && !algorithm.IsSentence).Distinct(),
    ];
}
