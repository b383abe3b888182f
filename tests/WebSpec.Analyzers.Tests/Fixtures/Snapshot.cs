using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Changes;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Results;

namespace WebSpec.Analyzers.Tests.Fixtures;

/// <summary>
/// Writes all that the engine makes of an example: how each comment was read, each finding with its fixes by choice, and the bulk fix.
/// So an example that rightly has no finding still has an output.
/// </summary>
internal sealed class Snapshot(Example example)
{
    private readonly string[] _lines = example.Code.Split('\n');
    private readonly FileFixes _fixes = new(example.Fixing.Analyze(example.Code), example.Fixing.Library, example.Fixing.Dialect);

    public static string Of(Example example) => string.Concat(new Snapshot(example).Lines().Select(line => line.TrimEnd() + "\n"));

    private static bool IsTrueQuote(Judgement one) => one is { IsOutOfDate: false } && one.Reason == Reason.WordForWord;

    private static int LineOf(int offset, string text) => text.AsSpan(0, offset).Count('\n');

    private static string ReadingOf(Judgement one) =>
        $"{one.Reason.Name}{(one.Step is { } step ? $", {one.Subject!.Anchor.Id} {step.Number}" : "")}";

    private IEnumerable<string> Lines()
    {
        var (analysis, quotes) = (_fixes.Analysis, _fixes.Analysis.Steps.ToLookup(IsTrueQuote));
        var notes = quotes[false].Select(one => (one.Comment.Range.Start, Text: "read as " + ReadingOf(one)))
            .Concat(analysis.Findings.SelectMany(Describe, (finding, text) => (finding.Range.Start, Text: text)))
            .GroupBy(note => LineOf(note.Start, example.Code), note => "    " + note.Text).OrderBy(line => line.Key);
        var marking = example.Fixing with { Selection = example.Fixing.Selection with { MarksTodo = true } };
        return
        [
            .. analysis.Steps.Count == 0 ? ["no step comments"] : quotes[true].GroupBy(one => one.Subject!.Anchor.Id)
                .Select(same => $"true quotes of {same.Key}: {string.Join(", ", same.Select(one => one.Step!.Number))}"),
            .. notes.SelectMany(line => line.Prepend($"{line.Key + 1}| {_lines[line.Key].Trim()}")),
            .. BulkFix("--fix", example.Fixing),
            .. analysis.Findings.Any(finding => finding.Commits.Count > 0) ? BulkFix("--fix --mark-todo", marking) : [],
        ];
    }

    private IEnumerable<string> Describe(Finding finding)
    {
        yield return $"{finding.Rule.Id}{(finding.Confidence is { } grade ? $" {grade.Name()}" : "")}: {finding.Message}";
        foreach (var commit in finding.Commits)
        {
            yield return $"  commit {commit.ShortId} {commit.Date} {commit.Subject}";
        }

        // A fix of a step has a twin that also writes TODO.
        foreach (var fix in _fixes.For(finding).Where(fix => !fix.IsSafe && (fix.Kind != FixKind.CorrectAndMarkTodo || !finding.IsDrift)))
        {
            yield return $"  by choice, {fix.Hazard!.Name}: {fix.Title}";
            foreach (var line in Diff(TextEdit.Apply(example.Code, fix.Edits)).Where(line => line[0] == '+'))
            {
                yield return "    " + line;
            }
        }
    }

    private IEnumerable<string> BulkFix(string command, Fixing fixing)
    {
        var text = fixing.All(example.Code);
        var held = fixing.Run(example.Code).Held
            .Select(one => $"line {LineOf(one.Finding.Range.Start, text) + 1} is left: {one.Hazard.Name}");
        List<string> lines = [.. Diff(text), .. held];
        return lines.Count == 0 ? [] : lines.Select(line => "    " + line).Prepend(command);
    }

    private List<string> Diff(string text)
    {
        var (lines, next) = (text.Split('\n'), (Old: 0, New: 0));
        var same = Sequences.InOrder(_lines.Length, lines.Length, (old, now) => _lines[old] == lines[now] ? 1 : 0);
        List<string> diff = [];
        foreach (var (old, now) in same.Append((_lines.Length, lines.Length)))
        {
            diff.AddRange([.. _lines[next.Old..old].Select(line => "- " + line), .. lines[next.New..now].Select(line => "+ " + line)]);
            next = (old + 1, now + 1);
        }

        return diff;
    }
}
