using System.Runtime.CompilerServices;
using WebSpec.Core.References;
using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Lookup;

/// <summary>Gives each spec its look-up index: the one that the build made, or for a team's spec one made now.</summary>
internal static class SpecIndexes
{
    private static readonly ConditionalWeakTable<SpecEntry, LookupIndex> Known = [];

    public static LookupIndex Lookup(this SpecEntry entry) => Known.GetValue(entry, Open);

    public static Target TargetAt(this SpecEntry entry, int number) => Target.Of(entry.Info, entry.Lookup()[number]);

    public static IEnumerable<Target> Targets(this SpecEntry entry) =>
        Enumerable.Range(0, entry.Lookup().AnchorCount).Select(entry.TargetAt);

    public static IEnumerable<Target> TargetsWith(this SpecEntry entry, string term) =>
        entry.Lookup().Find(term).Select(posting => entry.TargetAt(posting.Anchor));

    /// <summary>All specs, or the one that has this name or address. Null where there is no such spec.</summary>
    public static IReadOnlyList<SpecEntry>? AllOrNamed(this SpecLibrary library, string? spec) =>
        spec is null ? library.Entries : library.FindKnown(spec)?.Entry is { } entry ? [entry] : null;

    private static LookupIndex Open(SpecEntry entry)
    {
        var isShipped = entry.IsBundled && ToolSpecs.Bundled.Find(entry.Info.Name) == entry;
        using var part = isShipped ? ToolSpecs.OpenPart(LookupIndex.PartName(entry.Info.Name)) : null;
        if (part is null)
        {
            return new(LookupIndexWriter.Write(entry.Spec));
        }

        var bytes = GC.AllocateUninitializedArray<byte>((int)part.Length);
        part.ReadExactly(bytes);
        return new(bytes);
    }
}
