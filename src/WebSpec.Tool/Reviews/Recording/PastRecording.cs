using WebSpec.Core.Coverage;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reviews.Commits;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>Records sections as they were when their code was written, so that the changes since then are still to be reviewed.</summary>
internal sealed class PastRecording(ReviewedCode code, ReviewStart start)
{
    private readonly MissedEdits _missed = Dated(code, start);

    public IReadOnlyList<string> SpecsWithoutHistory => [.. _missed.SpecsWithoutHistory];

    /// <summary>Gives how many have an earlier text than today's. A list gets the oldest version that any of its code follows.</summary>
    public int Record(IEnumerable<CitedSection> sections, Acceptance acceptance, ServedCode served)
    {
        var starts = _missed.Starts.Where(one => one.List.Today is not null).OrderBy(one => one.Version).DistinctBy(one => one.List.Today)
            .Select(one => (one.Use.Spec, Today: one.List.Today!, one.List.History, Version: Math.Max(0, one.Version)))
            .Where(one => one.Version < one.History.Current).ToDictionary(one => one.Today);
        var versions = EarlierTexts.Of(starts.Values.Select(one => (one.Spec, one.Today, one.History.Versions[one.Version].Text)));
        var uses = code.Uses.ToLookup(use => use.Name);
        var byAge = sections.ToLookup(section => uses[section.Name].First().Lists.Any(starts.ContainsKey));
        var numbers = new ReviewedNumbers(
            served.Check(versions).Files.Where(file => file.Analysis is not null).Select(file => file.Analysis!));
        acceptance.AcceptToday(byAge[false]);
        if (start.Date is not null)
        {
            code.Ages.Read(byAge[true].SelectMany(section => uses[section.Name]).Where(use => use.Comments.Count > 0));
        }

        foreach (var section in byAge[true])
        {
            var earlier = uses[section.Name].First().Lists.Where(starts.ContainsKey).Select(list => starts[list]).ToList();
            var version = versions.Find(one => one.Info.Name == section.Spec.Info.Name)!;
            var text = Excerpt.Of(version, version.FindAnchor(section.Id)!, withProse: true);
            var outdatedOn = earlier.Select(one => one.History.Versions[one.Version + 1].Commit.Date).Min(StringComparer.Ordinal)!;
            var date = start.Date ?? earlier.Select(one => one.History.Versions[one.Version].Commit.Date).Max(StringComparer.Ordinal)!;
            var recorded = numbers.For(new Spec(text.Info with { Date = date }, text.Table));
            acceptance.Write(section, WithoutNewerMembers(recorded, uses[section.Name], outdatedOn));
        }

        return byAge[true].Count();
    }

    /// <exception cref="ToolException">Some code's age is not known, and so today's text would pass for reviewed.</exception>
    private static MissedEdits Dated(ReviewedCode code, ReviewStart start) =>
        code.Missed(start) is var missed && missed.Undated is [var use, ..]
        ? throw new ToolException($"Nothing was recorded, because the age of {use.Place} is not known: {code.Ages.WhyUnknown(use)}")
        : missed;

    /// <summary>Comments that were written after the text was outdated may have a later version's numbers, so they are left out.</summary>
    private ReviewedSection WithoutNewerMembers(ReviewedSection recorded, IEnumerable<CodeUse> uses, string outdatedOn)
    {
        var newer = uses.Where(use => code.Ages.Of(use) is { } age && string.CompareOrdinal(age.Commented, outdatedOn) >= 0)
            .SelectMany(use => use.Comments, (use, comment) => use.PlaceOf(comment).Member).ToHashSet();
        return recorded with
        {
            Members = [.. recorded.Members.Select(member => newer.Contains(member.Name) ? member with { Comments = [] } : member)],
        };
    }
}
