using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.Records;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Changes;

namespace WebSpec.Tool.Reviews;

/// <summary>In the order of a report: what matters most comes first.</summary>
internal enum ReviewState
{
    Damaged,
    Changed,
    Gone,
    Behind,

    /// <summary>Its steps mean the same, and its prose or WebIDL differs.</summary>
    Prose,

    /// <summary>Only numbers, names of variables, wording or notes differ.</summary>
    Reworded,
    Unrecorded,
    Reviewed,
}

/// <summary>An anchor that some code cites, beside what the record has for it.</summary>
/// <param name="Spec">With its prose.</param>
/// <param name="Id">Today's, or as cited where the spec has no such anchor.</param>
/// <param name="Places">The citations.</param>
/// <param name="File">Null where it is not recorded.</param>
internal sealed record CitedSection(Spec Spec, string Id, IReadOnlyList<CodePlace> Places, RecordFile? File)
{
    public Anchor? Anchor => Spec.FindAnchor(Id);

    public string Name => $"{Spec.Info.Name}#{Id}";

    public string Url => Anchor is { } anchor ? Spec.UrlOf(anchor) : $"{Spec.Info.Url}#{Id}";

    public SectionChange? Change => File?.Section is { } reviewed && Anchor is { } anchor ? SectionChange.Of(reviewed, Spec, anchor) : null;

    /// <summary>Those in effect. With them, what only editorial commits did is no change of meaning.</summary>
    public SpecLibrary? Specs { get; init; }

    public ReviewState State => File is null ? ReviewState.Unrecorded
        : File.Section is not { } reviewed ? ReviewState.Damaged
        : Change is { HasOtherSteps: false, Prose: [], Idl: [] } ? ReviewState.Reviewed
        : SectionChange.IsLater(reviewed, Spec) ? ReviewState.Behind
        : Change is not { } change ? ReviewState.Gone
        : change.Lists.Any(AltersMeaning) ? ReviewState.Changed
        : change.Prose.Count + change.Idl.Count > 0 ? ReviewState.Prose
        : ReviewState.Reworded;

    /// <summary>By name. A broken URL that was never recorded is SPEC001's business.</summary>
    /// <param name="files">The code.</param>
    /// <param name="specs">Those in effect, with their prose and the record.</param>
    public static List<CitedSection> In(IEnumerable<AnalyzedFile> files, SpecLibrary specs) =>
    [
        .. from file in files
           from citation in file.Analysis.Citations
           where citation.Reference is { Spec: not null, Fragment.Length: > 0 }
               && !file.Analysis.Settings.Ignores(citation.Reference.SpecName)
           group new CodePlace(file, citation.Range.Start, citation.Scope)
               by (citation.Reference.SpecName, Id: citation.Reference.Anchor?.Id ?? citation.Reference.Fragment) into places
           let spec = specs.Find(places.Key.SpecName)?.Spec
           where spec is not null
           let section = new CitedSection(spec, places.Key.Id, [.. places], specs.Record?.Find(spec, places.Key.Id)) { Specs = specs }
           where section.Anchor is not null || section.File is not null
           select section,
    ];

    /// <summary>Those of a pull request's spec, as if the text without it had been reviewed.</summary>
    /// <param name="preview">The two texts.</param>
    /// <param name="sections">As they are without the pull request.</param>
    public static List<CitedSection> ChangedBy(Preview preview, List<CitedSection> sections) =>
    [
        .. from section in sections
           where section.Spec == preview.Before && section.Anchor is not null
           let reviewed = new ReviewedSection(Excerpt.Of(section.Spec, section.Anchor!, withProse: true), [])
           let id = preview.After.FindAnchor(section.Id) is { } kept ? preview.After.Current(kept).Id : section.Id
           select new CitedSection(preview.After, id, section.Places, new RecordFile(section.Name, reviewed, null)),
    ];

    public bool AltersMeaning(ListChange list) =>
        list.InMeaning.Count > 0 && Change!.RevisionsOf(list, Specs?.HistoryOf(Spec))?.Exists(one => one.AltersBehaviour) != false;
}
