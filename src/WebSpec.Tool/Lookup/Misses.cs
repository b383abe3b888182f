using System.Text;
using WebSpec.Core;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Lookup.Search;

namespace WebSpec.Tool.Lookup;

/// <summary>Says why a reference or a spec's name leads nowhere, and what may have been meant.</summary>
internal static class Misses
{
    private const int MostSuggestions = 4;

    /// <param name="library">The specs in effect.</param>
    /// <param name="text">What was asked for.</param>
    /// <param name="suggest">False spares reading every id of the spec, and its history.</param>
    public static Miss OfReference(SpecLibrary library, string text, bool suggest = true)
    {
        var reference = library.Resolve(text);
        var (name, id) = text.Split('#', 2) is [var before, var after] ? (before, after) : (text, "");
        return reference switch
        {
            { MissingPage: { } page, Spec: { } spec } => new($"{spec.Info.Dated()} has no page '{page}'.", []),
            { Listed: { } listed } => Lacking(listed),
            { Status: ReferenceStatus.MissingAnchor, Spec: { } spec, Fragment: var fragment } => With(
                $"{spec.Info.Dated()} has no anchor '{fragment}'.{Removal(spec, fragment)}", () => NearAnchors(library, spec, fragment)),
            { Status: ReferenceStatus.WholeSpec } =>
                new($"'{text}' is a whole spec. Name one of its anchors; 'webspec list {reference.SpecName}' shows them.", []),
            { Status: ReferenceStatus.DatedEdition } => new(
                $"{reference.SpecUrl} is {SpecSites.KindOf(reference.SpecUrl)}, which is not in the snapshot.",
                [.. Existing(library, [reference.SpecName], reference.Fragment)]),
            { Status: ReferenceStatus.NotInSnapshot } => NotInSnapshot(library, reference.SpecName),
            _ when WebAddress.Parse(text) is not null =>
                new($"{name} is not the address of a spec in the snapshot. 'webspec add URL' adds one.", []),
            _ when name.Length > 0 && id.Length > 0 => With($"There is no spec '{name}'.", () => InNearSpecs(library, name, id)),
            _ => With(
                $"'{text}' is not a URL or SPEC#anchor.",
                () => SpecSearch.Titled(library, name + id).Concat(Anywhere(library, name + id)).Concat(NearSpecs(library, name))),
        };

        string Removal(Spec spec, string fragment) => suggest && library.HistoryOf(spec)?.RemoverOf(fragment) is { } commit
            ? $" It was removed on {commit.Date} by {commit.ShortId}, '{commit.Subject}'."
            : "";

        Miss With(string reason, Func<IEnumerable<string>> near) =>
            new(reason, suggest ? [.. near().Distinct().Take(MostSuggestions)] : []);
    }

    public static Miss OfSpec(SpecLibrary library, string name) => library.FindKnown(name) is { } known
        ? NotInSnapshot(library, known.Info.Name)
        : SpecDirectory.Default.Find(name) is { } listed ? Lacking(listed)
        : new($"There is no spec '{name}'; 'webspec specs' lists them.", [.. NearSpecs(library, name)]);

    /// <summary>The names that are spelled nearly as a given one, or begin with it, nearest first.</summary>
    public static IEnumerable<string> Near(string wanted, IEnumerable<string> names)
    {
        var letters = Letters(wanted);
        var most = Math.Min(letters.Length / 3, 3);
        return names
            .Select(name => (Name: name, Letters: Letters(name)))
            .Select(other => (other.Name, other.Letters, Distance: Spelling.Distance(letters, other.Letters, most)))
            .Where(other => letters.Length > 1 && (other.Distance <= most || other.Letters.StartsWith(letters, StringComparison.Ordinal)))
            .OrderBy(other => other.Distance)
            .ThenBy(other => other.Name.Length)
            .Select(other => other.Name)
            .Distinct()
            .Take(MostSuggestions);
    }

    /// <summary>A text's letters and digits, in lower case.</summary>
    public static string Letters(string text)
    {
        var letters = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (char.IsLetterOrDigit(character))
            {
                letters.Append(char.ToLowerInvariant(character));
            }
        }

        return letters.ToString();
    }

    private static Miss Lacking(ListedSpec listed) =>
        new($"{listed.SnapshotName} is not in the snapshot. 'webspec add {listed.Name}' fetches it.", []);

    private static Miss NotInSnapshot(SpecLibrary library, string name) =>
        new($"{name} is not in the snapshot. 'webspec {(library.FindKnown(name) is null ? "add" : "update")} {name}' fetches it.", []);

    private static IEnumerable<string> NearSpecs(SpecLibrary library, string name) =>
        Near(name, library.Entries.Select(entry => entry.Info.Name));

    private static IEnumerable<string> Existing(SpecLibrary library, IEnumerable<string> specs, string id) =>
        specs.Select(spec => $"{spec}#{id}").Where(text => library.Resolve(text).Status == ReferenceStatus.Found);

    /// <summary>The specs that have the id, the likeliest first. Only where none has it, any spec with a near name.</summary>
    private static IEnumerable<string> InNearSpecs(SpecLibrary library, string name, string id) =>
        Existing(library, NearSpecs(library, name), id).Concat(Anywhere(library, id)).ToList() is [_, ..] existing
            ? existing
            : NearSpecs(library, name).Select(near => $"{near}#{id}");

    private static IEnumerable<string> Anywhere(SpecLibrary library, string id) => library.FindElsewhere(id)
        .Where(found => found.Anchor.Kind != AnchorKind.Plain)
        .Select(found => Target.Of(found.Spec, found.Anchor).Reference);

    private static IEnumerable<string> NearAnchors(SpecLibrary library, Spec spec, string id) => AnchorAdvice.Near(spec, id)
        .Select(near => Target.Of(spec, near).Reference)
        .Concat(Anywhere(library, id));
}
