using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Fixes;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Reports;

/// <summary>Says on standard error what was fixed, what could not be, and last of all which code to review.</summary>
internal static class FixSummary
{
    public static void Write(FixBatch fixes, bool isPreview, ToolHost host)
    {
        foreach (var refusal in fixes.Refused)
        {
            host.Error.WriteLine($"webspec: {host.DisplayPath(refusal.Path)} was left alone: {refusal.Cause}");
        }

        foreach (var file in fixes.Examined.Where(file => file.Withheld > 0))
        {
            host.Error.WriteLine(
                $"webspec: {host.DisplayPath(file.Path)} keeps {Counts.Of(file.Withheld, "finding")}, because "
                + $"{file.Original.Encoding.WebName} lacks a character of the spec's text. Save the file as UTF-8.");
        }

        if (fixes.Examined.Where(file => file.BlameFailure is not null).ToList() is [var first, ..] undated)
        {
            var others = undated.Count == 1 ? "" : $" and {Counts.Of(undated.Count - 1, "other file")}";
            host.Error.WriteLine($"webspec: git blame failed on {host.DisplayPath(first.Path)}{others}: {first.BlameFailure}");
        }

        var count = Counts.Of(fixes.Files.Sum(file => file.Applied.Count(applied => applied.Fix.Kind != FixKind.TakeNumberOff)), "finding");
        host.Error.WriteLine(fixes.Files.Count == 0
            ? isPreview ? "Nothing would be changed." : "Nothing was changed."
            : $"{(isPreview ? "Would fix" : "Fixed")} {count} in {Counts.Of(fixes.Files.Count, "file")}.");

        if (fixes.Files.Sum(file => file.Applied.Count(applied => applied.Fix.Kind == FixKind.TakeNumberOff)) is > 0 and var unnumbered)
        {
            host.Error.WriteLine(
                $"'Step ?' marks {Counts.Of(unnumbered, "comment")} whose number is another step's. Each is still reported.");
        }

        var held = fixes.Examined.SelectMany(file => file.Held).ToList();
        if (held.Count > 0)
        {
            host.Error.WriteLine(
                $"Held back the fix of {Counts.Of(held.Count, "finding")}. Choose each in an editor, or add --unsafe-fixes:");
            foreach (var (hazard, number) in held.CountBy(one => one.Fix.Hazard).OrderByDescending(same => same.Value))
            {
                host.Error.WriteLine($"  {Counts.Of(number)} because {hazard.Words}");
            }
        }

        var toReview = fixes.Files.SelectMany(file => StepsToReview(file, host)).ToList();
        if (toReview.Count > 0)
        {
            host.Error.WriteLine($"The meaning of {Counts.Of(toReview.Count, "step")} changed. Review the code below each:");
            toReview.ForEach(host.Error.WriteLine);
        }
    }

    private static IEnumerable<string> StepsToReview(FixedFile file, ToolHost host)
    {
        var lines = SourceText.From(file.Text).Lines;
        return file.Applied.Where(applied => applied.Fix.ChangesMeaning).DistinctBy(applied => applied.Offset).Select(applied =>
        {
            var place = lines.GetLinePosition(applied.Offset);
            return TextReport.Printable(
                $"  {host.DisplayPath(file.Path)}({place.Line + 1},{place.Character + 1}): {applied.Finding.Message}");
        });
    }
}
