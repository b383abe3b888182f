using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;

namespace WebSpec.Testing;

/// <summary>
/// Makes a spec from an outline. <c>#id Title</c> begins a definition and <c>##id Title</c> a section; <c>#old=new</c> is an old id;
/// <c>3.1 text</c> is a step; <c>---</c> begins the anchor's next list; <c>when: condition</c> begins a branch.
/// In a step, <c>|x|</c> is a variable, <c>`x`</c> a literal, <c>{x}</c> a term, and <c>¶</c> ends the first paragraph.
/// </summary>
internal static partial class MadeUpSpec
{
    public static Spec Parse(string name, string url, string outline) => Parse(new SpecInfo(name, url) { Date = "2026-01-15" }, outline);

    public static Spec Parse(SpecInfo info, string outline)
    {
        var anchors = new List<Anchor>();
        string? section = null;
        foreach (var block in AnchorStart().Split(outline).Where(block => !string.IsNullOrWhiteSpace(block)))
        {
            var lines = block.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            var (head, isSection) = (lines[0].TrimStart('#').Split(' ', 2), lines[0].StartsWith('#'));
            if (head[0].Split('=') is [var old, var current])
            {
                anchors.Add(new Anchor(old, AnchorKind.OldId) { CurrentId = current });
                continue;
            }

            var lists = string.Join('\n', lines.Skip(1))
                .Split("---", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            anchors.Add(new Anchor(head[0], isSection ? AnchorKind.Section : AnchorKind.Definition)
            {
                Title = head.Length > 1 ? head[1] : head[0],
                ParentId = isSection ? null : section,
                Algorithms = [.. lists.Select(list => ParseList(head[0], list.Split('\n')))],
            });
            section = isSection ? head[0] : section;
        }

        return new Spec(info, anchors);
    }

    private static Algorithm ParseList(string id, string[] lines)
    {
        if (lines is [var sentence] && !char.IsDigit(sentence[0]))
        {
            return new Algorithm(id, "", [ParseStep("1", sentence, "")]) { IsSentence = true };
        }

        var (steps, branch) = (new List<Step>(), "");
        foreach (var parts in lines.Select(line => line.Split(' ', 2)))
        {
            if (parts[0] != "when:")
            {
                steps.Add(ParseStep(parts[0].TrimEnd('.'), parts[1], branch));
            }

            branch = parts[0] == "when:" ? parts[1] : "";
        }

        return new Algorithm(id, "", steps);
    }

    private static Step ParseStep(string number, string marked, string branch)
    {
        var (text, marks, next) = (new StringBuilder(), new List<Mark>(), 0);
        foreach (Match mark in Marked().Matches(marked))
        {
            text.Append(marked, next, mark.Index - next);
            var kind = mark.Value[0] switch { '|' => MarkKind.Variable, '`' => MarkKind.Literal, _ => MarkKind.Term };
            marks.Add(new Mark(kind, text.Length, mark.Length - 2));
            text.Append(mark.Value, 1, mark.Length - 2);
            next = mark.Index + mark.Length;
        }

        var whole = text.Append(marked, next, marked.Length - next).ToString();
        var leadEnd = whole.IndexOf('¶');
        var leadLength = leadEnd < 0 ? whole.Length : leadEnd;
        return new Step(number, whole.Replace('¶', ' ')) { Marks = marks, Branch = branch, LeadLength = leadLength };
    }

    [GeneratedRegex(@"^\s*#", RegexOptions.Multiline)]
    private static partial Regex AnchorStart();

    [GeneratedRegex(@"\|\w[^|]*\||`[^`]+`|\{\w[^}]*\}")]
    private static partial Regex Marked();
}
