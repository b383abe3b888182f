using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Matching;

/// <summary>The algorithms of its own spec that an algorithm calls. Authors inline them, with their numbers and without a URL.</summary>
internal static class Callees
{
    private const int ShortestName = 8;
    private const int MostNames = 40;
    private const int MostPerName = 3;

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
            .Select(IdSpellings.Letters).Where(name => name.Length >= ShortestName).Distinct().Take(MostNames)
            .SelectMany(name => IdSpellings.Of(spec).EndingIn(name).OrderBy(anchor => anchor.Id.Length).Take(MostPerName))
            .SelectMany(anchor => spec.AlgorithmsOf(anchor).Take(MostPerName))
            .Where(algorithm => algorithm != caller && !algorithm.IsSentence).Distinct(),
    ];
}
