using System.Globalization;
using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Records;

/// <summary>
/// Reads and writes one file of the review record: a version, the members' numbers, and then the excerpt in a snapshot's lines.
/// </summary>
internal static class RecordFormat
{
    /// <summary>Version 2 adds carried comments. A file that has none is written as version 1, which earlier releases read.</summary>
    public const int Version = 2;

    private const string Word = "webspec-review";
    private const string Gone = "gone";
    private const string Carried = "became";
    private const string SpecWord = "spec ";

    /// <summary>
    /// The version, name and address that begin a snapshot. A record has thousands of files, and gives one line for them.
    /// </summary>
    private const int LinesOfSnapshotHead = 3;

    public static string Write(ReviewedSection section)
    {
        var version = section.Members.Any(member => member.Comments.Any(comment => comment.IsCarried)) ? Version : 1;
        var text = new StringBuilder($"{Word} {version}\n");
        foreach (var member in section.Members)
        {
            text.Append($"member {Escapes.Encode(member.Name)}".TrimEnd()).Append('\n');
            foreach (var comment in member.Comments)
            {
                var (written, steps, print) = comment;
                var meant = steps.Count == 0 ? Gone : string.Join(",", steps.Select(step => NameOf(step, section.Lists)));
                var part = comment.Part > 0 ? $" part {comment.Part}" : "";
                text.Append($"  {written} {(comment.IsCarried ? Carried : "is")} {meant} at {print}{part}\n");
            }
        }

        var excerpt = SnapshotWriter.Write(section.Text).Split(['\n'], LinesOfSnapshotHead + 1)[LinesOfSnapshotHead];
        return text.Append(SpecWord).Append(section.Text.Info.Name).Append('\n').Append(excerpt).ToString();
    }

    /// <exception cref="SnapshotFormatException">The text is damaged, or of a later version.</exception>
    public static ReviewedSection Read(string text)
    {
        var lines = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Split('\n', '\r');
        if (Array.FindIndex(lines, line => line.StartsWith("<<<<<<<", StringComparison.Ordinal)) is >= 0 and var conflict)
        {
            throw new SnapshotFormatException(conflict + 1, "The file has a merge-conflict marker.");
        }

        CheckVersion(lines[0]);
        var start = Array.FindIndex(lines, line => line.StartsWith(SpecWord, StringComparison.Ordinal));
        if (start < 0)
        {
            throw new SnapshotFormatException(lines.Length, "The file ends before the reviewed text.");
        }

        var excerpt = ReadExcerpt(lines, start);
        return excerpt.Table.Count == 0
            ? throw new SnapshotFormatException(start + 1, "The reviewed text has no anchor.")
            : new ReviewedSection(excerpt, ReadMembers(lines, start, Excerpt.ListsOf(excerpt)));
    }

    private static void CheckVersion(string line)
    {
        if (line.TrimEnd().Split(' ') is not [Word, var number]
            || !int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var version) || version == 0)
        {
            throw new SnapshotFormatException(1, $"This is no review record: its first line is not '{Word} VERSION'.");
        }

        if (version > Version)
        {
            throw new SnapshotFormatException(1, $"The file has format version {version}, which needs a newer WebSpec.");
        }
    }

    private static Spec ReadExcerpt(string[] lines, int start)
    {
        try
        {
            return SnapshotReader.Read($"webspec 1\n  name {lines[start].Substring(SpecWord.Length)}\n  url https://reviewed.invalid/\n"
                + string.Join("\n", lines, start + 1, lines.Length - start - 1));
        }
        catch (SnapshotFormatException damage)
        {
            throw new SnapshotFormatException(start + 1 + Math.Max(0, damage.Line - LinesOfSnapshotHead), damage.Message);
        }
    }

    private static List<ReviewedMember> ReadMembers(string[] lines, int end, List<Algorithm> lists)
    {
        List<ReviewedMember> members = [];
        List<ReviewedComment>? comments = null;
        for (var index = 1; index < end; index++)
        {
            switch (lines[index].TrimEnd().Split(' '))
            {
                case [""]:
                    break;
                case ["member", ..] when Escapes.Decode(lines[index].Substring("member".Length).Trim()) is { } name:
                    members.Add(new ReviewedMember(name, comments = []));
                    break;
                case ["", "", var written, ("is" or Carried) and var verb, var meant, "at", var print] when comments is not null:
                    comments.Add(new(written, StepsOf(meant, index), print) { IsCarried = verb == Carried });
                    break;
                case ["", "", var written, Carried, var meant, "at", var print, "part", var digits] when comments is not null
                    && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var part):
                    comments.Add(new(written, StepsOf(meant, index), print) { IsCarried = true, Part = part });
                    break;
                default:
                    throw new SnapshotFormatException(index + 1, "The line is neither a member nor one of its step comments.");
            }
        }

        return members;

        List<StepPlace> StepsOf(string meant, int index) => meant == Gone ? []
            : meant.Split(',').Select(step => Find(step, lists)).ToList() is var steps && steps.TrueForAll(step => step.Step >= 0) ? steps
            : throw new SnapshotFormatException(index + 1, "The line names a step that the reviewed text does not have.");
    }

    /// <summary><c>3.1</c>; <c>2/3.1</c> in the second list; with an apostrophe for each earlier branch that has the number too.</summary>
    private static string NameOf(StepPlace place, IReadOnlyList<Algorithm> lists)
    {
        var steps = lists[place.List].Steps;
        var repeats = steps.Take(place.Step).Count(step => step.Number == steps[place.Step].Number);
        return (place.List == 0 ? "" : $"{place.List + 1}/") + steps[place.Step].Number + new string('\'', repeats);
    }

    private static StepPlace Find(string name, List<Algorithm> lists)
    {
        var slash = name.IndexOf('/');
        var list = slash < 0 ? 0
            : int.TryParse(name.Substring(0, slash), NumberStyles.None, CultureInfo.InvariantCulture, out var n) ? n - 1 : -1;
        var (number, steps) = (name.Substring(slash + 1).TrimEnd('\''), lists.ElementAtOrDefault(list)?.Steps ?? []);
        return new(list, Enumerable.Range(0, steps.Count).Where(step => steps[step].Number == number)
            .Skip(name.Length - name.TrimEnd('\'').Length).DefaultIfEmpty(-1).First());
    }
}
