using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>Makes versions of specs in which the cited algorithms have an earlier text, to read comments' numbers against.</summary>
internal static class EarlierTexts
{
    /// <summary>One for each spec that has such a list. Where two texts are given for a list, the first counts.</summary>
    public static List<Spec> Of(IEnumerable<(Spec Spec, Algorithm Today, Algorithm Earlier)> lists) =>
    [
        .. lists.DistinctBy(list => list.Today).GroupBy(
            list => list.Spec, (spec, same) => ReplacedLists.In(spec, same.ToDictionary(list => list.Today, list => list.Earlier))),
    ];

    public static List<Spec> AsRecorded(IEnumerable<CitedSection> sections) => Of(
        from section in sections
        from list in section.Change?.Lists ?? []
        where list is { Before: not null, After: not null }
        select (section.Spec, list.After!, list.Before!));
}
