using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Suggesting;

/// <summary>Finds the section that the heading beside a URL names.</summary>
internal static class HeadedSections
{
    private const int MostLevels = 16;

    /// <summary>The cited section or one that holds it, if it has the heading's title.</summary>
    public static Anchor? Cited(Heading heading, Spec spec, Anchor anchor) =>
        Outwards(spec, anchor).FirstOrDefault(outer => outer.Kind == AnchorKind.Section && HasTitle(outer, heading.Title));

    /// <summary>
    /// The one section that has the title, unless the cited one holds or introduces what it names, or has the same steps.
    /// </summary>
    public static Anchor? Other(Heading heading, Spec spec, Anchor anchor)
    {
        var titled = spec.Info.Generator == "rfc"
            ? AnchorNames.Sections(spec).Where(section => HasTitle(section, heading.Title)).ToList() is [var only] ? only : null
            : AnchorNames.SectionTitled(spec, heading.Title.Split([": "], StringSplitOptions.None).Last());
        return titled is null || $" {anchor.Title} ".Contains($" {heading.Title} ") || Outwards(spec, titled).Contains(anchor)
            || spec.ChildrenOf(anchor).Any(child => HasTitle(child, heading.Title))
            || spec.AlgorithmsOf(titled).Intersect(spec.AlgorithmsOf(anchor)).Any() ? null : titled;
    }

    private static bool HasTitle(Anchor section, string title) => IdSpellings.Letters(title) is { Length: > 0 } letters
        && (IdSpellings.Letters(section.BareTitle) == letters || IdSpellings.Letters(section.Title) == letters
            || IdSpellings.Letters(section.BareTitle.Split([": "], StringSplitOptions.None).Last()) == letters);

    private static IEnumerable<Anchor> Outwards(Spec spec, Anchor? anchor)
    {
        for (var level = 0; anchor is not null && level < MostLevels; level++, anchor = spec.FindAnchor(anchor.ParentId ?? ""))
        {
            yield return anchor;
        }
    }
}
