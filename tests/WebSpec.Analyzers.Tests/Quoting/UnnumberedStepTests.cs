using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;

namespace WebSpec.Analyzers.Tests.Quoting;

public class UnnumberedStepTests
{
    private const string Water = "Let water be the result of boiling kettle's contents.";
    private const string Leaves = "If leaves is null, then throw a TypeError.";
    private const string Each = "For each leaf of leaves:";

    [Theory]
    [InlineData(Leaves, "quoted quoted quoted")]
    [InlineData("If leaves is not null, then throw a TypeError.", "quoted changed quoted SPEC019")]
    [InlineData("If leaves is null, then throw a RangeError.", "quoted changed quoted SPEC019")]
    [InlineData("If leaves is null, then return false.", "quoted changed quoted SPEC019")]
    [InlineData("If leaves is null, bail out early.", "quoted quoted")]
    [InlineData("Nothing to steep.", "quoted quoted")]
    public void A_step_between_true_quotes_is_judged_unless_it_is_in_own_words(string middle, string outcome) =>
        Assert.Equal(outcome, Outcome($"// {Water}\nA();\n// {middle}\nB();\n// {Each}"));

    [Fact]
    public void A_lone_short_comment_is_no_warning() =>
        Assert.DoesNotContain("SPEC019", Outcome("// If leaves is not null, then throw a TypeError."));

    [Theory]
    [InlineData("stop flag", "quoted")]
    [InlineData("spill flag", "changed SPEC019")]
    public void An_algorithm_of_one_sentence_is_checked(string flag, string outcome)
    {
        var fixing = Fixing.Of("The `halt()` method steps are to set this's {stop flag} before the water boils.");

        Assert.Equal(
            outcome,
            Orders.Outcome(
                fixing.Analyze(Tea.Class(Tea.Method($"// The halt() method steps are to set this's {flag} before the water boils.")))));
    }

    [Theory]
    [InlineData("Editorial: Rename an error", "quoted reworded quoted")]
    [InlineData("Normative: Throw another error", "quoted changed quoted SPEC019")]
    public void An_earlier_wording_is_looked_up(string subject, string outcome)
    {
        var outline = $"#brew\n1. {Water}\n2. @check {Leaves}\n3. {Each}";
        var history = new MadeUpHistory("TEA", Tea.Info.Url)
            .Commit("2020-01-01", "Add brewing", outline).Commit("2021-01-01", subject, outline.Replace("TypeError", "LeafError"));

        var analysis = Tea.Analyze(Tea.Class(Tea.Method($"// {Water}\nA();\n// {Leaves}\nB();\n// {Each}")), library: history.ToLibrary());

        Assert.Equal(outcome, Orders.Outcome(analysis));
        Assert.All(analysis.Findings, finding =>
            Assert.Equal((Confidence.Proven, subject), (finding.Confidence, Assert.Single(finding.Commits).Subject)));
    }

    [Theory]
    [InlineData("<list type=\"number\">", "<item><description>", "</description></item>", "</list>")]
    [InlineData("<ol>", "<li>", "</li>", "</ol>")]
    public void The_items_of_a_numbered_list_are_steps(string open, string item, string itemEnd, string close)
    {
        var list =
            $"{open}\n/// {item}{Water}{itemEnd}\n/// {item}If leaves is null,\n/// then throw a TypeError.{itemEnd}\n/// {item}{Each}\n"
            + $"/// {open}{item}If leaf is stale, then continue.{itemEnd}{item}Append leaf to pot.{itemEnd}{close}\n/// {itemEnd}\n"
            + $"/// {item}Return pot.{itemEnd}\n/// {close}";
        var (right, wrong) = (Documented(list), Documented(list.Replace("is stale", "is not stale")));

        Assert.Equal("brew 1, brew 2, brew 3, brew 3.1, brew 3.2, brew 4", Tea.StepsOf(Tea.Analyze(right)));
        Assert.Equal("", Tea.Describe(Tea.Analyze(right)));
        Assert.Equal("SPEC003 3.1", Tea.Describe(Tea.Analyze(wrong)));
        Assert.Equal(wrong, Fixing.Usual.All(wrong));
        Assert.Equal(right, Fixing.Usual.Unsafe.All(wrong));
    }

    [Fact]
    public void No_fix_writes_a_number_into_a_list()
    {
        var code = Documented($"<ol>\n/// <li>{Leaves}</li>\n/// <li>{Each}</li>\n/// </ol>");

        Assert.Equal("SPEC004 1>2, SPEC004 2>3", Tea.Describe(Tea.Analyze(code)));
        Assert.Equal("", Tea.Describe(Tea.Analyze(code.Replace("<ol>", "<ol start=\"2\">"))));
        Assert.Equal(code, Fixing.Usual.Unsafe.All(code));
        Assert.Equal(code, Fixing.MissingSteps.All(code));
    }

    [Theory]
    [InlineData("<list type=\"bullet\"><item>Return pot.</item></list>")]
    [InlineData("<list type=\"number\"><item>Open the file</item><item>Parse it</item></list>")]
    public void Bullets_and_a_list_of_the_authors_own_are_silent(string list) => Assert.Empty(Tea.Analyze(Documented(list)).Findings);

    [Fact]
    public void A_todo_on_each_wrapped_line_is_margin()
    {
        var analysis = Tea.Analyze(Tea.Class(Tea.Method("//TODO - 2. If leaves is null, then throw a\n//TODO -    TypeError.")));

        Assert.Equal((Verdict.Quoted, true), (Assert.Single(analysis.Steps).Verdict, analysis.Steps[0].Comment.IsTodo));
        Assert.DoesNotContain(analysis.Findings, finding => finding.Rule != Rule.MissingSteps);
    }

    private static string Documented(string list) => Orders.Above($"/// <summary>{Tea.Brew}</summary>\n/// {list}");

    private static string Outcome(string body) => Orders.Outcome(Tea.Analyze(Tea.Class(Tea.Method(body))));
}
