using System.IO.Enumeration;
using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Listings;

/// <summary>The anchors whose ids fit a pattern: the answer to <c>anchors</c>.</summary>
internal sealed record AnchorMatches(IReadOnlyList<Target> Anchors, int Total) : IAnswer
{
    public bool IsPositive => true;

    /// <summary>Gives an <see cref="AnchorMatches"/> or a <see cref="Miss"/>.</summary>
    /// <param name="library">The specs in effect.</param>
    /// <param name="glob">With <c>*</c> and <c>?</c>, in any letter case. <c>SPEC#</c> may come before it.</param>
    /// <param name="spec">The one spec to look in, or null.</param>
    /// <param name="everyId">Also takes ids that define nothing, for which every spec must be loaded.</param>
    /// <param name="limit">The most to give.</param>
    public static IAnswer Of(SpecLibrary library, string glob, string? spec, bool everyId, int limit)
    {
        if (glob.Split('#', 2) is [var named, var pattern])
        {
            (spec, glob) = (named.Length > 0 ? named : spec, pattern);
        }

        if (library.AllOrNamed(spec) is not { } entries)
        {
            return Misses.OfSpec(library, spec!);
        }

        var found = entries
            .SelectMany(entry => IdsOf(entry, everyId).Index(), (entry, id) => (Entry: entry, Number: id.Index, Id: id.Item))
            .Where(anchor => FileSystemName.MatchesSimpleExpression(glob, anchor.Id, ignoreCase: true))
            .ToList();
        if (found.Count == 0)
        {
            var ids = entries.SelectMany(entry => IdsOf(entry, everyId: false)).ToList();
            var wider = $"*{glob.Trim('*')}*";
            var isWithinSome = ids.Exists(id => FileSystemName.MatchesSimpleExpression(wider, id, ignoreCase: true));
            return new Miss($"No anchor fits '{glob}'.", [.. isWithinSome ? [wider] : Array.Empty<string>(), .. Misses.Near(glob, ids)]);
        }

        var shown = found.Take(limit).Select(anchor =>
            everyId ? Target.Of(anchor.Entry.Spec, anchor.Entry.Spec.Table[anchor.Number]) : anchor.Entry.TargetAt(anchor.Number));
        return new AnchorMatches([.. shown], found.Count);
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteNumber("total", Total);
        json.WriteObjects("anchors", Anchors, anchor => anchor.WriteMembers(json));
        json.WriteEndObject();
    }

    public Document ToDocument() => new Document()
        .Table(["Anchor", "Kind", "Title"], Anchors.Select(anchor => new Run[] { anchor.Link, anchor.KindName, anchor.Title }))
        .More(Anchors.Count, Total, "anchor");

    private static IEnumerable<string> IdsOf(SpecEntry entry, bool everyId) =>
        everyId ? entry.Spec.Ids : Enumerable.Range(0, entry.Lookup().AnchorCount).Select(entry.Lookup().IdOf);
}
