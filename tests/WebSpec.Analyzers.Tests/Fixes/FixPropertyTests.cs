using System.Text;
using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;

namespace WebSpec.Analyzers.Tests.Fixes;

/// <summary>What holds of fixing any file, over generated comment kinds, markers, widths, line endings and drift.</summary>
public class FixPropertyTests
{
    private const string Remark = "NOTE: Ours is cached.";

    /// <summary>Today's steps, and what an older spec said. Some hold what would end a comment or break XML.</summary>
    private static readonly (int[] Path, string Text, string Old, string Today)[] Steps =
    [
        ([1], "Let |water| be the result of boiling the contents of |kettle| until it whistles twice.", "twice", "twice"),
        ([2], "If |leaves| is null or |pot| is cracked, then throw a `TypeError`.", "null and", "null or"),
        ([3], "For each |leaf| of |leaves|, in order of picking:", "leaf in", "leaf of"),
        ([3, 1], "If the label of |leaf| is \"*/*\" or is missing, then continue with the next one.", "\"text\"", "\"*/*\""),
        ([3, 2], "If the weight of |leaf| < 2 & the tag of |leaf| is \"]]>\", then", "\"x\"", "\"]]>\""),
        ([3, 2, 1], "Put |leaf| aside for the compost heap, as in step 4. of the gardening rules.", "Put pot", "Put leaf"),
        ([3, 2, 2], "Append to |log| the name of |leaf|, a \\ and a\u2028line break.", "and a space", "and a\u2028line break"),
        ([4], "Wait until |water| has cooled to 80 degrees, and pour it slowly into |pot|.", "90", "80"),
        ([5], "Return |pot| together with a clean cup and a saucer.", "a dirty", "a clean"),
    ];

    private static readonly Fixing Fixer = Fixing.Of(string.Join('\n', Steps.Select(step => $"{string.Join('.', step.Path)} {step.Text}")));

    private static readonly Gen<Style> Styles = Gen.Select(
        Gen.OneOf("//", "///", "/*", "/**"),
        Gen.OneOf("#.", "Step #.", "Step #:", "#)"),
        Gen.OneOf("decimal", "lettered", "relative"),
        Gen.OneOf("    ", "\t", "  "),
        Gen.OneOf(Gen.Int[56, 110], Gen.Const(1000)),
        Gen.OneOf<string[]>(["\n"], ["\r\n"], ["\r"], ["\r\n", "\n", "\n"]),
        Gen.Bool,
        (opener, marker, numbers, indent, width, breaks, hangs) => new Style(opener, marker, numbers, indent, width, breaks, hangs));

    private static readonly Gen<Drift[]> Drifts =
        Gen.Select(Gen.Int[0, 2], Gen.Int[0, 5], Gen.Int[0, 5], Gen.Int[0, 3], (old, todo, remark, shift) =>
            new Drift(old == 0, todo == 0, remark == 0, shift == 0)).Array[Steps.Length];

    [Fact]
    public void Fixing_leaves_the_code_and_the_style_and_nothing_to_fix() => ForAll((style, drifts) =>
    {
        var code = Write(style, drifts, _ => true);

        var text = Fixer.All(code);

        var analysis = Fixer.Analyze(text);
        Assert.True(
            analysis.Findings.Count == 0, $"{string.Join('\n', analysis.Findings.Select(finding => finding.Message))}\n{code}\n{text}");
        Assert.Equal(Steps.Select(step => string.Join('.', step.Path)), analysis.Steps.Select(match => match.WrittenNumber));
        Assert.Equal(drifts.Select(drift => drift.IsTodo), analysis.Steps.Select(match => match.Comment.IsTodo));
        Assert.Equal(code.Split(Remark).Length, text.Split(Remark).Length);
        Assert.All(analysis.Steps, match => Assert.Equal(Verdict.Quoted, match.Verdict));
        AssertSameForm(style, text);
    });

    [Fact]
    public void Inserting_the_missing_steps_leaves_the_code_and_none_missing() => ForAll((style, drifts) =>
    {
        // A relative marker means nothing without the steps above it.
        var code = Write(style, new Drift[Steps.Length], step =>
            step == 0 || !drifts[step].IsOld || (style.Numbers == "relative" && step is 2 or 4));

        var text = (Fixer with { Selection = new(Severity.Info) { Rules = ["SPEC008"] } }).All(code);

        var analysis = Fixer.Analyze(text);
        Assert.True(
            analysis.Findings.Count == 0, $"{string.Join('\n', analysis.Findings.Select(finding => finding.Message))}\n{code}\n{text}");
        Assert.Equal(Steps.Select(step => string.Join('.', step.Path)), analysis.Steps.Select(match => match.Step?.Number));
        AssertSameForm(style, text);
    });

