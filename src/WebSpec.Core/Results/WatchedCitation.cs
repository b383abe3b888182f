using WebSpec.Core.Changes;
using WebSpec.Core.Comments;
using WebSpec.Core.Records;

namespace WebSpec.Core.Results;

/// <summary>A citation whose anchor has a file in the review record.</summary>
internal sealed record WatchedCitation(Citation Citation, RecordFile File)
{
    /// <summary>Null where the file is damaged, or the snapshot lacks the anchor.</summary>
    public SectionChange? Change { get; } = File.Section is { } reviewed && Citation.Reference is { Spec: { } spec, Anchor: { } anchor }
        ? SectionChange.Of(reviewed, spec, anchor)
        : null;

    /// <summary>The team reviewed later steps than the snapshot has, so their comments cannot be held against it.</summary>
    public bool IsBehind =>
        File.Section is { } reviewed && SectionChange.IsLater(reviewed, Citation.Reference.Spec!) && Change?.HasOtherSteps != false;

    /// <summary>Null where the record has no file for it.</summary>
    public static WatchedCitation? Of(Citation citation, ReviewRecord record) =>
        citation.Reference is { Spec: { } spec, Fragment.Length: > 0 } reference
        && record.Find(spec, reference.Anchor?.Id ?? reference.Fragment) is { } file ? new(citation, file) : null;
}
