using WebSpec.Core.Changes;
using WebSpec.Core.Records;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>Keeps the record of code that is part of the repository and was not read, as in a sparse checkout.</summary>
internal static class AbsentCode
{
    /// <summary>Why some of the code may be missing from the disk, or null where it is all there.</summary>
    /// <exception cref="ToolException">The record itself is not checked out.</exception>
    public static string? CauseIn(ServedCode code)
    {
        var listing = Git.RootOf(code.Root) is null ? null : Git.Run(code.Root, ["ls-files", "-t", "--stage", "-z"], code.Cancellation);
        if (listing is not { Failure: null })
        {
            return listing is null || listing.Failure.StartsWith("not a git repository", StringComparison.Ordinal) ? null
                : $"Git cannot tell whether all the code is checked out ({listing.Failure})";
        }

        // An entry is a tag, a mode, an object, a stage and the path. S tags what a sparse checkout skips, and 160000 is a submodule.
        var entries = listing.Entries.ToLookup(
            entry => entry[0] == 'S' ? "skipped" : entry[2..8], entry => Path.GetFullPath(entry.Split('\t', 2)[1], code.Root));
        var skipped = entries["skipped"].Where(path => !Path.Exists(path)).ToList();
        if (skipped.Exists(path => RealPath.IsWithin(path, code.Team)))
        {
            var team = Path.GetRelativePath(Git.RootOf(code.Root)!, code.Team);
            throw new ToolException($"Nothing was recorded, because the record is not checked out. Run 'git sparse-checkout add {team}'.");
        }

        var absent = skipped.Where(path => Language.Of(path) is not null)
            .Concat(entries["160000"].Where(path => !Folders.IsRepository(path))).FirstOrDefault();
        return absent is null ? null : $"{code.Host.DisplayPath(absent)} is not checked out";
    }

    /// <summary>A section that is about to be recorded, with the members that the record had and the code that was read lacks.</summary>
    public static ReviewedSection WithMembersOf(this ReviewedSection accepted, ReviewedSection recorded)
    {
        var present = accepted.Members.ToLookup(member => member.Name);
        var change = SectionChange.Of(recorded, accepted.Text, accepted.Anchor);

        // Overloads, and types of other folders, share a name.
        var absent = recorded.Members.GroupBy(member => member.Name).SelectMany(same => same
            .OrderBy(member => PrintsOf(member).Intersect(present[same.Key].SelectMany(PrintsOf)).Count())
            .Take(same.Count() - present[same.Key].Count()));
        var carried = recorded.Members.Intersect(absent)
            .Select(member => member with { Comments = [.. member.Comments.Select(comment => Carried(comment, change, accepted))] });
        return accepted with { Members = [.. accepted.Members.Concat(carried).OrderBy(member => member.Name, StringComparer.Ordinal)] };

        static IEnumerable<string> PrintsOf(ReviewedMember member) => member.Comments.Select(comment => comment.Print);
    }

    private static ReviewedComment Carried(ReviewedComment comment, SectionChange change, ReviewedSection accepted)
    {
        var steps = comment.Steps.Select(place => change.Lists[place.List] is { After: { } list } changed
            ? new StepPlace(accepted.Lists.ToList().IndexOf(list), changed.Successor(place.Step))
            : new StepPlace(-1, -1)).ToList();
        return steps.Exists(place => place.List < 0 || place.Step < 0) ? new(comment.Written, [], comment.Print)
            : comment with
            {
                Steps = steps,
                IsCarried = comment.IsCarried || !NumbersOf(steps, accepted).SequenceEqual(NumbersOf(comment.Steps, change.Reviewed)),
            };

        static IEnumerable<string> NumbersOf(IEnumerable<StepPlace> places, ReviewedSection text) =>
            places.Select(place => text.Lists[place.List].Steps[place.Step].Number);
    }
}