    private static void ForAll(Action<Style, Drift[]> assert) =>
        PropertyTests.Sample(Styles.Select(Drifts), drawn => assert(drawn.Item1, drawn.Item2), count: 1_000);

    private static void AssertSameForm(Style style, string text)
    {
        var lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        Assert.True(style.Breaks.Length > 1 || text == string.Join(style.Breaks[0], lines), "Another line ending came in.");
        Assert.DoesNotContain(lines, line => line.EndsWith(' ') || line.EndsWith('\\'));

        // Only a comment that had to wrap shows the width.
        Assert.DoesNotContain(lines, line => style.Width < 70 && line.Replace("\t", "    ").Length > style.Width + 15);
        var docs = CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(documentationMode: DocumentationMode.Diagnose)).GetDiagnostics();
        Assert.Empty(docs);
    }

    private static string Write(Style style, Drift[] drifts, Func<int, bool> isCommented)
    {
        List<string> lines = ["class C", "{", $"{style.Indent}// {Tea.Brew}", $"{style.Indent}void M()", style.Indent + "{"];
        var (shift, depth) = (0, 1);
        foreach (var (index, (path, marked, old, today)) in Steps.Index())
        {
            for (; depth != path.Length; depth += Math.Sign(path.Length - depth))
            {
                lines.Add(IndentOf(style, Math.Min(depth, depth + Math.Sign(path.Length - depth))) + (path.Length > depth ? "{" : "}"));
            }

            var drift = drifts[index];
            shift += path.Length == 1 && drift.FollowsRemovedStep ? 1 : 0;
            var text = marked.Replace("|", "").Replace("`", "");
            text = (drift.IsOld ? text.Replace(today, old) : text).Replace('\u2028', ' ');
            var head = (drift.IsTodo ? "TODO: " : "") + MarkerOf(style, [path[0] + shift, .. path[1..]]) + " ";
            lines.AddRange(isCommented(index) ? Comment(style, IndentOf(style, depth), head, text, drift.HasRemark) : []);
            lines.Add($"{IndentOf(style, depth)}Run({index}, \"// 1. */\");");
        }

        lines.AddRange([style.Indent + "}", "}"]);
        return string.Concat(lines.Select((line, index) => line + style.Breaks[index % style.Breaks.Length]));
    }

    private static string IndentOf(Style style, int depth) => string.Concat(Enumerable.Repeat(style.Indent, depth + 1));

    private static string MarkerOf(Style style, int[] path)
    {
        var parts = path.Select((ordinal, level) =>
            style.Numbers == "decimal" || level == 0 ? $"{ordinal}" : level == 1
                ? $"{(char)('a' + ordinal - 1)}"
                : new string('i', ordinal));
        return style.Marker.Replace("#", style.Numbers == "relative" && style.Marker[0] == '#' ? parts.Last() : string.Join('.', parts));
    }

    private static List<string> Comment(Style style, string indent, string head, string text, bool hasRemark)
    {
        var isBlock = style.Opener[1] == '*';
        text = style.Opener.Length == 3 ? text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;") : text;
        text = isBlock ? text.Replace("*/*", @"*\/\*") : text;
        var margin = indent + (isBlock ? " *" : style.Opener) + " ";
        var (lines, line) = (new List<string>(), new StringBuilder($"{indent}{style.Opener} {head}".TrimEnd()));

        // A line may neither begin with what reads as a marker nor end in a backslash.
        foreach (var word in text.Replace(" 4.", "\04.").Replace("\\ ", "\\\0").Split(' ').Select(word => word.Replace('\0', ' ')))
        {
            if (line.ToString().Replace("\t", "    ").Length + 1 + word.Length > style.Width)
            {
                lines.Add(line.ToString());
                line.Clear().Append(margin).Append(' ', style.Hangs ? head.Length : 0).Length--;
            }

            line.Append(' ').Append(word);
        }

        lines.AddRange(hasRemark ? [line.ToString(), margin + Remark] : [line.ToString()]);
        lines[^1] += isBlock ? " */" : "";
        return lines;
    }

    private sealed record Style(string Opener, string Marker, string Numbers, string Indent, int Width, string[] Breaks, bool Hangs);

    private readonly record struct Drift(bool IsOld, bool IsTodo, bool HasRemark, bool FollowsRemovedStep);
}
