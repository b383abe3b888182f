using System.Text;
using CsCheck;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests.Styles;

public class PropertyTests
{
    private static readonly Gen<string> Variable =
        Gen.OneOf("|pot|", "|cup|", "|a|", "|i|", "|x|", "|hotWater|", "|leaf count|", "|result|");

    private static readonly Gen<string> Sentence = Gen.Select(
        Gen.OneOf(
            "Let X be Y.", "Set X to N.", "Return.", "Return X.", "If X is not null, then return false.", "Append X to Y.",
            "Let X be ? Steep(Y, N).", "If X ≤ N.5, go back to step N. Then stir Y.", "Assert: X.[[Lid]] is `\"a.\"` or `\"/\"`.",
            "Set X to Y - N. The rest (see N.N.N) is left in the pot.", "Otherwise, throw a \"SpillError\" exception, e.g. for X < N.",
            "Count N) cups, or (N) mugs, or N. This is Step N. of the ritual.", "NOTE: X is never Y * N."),
        Variable,
        Variable,
        Gen.Int[1, 12],
        (text, x, y, n) => text.Replace("NOTE", "note").Replace("X", x).Replace("Y", y).Replace("N", $"{n}").Replace("note", "NOTE"));

    private static readonly Gen<Node[]> Algorithm = Gen.Recursive<Node>((depth, node) => depth >= 3
        ? Sentence.Select(text => new Node(text, []))
        : Gen.Frequency(
            (4, Sentence.Select(text => new Node(text, []))),
            (1, Gen.Select(Gen.OneOf("If |pot| is hot, then", "For each |cup| of |tray|:", "Else,"), node.Array[1, 4],
                (text, children) => new Node(text, children)))))
        .Array[1, 12];

    private static readonly Gen<Style> AnyStyle = Gen.Select(
        Gen.OneOf("Step #.", "Step #:", "#.", "#)", "(#)", "TODO: #."),
        Gen.Bool,
        Gen.Bool,
        Gen.OneOf("// ", "/// ", "/* "),
        Gen.Int[8, 120],
        Gen.Bool,
        Gen.OneOf("\n", "\r\n", "\r"),
        (marker, relative, letters, opener, width, hangs, newLine) =>
            new Style(marker, relative && marker[0] != 'S', letters, opener, width, hangs, newLine));

    [Fact]
    public void Any_algorithm_in_any_style_at_any_width_raises_nothing() =>
        Sample(Gen.Select(Algorithm, AnyStyle), pair =>
        {
            var code = Write(pair.Item1, pair.Item2);
            var analysis = Analyze(code, library: LibraryOf(pair.Item1));
            Assert.True(analysis.Findings.Count == 0, $"{string.Join('\n', analysis.Findings.Select(finding => finding.Message))}\n{code}");
            Assert.Equal(Flatten(pair.Item1, []).Count(), analysis.Steps.Count(one => one.Step is not null));
        });

    [Fact]
    public void Inserting_a_step_moves_the_later_steps_and_raises_nothing_else() =>
        Sample(Gen.Select(Algorithm, AnyStyle, Gen.Int[0, 11]), triple =>
        {
            var (steps, style) = (Distinct(triple.Item1), triple.Item2);
            var at = triple.Item3 % steps.Length;
            var code = Write(steps, style);
            var analysis = Analyze(code, library: LibraryOf([.. steps[..at], new Node("Warm the saucer.", []), .. steps[at..]]));
            var moved = Flatten(steps, []).Select(step => step.Path).Where(path => path[0] > at && (path.Length == 1 || !style.IsRelative));
            var expected = string.Join(", ",
                moved.Select(path => $"SPEC004 {string.Join('.', path)}>{string.Join('.', [path[0] + 1, .. path[1..]])}"));
            Assert.True(expected == Describe(analysis), $"{expected}\n{Describe(analysis)}\n{code}");
        });

