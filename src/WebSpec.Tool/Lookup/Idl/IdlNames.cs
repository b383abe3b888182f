using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Indexing;

namespace WebSpec.Tool.Lookup.Idl;

/// <summary>Finds WebIDL definitions by the names that a script would use.</summary>
internal static class IdlNames
{
    /// <summary>What has this name. A member that an interface lacks is sought in its mixins and parents, nearest first.</summary>
    /// <param name="searched">The specs whose definitions count.</param>
    /// <param name="all">The specs that may say what an interface includes or inherits.</param>
    /// <param name="name"><c>Interface</c>, <c>Interface.member</c> or <c>member</c>, with or without arguments.</param>
    public static List<Target> Find(IReadOnlyList<SpecEntry> searched, IReadOnlyList<SpecEntry> all, string name)
    {
        name = IndexTerms.NameIn(name.Trim()).Replace(".prototype.", ".", StringComparison.Ordinal);
        if (name.Split('.', 2) is not [var owner, var member])
        {
            var found = Named(searched, name);
            return found.FindAll(target => IndexTerms.NameIn(target.Title) == name) is [_, ..] exact ? exact : found;
        }

        List<string> owners = [owner];
        for (var next = 0; next < owners.Count; next++)
        {
            if (Named(searched, $"{owners[next]}.{member}") is [_, ..] found)
            {
                return found;
            }

            var bases = all.SelectMany(entry => entry.Lookup().FindStartingWith(IndexTerms.BaseOf(owners[next])), (_, term) => term.Ending);
            owners.AddRange([.. bases.Except(owners)]);
        }

        return [];
    }

    /// <summary>An IDL block may have an id of its own for what the prose defines, and the one with the prose is the one to read.</summary>
    public static IEnumerable<(Target Target, Anchor Anchor)> WithoutTwins(this IEnumerable<Target> found, SpecLibrary library) => found
        .Select(target => (Target: target, Anchor: library.Resolve(target.Reference).Anchor!))
        .GroupBy(entry => (entry.Target.Spec, entry.Target.Title, entry.Anchor.Idl))
        .Select(twins => twins.MaxBy(entry => entry.Anchor.Prose.Length))
        .OrderBy(entry => entry.Anchor.Idl.Length == 0);

    private static List<Target> Named(IReadOnlyList<SpecEntry> specs, string name) =>
        [.. specs.SelectMany(entry => entry.TargetsWith(IndexTerms.IdlName(name)))];
}
