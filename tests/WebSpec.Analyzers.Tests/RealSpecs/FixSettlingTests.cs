using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using Xunit.Abstractions;

namespace WebSpec.Analyzers.Tests.RealSpecs;

/// <summary>A bulk fix, on quotes of any version of a real algorithm, some of them misnumbered, flipped, missing or made up.</summary>
public partial class FixSettlingTests(ITestOutputHelper output)
{
    private const int Draws = 1_500;

    private enum Fault
    {
        ShiftNumbers,
        Flip,
        LeaveOut,
        QuoteToday,
        AddDeadNumber,
        AddLostStep,
    }

    [RealSpecsTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_fix_creates_no_finding_and_ends_none_on_a_line_that_it_did_not_change(bool marksTodo)
    {
        var fixing = new Fixing { Library = BundledSpecs.Library, Selection = new(Severity.Info) { MarksTodo = marksTodo } };
        var faults = Gen.Select(Gen.Enum<Fault>(), Gen.Int[0, 999]).Array[1, 3];
        var (changed, wrong) = (0, new List<string>());
        PropertyTests.Sample(Gen.Select(CitedAlgorithm.Any, Gen.Int[0, 999], faults), drawn =>
        {
            var (cited, versions) = (drawn.Item1, drawn.Item1.Versions);
            var quoted = versions.Count == 0 ? cited.Algorithm : versions[drawn.Item2 % versions.Count].Text;
            var code = cited.Method(drawn.Item3.Aggregate(
                quoted.Steps.Select(step => (step.Number, step.Lead)).ToList(),
                (comments, fault) => comments.Count == 0 ? comments : Apply(fault.Item1, fault.Item2, comments, cited)));
            var text = fixing.Run(code).Text;
            if (text == code)
            {
                return;
            }

            changed++;
            List<string> problems =
            [
                .. Comments(fixing, code).Zip(Comments(fixing, text)).Where(pair => !IsSettled(pair.First, pair.Second))
                    .Select(pair => $"{pair.First} became {pair.Second}"),
                .. fixing.Run(text).Text == text ? [] : (string[])["A second run changes it."],
            ];
            if (problems.Count > 0)
            {
                wrong.Add($"{string.Join('\n', problems)}\n{code}{text}".Replace("Run();\n", ""));
            }
        }, Draws);

        output.WriteLine($"{changed - wrong.Count} of {changed}");
        Assert.InRange(changed, Draws / 4, Draws);
        Assert.True(wrong.Count == 0, $"{wrong.Count} of {changed} members, such as:\n{wrong.MinBy(one => one.Length)}");
    }

    /// <summary>A comment that was changed may keep a finding, as where it got only its number, but never a graver one.</summary>
    private static bool IsSettled(Comment before, Comment after) =>
        after.Rules.Count <= before.Rules.Count && after.Severity <= before.Severity
        && (before.Text != after.Text || after.Severity == before.Severity || before.Rules.Contains(Rule.MissedChange));

    /// <summary>What stands between each two calls, without the notes of commits that end a SPEC017. The first has the URL.</summary>
    private static IEnumerable<Comment> Comments(Fixing fixing, string code)
    {
        // SPEC008 counts the steps that have no comment, which is only known once the numbers are right.
        var findings = fixing.Analyze(code).Findings.Where(finding => finding.Rule != Rule.MissingSteps)
            .ToLookup(finding => code.AsSpan(0, finding.Range.Start).Count("\nRun();"), finding => finding.Rule);
        return code.Split("\nRun();").Select((text, index) => new Comment(CommitNote().Replace(text, ""), [.. findings[index]]));
    }

    private static List<(string Number, string Text)> Apply(
        Fault fault, int choice, List<(string Number, string Text)> comments, CitedAlgorithm cited)
    {
        var at = choice % comments.Count;
        var (one, before, after) = (comments[at], comments[..at], comments[(at + 1)..]);
        var today = cited.Algorithm.Steps[choice % cited.Algorithm.Steps.Count];
        return fault switch
        {
            Fault.ShiftNumbers => [.. before, .. comments[at..].Select(Shifted)],
            Fault.Flip => [.. before, (one.Number, Flips.Of(one.Text).FirstOrDefault(one.Text)), .. after],
            Fault.LeaveOut => [.. before, .. after],
            Fault.QuoteToday => [.. comments.Select(other => other.Number == today.Number ? (today.Number, today.Lead) : other)],
            Fault.AddDeadNumber => [.. before, one, ($"{one.Number}.9", "Ring the brass bell."), .. after],
            _ => [.. before, (one.Number, "Let spoon be the result of polishing the silver."), .. comments[at..].Select(Shifted)],
        };

        static (string, string) Shifted((string Number, string Text) comment)
        {
            var top = comment.Number.Split('.')[0];
            return ($"{int.Parse(top, CultureInfo.InvariantCulture) + 1}{comment.Number[top.Length..]}", comment.Text);
        }
    }

    [GeneratedRegex(@"\n// TODO: Check this code .*")]
    private static partial Regex CommitNote();

    private sealed record Comment(string Text, List<Rule> Rules)
    {
        public Severity Severity => Rules.Select(rule => rule.DefaultSeverity).DefaultIfEmpty().Max();

        public override string ToString() => $"'{Text.Trim()}' [{string.Join(", ", Rules.Select(rule => rule.Id))}]";
    }
}