    [Fact]
    public void No_input_makes_the_engine_throw()
    {
        var piece = Gen.OneOf(
            Gen.OneOf(
                "\n// ", "\n// ", "\n/// ", "/*", "*/", "\n * ", "{", "}", " ", " ", "\r", Brew, Url + "sec-weigh", Url + "dom-pot-size",
                    Url, "Step ", "Steps ",
                "step 2 of ", "1", "2", "3", ".", ". ", ": ", ")", "(", "-", "a", "i", "b.ii", "TODO:", "\"", "'", "...", "…", "&lt;", "&#",
                    "&amp;", "<c>", "<see href=",
                "[[", "]]", "?", "!", "𝔽", "\uD835", "\u0301", "Let ", " be ", "Return pot", "If leaves is null, then throw a TypeError",
                    "void N() {", "case 1:"),
            Gen.Char.Select(c => c.ToString()));
        Sample(piece.Array[0, 60], pieces =>
        {
            var analysis = Analyze(Class(Method("// 1. " + string.Concat(pieces))));
            Assert.NotEmpty(analysis.Citations);
            Assert.All(analysis.Findings.Concat(analysis.EditorFindings()), AssertWellFormed);

            void AssertWellFormed(Finding finding)
            {
                Assert.InRange(finding.Range.End, finding.Range.Start + 1, analysis.Source.Text.Length);
                Assert.Equal(-1, finding.Message.IndexOfAny(['\r', '\n']));
            }
        }, count: 5_000);
    }

    /// <summary>CsCheck seeds only a run's first case, so each case gets a seed of its own and every run is the same.</summary>
    internal static void Sample<T>(Gen<T> gen, Action<T> assert, int count = 500)
    {
        for (var seed = 1UL; seed <= (ulong)count; seed++)
        {
            gen.Sample(assert, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }

    /// <summary>Where two neighbours have one text, nothing can tell which of them moved.</summary>
    private static Node[] Distinct(Node[] steps, string prefix = "") =>
        [.. steps.Select((step, i) => new Node($"Tray{prefix}n{i} first. {step.Text}", Distinct(step.Children, $"{prefix}n{i}")))];

    private static IEnumerable<(int[] Path, Node Node)> Flatten(Node[] steps, int[] above) =>
        steps.SelectMany((step, i) => Flatten(step.Children, [.. above, i + 1]).Prepend(([.. above, i + 1], step)));

    private static SpecLibrary LibraryOf(Node[] steps) =>
        SpecLibrary.Of(MadeUpSpec.Parse(Info,
            "#brew\n" + string.Join('\n', Flatten(steps, []).Select(step => $"{string.Join('.', step.Path)} {step.Node.Text}"))));

    private static string Write(Node[] steps, Style style)
    {
        var code = new StringBuilder();
        Write(steps, []);
        return Class(Method(code.ToString())).Replace("\n", style.NewLine);

        void Write(Node[] list, int[] above)
        {
            foreach (var (index, step) in list.Index())
            {
                int[] path = [.. above, index + 1];
                code.Append(style.Comment(path, step.Text.Replace("|", "").Replace("`", ""))).Append("\nRun();\n");
                if (step.Children.Length > 0)
                {
                    code.Append("{\n");
                    Write(step.Children, path);
                    code.Append("}\n");
                }
            }
        }
    }

    private sealed record Node(string Text, Node[] Children);

    private sealed record Style(string Marker, bool IsRelative, bool HasLetters, string Opener, int Width, bool Hangs, string NewLine)
    {
        private static readonly string[] Numerals = ["i", "ii", "iii", "iv"];

        public string Comment(int[] path, string text)
        {
            var parts = path.Select((n, level) => !HasLetters || level % 3 == 0 ? $"{n}" : level == 1 ? $"{(char)('a' + n - 1)}"
                : Numerals[n - 1]).ToList();
            var marker = Marker.Replace("#", IsRelative ? parts[^1] : string.Join('.', parts));
            var lines = new List<string> { marker };
            foreach (var word in text.Split(' '))
            {
                if (lines[^1] != marker && lines[^1].Length + word.Length >= Width)
                {
                    lines.Add(new string(' ', Hangs ? marker.Length + 1 : 0) + word);
                }
                else
                {
                    lines[^1] += " " + word;
                }
            }

            return Opener == "/* " ? $"/* {string.Join("\n * ", lines)} */" : Opener + string.Join("\n" + Opener, lines);
        }
    }
}
