using WebSpec.Core.Coverage;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Mapping;

/// <summary>An algorithm that a section's algorithms link to.</summary>
/// <param name="Target">Where it is defined.</param>
/// <param name="Counts">Its steps.</param>
/// <param name="Code">Where its implementation begins; null where nothing cites or quotes it.</param>
internal sealed record Callee(Target Target, StepCounts Counts, CodePlace? Code)
{
    /// <summary>Some step has code, or a member cites it and comments no step. A member with nothing but TODO steps is a stub.</summary>
    public bool IsImplemented => Code is not null && (Counts.Done + Counts.Drifted > 0 || Counts.Todo == 0);

    /// <summary>Where nothing cites it: a member that has its name.</summary>
    public NamedMember? Probable { get; init; }

    /// <summary>For JSON.</summary>
    public string State => IsImplemented ? "implemented" : Code is not null ? "todo" : Probable is not null ? "probable" : "not-cited";

    /// <summary>In the order of the text, and without the section's own.</summary>
    public static List<Callee> Of(MappedSection section, SpecLibrary library, Codebase code)
    {
        var links = new SpecLinks(library);
        return
        [
            .. section.Algorithms
                .Select(algorithm => algorithm.AnchorId)
                .Distinct()
                .SelectMany(id => links.From(Target.Of(section.Spec, section.Spec.FindAnchor(id)!)).Targets)
                .Where(target => target.HasSteps && !(target.Spec == section.Spec.Info.Name && section.Ids.Contains(target.Anchor)))
                .DistinctBy(target => target.Reference)
                .Select(target => Of(target, library.Resolve(target.Reference), code))
                .OfType<Callee>(),
        ];
    }

    private static Callee? Of(Target target, Reference reference, Codebase code)
    {
        var lists = reference.Spec!.AlgorithmsOf(reference.Anchor!).Select(algorithm => code.Of(reference.Spec, algorithm)).ToList();

        // A step that names an attribute reads it, and does not call its getter.
        if (target.Kind == AnchorKind.Idl && !target.Title.Contains('(') && lists.TrueForAll(list => list.Algorithm.IsSentence))
        {
            return null;
        }

        return new(target, StepCounts.Sum(lists.Select(list => list.Counts)), lists.SelectMany(list => list.Places).FirstOrDefault());
    }
}
