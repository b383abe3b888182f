using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using WebSpec.Analyzers.Comments;
using WebSpec.Core;
using WebSpec.Core.Configuration;
using WebSpec.Core.References;
using static WebSpec.Analyzers.Tests.Styles.Tea;

namespace WebSpec.Analyzers.Tests;

public class LimitTests
{
    [Fact]
    public void A_comment_past_the_limit_is_named_and_the_rest_is_checked()
    {
        var analysis = Analyze(Class(Method($"// 1. {new string('x', Limits.StepCommentLength + 1)}\n// 3. Return pot.")));
        Assert.Equal("SPEC100, SPEC004 3>4", Describe(analysis));
        Assert.Contains($"{Limits.StepCommentLength} characters", analysis.Findings[1].Message);
    }

    [Fact]
    public void Steps_past_the_limit_are_named_once() =>
        Assert.Equal("SPEC100", InBody(string.Concat(Enumerable.Repeat("// Step 1.\n", Limits.StepsInScope + 5))));

    [Theory]
    [InlineData(Limits.Nesting - 2, "is step 4")]
    [InlineData(Limits.Nesting - 1, "deeper than the limit of 500 blocks")]
    public void Nesting_is_followed_up_to_the_limit(int blocks, string message)
    {
        var analysis = Analyze(Class(Method($"{new string('{', blocks)}\n// 3. Return pot.\n{new string('}', blocks)}")));
        Assert.Contains(analysis.Findings, finding => finding.Message.Contains(message));
    }

    [Fact]
    public void A_file_with_too_many_comments_is_named()
    {
        var analysis = Analyze(Class(Method(string.Concat(Enumerable.Repeat("/* 1. */ Run();\n", Limits.CommentsInFile)))));
        Assert.Contains("limit of 200000 spec comments", Assert.Single(analysis.Findings).Message);
    }

    [Fact]
    public async Task The_analyzer_names_a_file_past_the_size_limit()
    {
        var tree = CSharpSyntaxTree.ParseText(Class(Method($"/*{new string(' ', Limits.FileMegabytes * 1024 * 1024)}*/")));
        var driver = CSharpCompilation.Create("Large", [tree]).WithAnalyzers([new SpecCommentAnalyzer()]);
        Assert.Contains("larger than 16 MB", Assert.Single(await driver.GetAnalyzerSyntaxDiagnosticsAsync(tree, default)).ToString());
    }

    [Fact]
    public void A_long_step_is_compared_to_its_end()
    {
        var words = Enumerable.Range(0, 600).Select(index => $"cup{index}").ToList();
        var library = SpecLibrary.Of(MadeUpSpec.Parse(Info, $"#brew\n1. Fill the {string.Join(' ', words)} and stop."));
        var finding = Assert.Single(Analyze(Class(Method($"// 1. Fill {string.Join(' ', words)} or stop.")), library: library).Findings);
        Assert.Contains("differs from this comment: the spec says 'and' where the comment says 'or'", finding.Message);
    }

    [Fact]
    public void A_check_stops_where_it_is_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var library = new SpecLibrary([new KnownSpec(Info, new SpecEntry(Info, null, LoadAndCancel))], []);
        var source = CSharpComments.Read(CSharpSyntaxTree.ParseText(Class(Method("// 4. Return pot."))), default);
        Assert.ThrowsAny<OperationCanceledException>(() => SpecChecker.Check(source, library, Settings.Default, cancellation.Token));

        Core.Snapshots.Spec LoadAndCancel()
        {
            cancellation.Cancel();
            return Spec;
        }
    }
}
