using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using WebSpec.CodeFixes;

namespace WebSpec.Analyzers.Tests.CodeFixes;

/// <summary>The framework applies each fix one at a time, and by Fix All in the document, the project and the solution.</summary>
public class SpecCommentFixerTests
{
    private const string Fill = "Let water be the result of filling kettle from the tap.";
    private const string Check = "If water is null, then throw a TypeError.";
    private const string WrongCheck = "If water is not null, then throw a TypeError.";
    private const string Close = "Set kettle’s lid state to “closed”.";
    private const string Whistle = "Return the kettle's whistle.";
    private const string Right = $"// 1. {Fill}\n// 2. {Check}\n// 3. {Close}\n// 4. {Whistle}";

    [Theory]
    [InlineData($"// 1. {Fill}\n// {{|SPEC003:2. {WrongCheck}|}}\n// 3. {Close}\n// 4. {Whistle}")]
    [InlineData($"// 1. {Fill}\n// {{|SPEC007:2. If water is null, throw a TypeError.|}}\n// 3. {Close}\n// 4. {Whistle}")]
    [InlineData($"// 1. {Fill}\n// {{|SPEC004:3.|}} {WrongCheck}\n// {{|SPEC004:4.|}} {Close}\n// {{|SPEC004:5.|}} {Whistle}")]
    public Task Steps_are_brought_up_to_date(string body) => new FixTest(Kettle(body), Kettle(Right)).RunAsync();

    [Fact]
    public Task A_url_is_repaired() =>
        new FixTest(Kettle(Right, "// {|SPEC001:https://kettle.example/#Boil|}\n"), Kettle(Right)).RunAsync();

    [Fact]
    public Task A_missing_url_is_inserted() =>
        new FixTest(Kettle(Right.Replace($"1. {Fill}", $"{{|SPEC005:1. {Fill}|}}"), ""), Kettle(Right)).RunAsync();

    [Fact]
    public Task Missing_steps_are_inserted() => new FixTest(
        Kettle($"// 1. {Fill}\n// 4. {Whistle}", $"// {{|SPEC008:{KettleSpec.Boil}|}}\n"),
        Kettle($"// 1. {Fill}\n// TODO: 2. {Check}\n// TODO: 3. {Close}\n// 4. {Whistle}")).RunAsync();

    [Fact]
    public Task The_second_action_marks_the_step() => new FixTest(
        Kettle(Right.Replace($"2. {Check}", $"{{|SPEC003:2. {WrongCheck}|}}")),
        Kettle(Right.Replace("2. ", "TODO: 2. ")))
    { CodeActionIndex = 1 }.RunAsync();

    [Fact]
    public Task A_rewritten_step_is_replaced_singly_and_never_by_Fix_All()
    {
        var rewritten = Right.Replace($"3. {Close}", "{|SPEC003:3. Polish the spoon.|}");
        var source = Kettle(rewritten.Replace($"1. {Fill}", $"{{|SPEC003:1. {Fill.Replace("tap", "well")}|}}"));
        var test = new FixTest(source, Kettle(Right)) { BatchFixedCode = Kettle(rewritten), NumberOfFixAllIterations = -2 };
        test.BatchFixedState.MarkupHandling = MarkupMode.Allow;
        return test.RunAsync();
    }

    [Fact]
    public Task Fix_All_reaches_every_document_and_project()
    {
        var wrong = Right.Replace($"2. {Check}", $"{{|SPEC003:2. {WrongCheck}|}}");
        var test =
            new FixTest(Kettle(wrong), Kettle(Right)) { NumberOfFixAllInDocumentIterations = 3, NumberOfFixAllInProjectIterations = 2 };
        foreach (var (state, body) in new[] { (test.TestState, wrong), (test.FixedState, Right) })
        {
            state.Sources.Add(Kettle(body).Replace("Kettle", "Urn"));
            state.AdditionalProjects["Other"].Sources.Add(("/other/Samovar.cs", Kettle(body).Replace("Kettle", "Samovar")));
            FixTest.SetUp(state.AdditionalProjects["Other"]);
        }

        return test.RunAsync();
    }

    [Theory]
    [InlineData("#pragma warning disable SPEC003\n", "#pragma warning restore SPEC003\n")]
    [InlineData("[System.Diagnostics.CodeAnalysis.SuppressMessage(\"WebSpec\", \"SPEC003\")]\n", "")]
    [InlineData("#if NEVER\n", "#endif\n")]
    public Task Fix_All_leaves_what_is_suppressed(string before, string after)
    {
        var suppressed = before + Kettle(Right.Replace(Check, WrongCheck)).Replace("Kettle", "Urn") + after;
        var source = suppressed + Kettle(Right.Replace($"2. {Check}", $"{{|SPEC003:2. {WrongCheck}|}}"));
        return new FixTest(source, suppressed + Kettle(Right)) { TestBehaviors = TestBehaviors.SkipSuppressionCheck }.RunAsync();
    }

    private static string Kettle(string body, string header = $"// {KettleSpec.Boil}\n") =>
        $"class Kettle\n{{\n{header}void Boil()\n{{\n{body}\n}}\n}}\n";

    private sealed class FixTest : CSharpCodeFixTest<SpecCommentAnalyzer, SpecCommentFixer, DefaultVerifier>
    {
        public FixTest(string source, string expected)
        {
            // The default would download reference assemblies.
            ReferenceAssemblies = new ReferenceAssemblies("net10.0");
            (TestCode, FixedCode) = (source, expected);
            SetUp(TestState);
            DisabledDiagnostics.AddRange(["SPEC011", "SPEC012"]);
        }

        public static void SetUp(ProjectState project)
        {
            project.AdditionalReferences.Add(MetadataReference.CreateFromFile(typeof(object).Assembly.Location));
            project.AdditionalFiles.Add(("/" + KettleSpec.Path, KettleSpec.Snapshot()));
        }
    }
}
