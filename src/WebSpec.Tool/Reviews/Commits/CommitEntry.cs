using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.History;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>An edit that some code is older than.</summary>
internal sealed record MissedEdit(CodeUse Use, ListEdit Edit);

/// <summary>An algorithm that a commit added, which a cited one calls and the code does not cite.</summary>
internal sealed record NewCallee(string Name, string Title, string Url, string Caller);

/// <summary>What a commit did at one anchor, and the code that is older.</summary>
internal sealed class TouchedSection(IReadOnlyList<MissedEdit> missed)
{
    public CodeUse First => missed[0].Use;

    public IReadOnlyList<CodeUse> Uses { get; } = [.. missed.Select(one => one.Use).Distinct()];

    public IReadOnlyList<ListEdit> Edits { get; } = [.. missed.Select(one => one.Edit).Distinct()];

    public EditKind Kind => First.Anchor is null && Edits.All(edit => edit.Kind == EditKind.Deleted) ? EditKind.Deleted
        : Edits.Count(edit => edit.Kind == EditKind.Added) == Math.Max(1, First.Lists.Count) ? EditKind.Added
        : EditKind.Changed;

    /// <summary>Empty where the anchor has only that list.</summary>
    public string HeadingOf(ListEdit edit) => First.Lists.Count + Edits.Count(one => one.List is { Today: null }) < 2 ? ""
        : edit.List?.Today is { } list ? SectionLines.HeadingOf(list, First.Spec)
        : edit.Label.Length > 0 ? edit.Label
        : "a deleted list";

    public IEnumerable<CodePlace> PlacesOf(ListEdit edit, StepChange step) =>
        missed.Where(one => one.Edit == edit).SelectMany(one => edit.CommentsOn(step, one.Use), (one, comment) => one.Use.PlaceOf(comment));
}

/// <summary>One commit of a spec, with all the code that it concerns.</summary>
internal sealed record CommitEntry(Spec Spec, SpecCommit Commit, IReadOnlyList<TouchedSection> Sections)
{
    /// <summary>It is editorial, or only renames in the cited algorithms.</summary>
    public bool IsQuiet { get; init; }

    public IReadOnlyList<NewCallee> NewCallees { get; init; } = [];

    public int Places => Sections.Sum(section => section.Uses.Count);

    /// <summary>How many of the places Git shows to have been edited since the commit. Null where it knows the age of none.</summary>
    public int? Touched { get; init; }

    /// <summary>That as a sentence, or empty.</summary>
    public string Standing => Touched switch
    {
        null => "",
        0 => "The code has not been touched since.",
        _ when Touched == Places => "The code has been edited since, and may follow it.",
        _ => $"{Places - Touched} of {Places} places have not been touched since.",
    };

    /// <summary>The commit's page, its pull request and its tests.</summary>
    public IEnumerable<(string Text, string Url)> Links => new[] { ("commit", Commit.Url), ("pull request", Commit.PullRequestUrl) }
        .Concat(Commit.TestUrls.Select(url => ("tests", url))).Where(link => link.Item2.Length > 0);
}
