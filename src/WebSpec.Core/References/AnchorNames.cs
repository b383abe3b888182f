using WebSpec.Core.Snapshots;

namespace WebSpec.Core.References;

/// <summary>Finds a section by what a reader sees of it, rather than by its id.</summary>
internal static class AnchorNames
{
    /// <summary>In document order. Each is parsed as it is reached.</summary>
    public static IEnumerable<Anchor> Sections(Spec spec) => Enumerable.Range(0, spec.Table.Count)
        .Where(position => spec.Table.KindAt(position) == AnchorKind.Section).Select(position => spec.Table[position]);

    public static Anchor? SectionNumbered(Spec spec, string number) =>
        Sections(spec).FirstOrDefault(section => section.SectionNumber.TrimEnd('.') == number);

    /// <summary>The one section of an operation. Only those whose id ends in the name's last part are parsed.</summary>
    public static Anchor? SectionTitled(Spec spec, string name) =>
        IdSpellings.Of(spec).EndingIn(IdSpellings.Letters(name.Substring(name.LastIndexOf('.') + 1))).Select(spec.Current)
            .Where(anchor => anchor.Kind == AnchorKind.Section && NameOf(anchor) == name).Distinct().Take(2).ToList() is [var only]
            ? only
            : null;

    /// <summary>Of <c>Runtime Semantics: Brew ( pot )</c>, <c>Brew</c>.</summary>
    private static string NameOf(Anchor anchor) => anchor.BareTitle.Split([": "], StringSplitOptions.None).Last().Trim();
}
