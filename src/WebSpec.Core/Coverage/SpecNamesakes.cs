using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core.Coverage;

/// <summary>What a member's declaration says of it.</summary>
/// <param name="Type">The name of its type, or empty.</param>
/// <param name="Name">Its own name. A constructor has its type's.</param>
internal sealed record MemberName(string Type, string Name)
{
    /// <summary>How many it takes; -1 for a property.</summary>
    public int Parameters { get; init; } = -1;

    /// <summary>It overrides a member of a base type, which therefore gave it its name.</summary>
    public bool IsOverride { get; init; }

    /// <summary>The sections that hold the anchors which its file cites, once for each citation.</summary>
    public IReadOnlyList<string> CitedSections { get; init; } = [];
}

/// <summary>
/// Tells which anchors of one spec a member is named after. The refactoring that cites a member offers every near name for a person to
/// choose from. Nobody chooses here, so the whole name must agree, and so must the type unless the name is the spec's only such.
/// </summary>
internal sealed class SpecNamesakes(Spec spec)
{
    private const int ByNameAlone = 1;
    private const int ByPartOfType = 2;
    private const int ByWholeType = 3;

    private static readonly Regex Furniture = new(@"^(?:[gs]et (?=\S+(?:\.| \[))|(?:Runtime|Static) Semantics: )|%(?:Symbol\.)?|@@");
    private static readonly Regex Separator = new(@"\.|::| \[ ");

    private ILookup<string, Titled> ByName => field ??= spec.Anchors.Select(TitledOf).OfType<Titled>().ToLookup(one => one.Letters);

    private HashSet<string> Owners => field ??= [.. ByName.SelectMany(same => same).SelectMany(one => one.Owners)];

    /// <summary>The ways in which a source file may spell an anchor's name, in any letter case. Empty where it names no code.</summary>
    public IEnumerable<string> SpellingsOf(Anchor anchor) =>
        TitledOf(anchor) is { } titled ? [titled.Letters, string.Join("_", titled.Words)] : [];

    /// <summary>
    /// The anchors that fit a member best. Of several members that fit one, the likeliest has the highest rank: by its type, then by how
    /// many of the anchor's neighbours its file cites, then by its parameters.
    /// </summary>
    public IEnumerable<(Anchor Anchor, (int Fit, int Neighbours, bool HasParameters) Rank)> Of(MemberName member)
    {
        var isConstructor = member.Name == member.Type || member.Name is "constructor" or "__init__";
        var name = isConstructor ? AnchorsByName.TypeAffixes.Replace(member.Type, "") : Regex.Replace(member.Name, "(?<=.)Async$", "");
        var namesakes = ByName[Letters(name)].Where(one => !isConstructor || one.IsType).ToList();
        var fits = namesakes.ConvertAll(one => isConstructor ? ByWholeType : Fit(member, one, namesakes));
        var best = fits.DefaultIfEmpty().Max();
        return namesakes.Where((_, index) => best > 0 && fits[index] == best).Select(one =>
            (one.Anchor, (best, member.CitedSections.Count(id => id == one.Anchor.ParentId), one.Parameters == member.Parameters)));
    }

    private static string Letters(string name) => string.Concat(AnchorsByName.WordsOf(name));

    private static string Bare(string type) => Letters(AnchorsByName.TypeAffixes.Replace(type, ""));

    /// <summary>Whether some words of an id, one after the other, spell a name.</summary>
    private static bool Spells(List<string> words, string letters) => letters.Length > 0 && Enumerable.Range(0, words.Count)
        .Any(start => Enumerable.Range(1, words.Count - start).Any(count => string.Concat(words.GetRange(start, count)) == letters));

    private int Fit(MemberName member, Titled titled, List<Titled> namesakes)
    {
        string[] types = [Letters(member.Type), Bare(member.Type)];
        if (titled.Owners.Count > 0)
        {
            var isOtherSide = member.Type.EndsWith(titled.IsOfPrototype ? "Constructor" : "Prototype", StringComparison.Ordinal);
            return isOtherSide ? 0
                : titled.Owners.Intersect(types).Any() ? ByWholeType
                : titled.Owners.Contains(OwnerAtEndOf(member.Type)) ? ByPartOfType
                : 0;
        }

        if (titled.IsType)
        {
            return 0;
        }

        var around = AnchorsByName.WordsOf(titled.Anchor.Id).Skip(1).Where(word => !titled.Words.Contains(word)).ToList();
        var lists = namesakes.Where(one => one.Owners.Count == 0).SelectMany(one => spec.AlgorithmsOf(one.Anchor).Take(1));
        return Array.Exists(types, type => Spells(around, type)) ? ByPartOfType
            : titled.Words.Count > 1 && !member.IsOverride && member.Parameters >= 0 && lists.Distinct().Count() == 1 ? ByNameAlone
            : 0;
    }

    /// <summary>Of a name such as <c>BuiltinWeakMapPrototype</c>, the longest ending that is one of the spec's types; else empty.</summary>
    private string OwnerAtEndOf(string type)
    {
        var words = AnchorsByName.WordsOf(type);
        return words.LastOrDefault() is not ("prototype" or "constructor") ? ""
            : words.Select((_, start) => string.Concat(words.Take(words.Count - 1).Skip(start))).FirstOrDefault(Owners.Contains) ?? "";
    }

    /// <summary>Null for an anchor that is neither an algorithm, nor Web IDL, nor titled as a property; and for an enum's value.</summary>
    private Titled? TitledOf(Anchor anchor)
    {
        var path = Separator.Split(Furniture.Replace(anchor.BareTitle.Trim(), "")).ToList();
        var words = AnchorsByName.WordsOf(path[path.Count - 1]);
        var isProperty = path.Count > 1 && path.TrueForAll(name => !name.TrimEnd(' ', ']').Contains(" "));
        if (words.Count == 0 || anchor.Kind is AnchorKind.Plain or AnchorKind.OldId or AnchorKind.Step || anchor.Title.Contains("\"")
            || !(isProperty || (path.Count == 1 && (anchor.Kind == AnchorKind.Idl || spec.AlgorithmsOf(anchor).Count > 0))))
        {
            return null;
        }

        var owners = path.Take(path.Count - 1).Where(name => name != "prototype").Select(Bare).ToList();
        var parameters = anchor.Title.Substring(anchor.BareTitle.Length);
        var isInterface = anchor.Kind == AnchorKind.Idl && (owners.Count == 0 || owners[0] == Bare(path[path.Count - 1]));
        return new(anchor, words, isInterface || owners.Count == 0 ? [] : [owners[owners.Count - 1], string.Concat(owners)])
        {
            IsOfPrototype = path.Contains("prototype"),
            IsType = isInterface
                || anchor.ParentId?.EndsWith($"-{string.Concat(words)}-constructor", StringComparison.OrdinalIgnoreCase) == true,
            Parameters = parameters.Length == 0 ? -1 : parameters.Split(',').Count(parameter => parameter.Any(char.IsLetter)),
        };
    }

    /// <summary>An anchor's title, read as the name of a member.</summary>
    /// <param name="Anchor">The anchor.</param>
    /// <param name="Words">Of the name itself.</param>
    /// <param name="Owners">The spellings of the type before it. None where there is no such.</param>
    private sealed record Titled(Anchor Anchor, List<string> Words, List<string> Owners)
    {
        public string Letters { get; } = string.Concat(Words);

        public bool IsOfPrototype { get; init; }

        /// <summary>It is an interface or its constructor.</summary>
        public bool IsType { get; init; }

        public int Parameters { get; init; }
    }
}
