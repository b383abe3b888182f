using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Comments;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

namespace WebSpec.Analyzers.Tests.Comments;

public sealed class CSharpCommentsTests
{
    [Fact]
    public void Declarations_own_the_comments_above_within_and_after_them() => AssertScopes("""
        // 1. @File
        namespace Tea;
        /// 1. @Type:Pot^
        class Pot
        { // 1. @Type:Pot
            /** 1. @Type:Pot/Member:Brew^ */
            [Obsolete]
            // 1. @Type:Pot/Member:Brew^
            [Pure]
            void Brew() /// 1. @Type:Pot/Member:Brew^
            {/* 1. @Type:Pot/Member:Brew */
                Pour(); /// 1. @Type:Pot/Member:Brew
                // 1. @Type:Pot/Member:Brew
            }
            // 1. @Type:Pot/Member:_cups^
            int _cups = // 1. @Type:Pot/Member:_cups
                2;
            int Cups => _cups; /// 1. @Type:Pot/Member:Cups
            int Heat
            {
                // 1. @Type:Pot/Member:Heat/Function:get^
                get => /* 1. @Type:Pot/Member:Heat/Function:get */ 90;
            }
            abstract void Stir(); // 1. @Type:Pot/Member:Stir^
            // 1. @Type:Pot
        }
        // 1. @File
        """);

    [Fact]
    public void Statements_make_blocks() => AssertScopes("""
        class P { void M() {
            if (a) // 1. @Type:P/Member:M
            {
                // 1. @Type:P/Member:M/Block
            } // 1. @Type:P/Member:M
            // 1. @Type:P/Member:M
            else if (b)
                // 1. @Type:P/Member:M/Block
                Pour(); // 1. @Type:P/Member:M/Block
            if (c) return; // 1. @Type:P/Member:M
            try { }
            // 1. @Type:P/Member:M
            catch { }
            // 1. @Type:P/Member:M
            Later(() =>
            {
                // 1. @Type:P/Member:M/Function
            });
            Later(
                // 1. @Type:P/Member:M/Function^
                () => 1);
            // 1. @Type:P/Member:M/Function:Local^
            void Local() { }
        } }
        """);

    [Fact]
    public void Top_level_statements_are_one_member() => AssertScopes("""
        using System;
        // 1. @Member
        Pour();
        // 1. @Member/Function:Pour^
        void Pour() { }
        // 1. @Member
        """);

    [Fact]
    public void Strings_directives_and_inactive_text_are_not_read() => AssertScopes(""""
        class P { void M() {
            var a = "// 1. @@ https://tea.example/#brew"; // 1. @Type:P/Member:M
            var b = """
                // 1. @@
                """;
            var c = $"{d /* 1. @Type:P/Member:M */} // 1. @@";
        #if NEVER
            // 1. @@
        #else // 1. @@
            // 1. @Type:P/Member:M
        #endif
        #region Step 1 https://tea.example/#brew @@
        #endregion
        } }
        """");

    [Fact]
    public void Each_switch_section_is_one_scope_with_the_comments_around_its_label()
    {
        var source = Read("""
            switch (a)
            {
                // 1. above
                case 1: // 1. trailing
                    break; // 1. last
                // 1. next
                default:
                    break;
                    // 1. before the brace
            }
            """);

        Assert.All(source.Comments, comment => Assert.Equal("Member/Block", ScopePaths.Of(comment)));
        Assert.Equal([3, 2], source.Comments.GroupBy(comment => comment.Scope).Select(section => section.Count()));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\u2028")]
    public void A_candidate_run_is_read_whole_line_by_line_and_other_runs_are_not(string lineBreak)
    {
        var text = "A(); // before\n/// <summary>\n  /// 1. Pour\n/// </summary>\n\n// after\nB(); // other\nC();".Replace("\n", lineBreak);

        Assert.All([DocumentationMode.None, DocumentationMode.Diagnose], mode => Assert.Equal(
            ["// before", "/// <summary>", "/// 1. Pour", "/// </summary>", "// after"],
            Read(text, mode).Comments.Select(comment => comment.Range.Of(text))));
    }

    [Fact]
    public void A_check_makes_no_copy_of_the_file()
    {
        var code = Tea.Class(Tea.Method("// 5. Return pot.\n" + new string(' ', 500_000)));
        var tree = CSharpSyntaxTree.ParseText(SourceText.From(code).Replace(0, 0, " "));
        Check();

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.NotEmpty(Check());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, code.Length);

        IReadOnlyList<Finding> Check()
        {
            using var borrowed = new BorrowedText(tree.GetText());
            var source = CSharpComments.Read(tree, borrowed.Text, default);
            return SpecChecker.Check(source, SpecLibrary.Of(Tea.Spec), Settings.Default).Findings;
        }
    }

    [Fact]
    public void A_very_deep_tree_is_read_without_recursion()
    {
        var source = Read($"var sum = 1 /* 1. Add. */{string.Concat(Enumerable.Repeat(" + 1", 100_000))};");

        Assert.Equal("Member", ScopePaths.Of(Assert.Single(source.Comments)));
    }

    [Fact]
    public void Cancellation_stops_the_reading() => Assert.ThrowsAny<OperationCanceledException>(() =>
        CSharpComments.Read(CSharpSyntaxTree.ParseText("// 1. Pour."), new CancellationToken(canceled: true)));

    [Fact]
    public void In_any_broken_code_every_candidate_that_the_parser_sees_is_read_once_and_in_order()
    {
        string[] pieces =
        [
            "// 1. a\n", "/* 2. b */", "/// 3. c\n", "/** 4. d */", "// plain\n", "\"", "'", "\"/*\"", "{", "}", "(", ")", ";", "\n", " ",
            "class C ", "void M() ", "if (a) ", "else ", "switch (a) {", "case 1:", "=>", "=", "[", "$\"{", "\n#if A\n", "\n#endif\n", "`",
        ];
        var random = new Random(1);
        var options = new CSharpParseOptions(documentationMode: DocumentationMode.None);

        Assert.All(Enumerable.Range(0, 3000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(30)))), text =>
        {
            var read = Read(text).Comments;
            var seen = CSharpSyntaxTree.ParseText(text, options).GetRoot()
                .DescendantTrivia(descendIntoTrivia: true)
                .Where(trivia => trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
                .Where(trivia => trivia.Token.Parent is not DirectiveTriviaSyntax && CandidateComments.IsCandidate(trivia.ToString()));
            Assert.Empty(seen.Select(trivia => trivia.SpanStart).Except(read.Select(comment => comment.Range.Start)));
            Assert.All(read.Zip(read.Skip(1)), pair => Assert.True(pair.First.Range.End <= pair.Second.Range.Start));
            Assert.All(read, comment => Assert.NotEmpty(ScopePaths.Of(comment)));
        });
    }

    [Theory]
    [InlineData("class C { void M() { // 1. Pour.")]
    [InlineData("class C { void M() { Pour(); /* 1. Pour.")]
    [InlineData("class C { void M() {\n Pour(); // 1. Pour\n // slowly.\n Stir();\n // 2. Stir.\n } }/")]
    public void What_a_borrowed_buffer_holds_past_the_file_is_not_read(string text)
    {
        var buffer = (text + "/ 7. Left over. */\n// 8. From a longer file.\n").ToCharArray();

        var source = CSharpComments.Read(CSharpSyntaxTree.ParseText(text), new FileText(buffer, text.Length), CancellationToken.None);

        Assert.Equal(text, source.Text);
        Assert.NotEmpty(source.Comments);
        Assert.Equal(
            Read(text).Comments.Select(comment => (comment.Range, comment.Scope.Range)),
            source.Comments.Select(comment => (comment.Range, comment.Scope.Range)));
    }

    private static CommentedSource Read(string text, DocumentationMode mode = DocumentationMode.None) =>
        CSharpComments.Read(CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(documentationMode: mode)), CancellationToken.None);

    private static void AssertScopes(string text)
    {
        ScopePaths.AssertCommentsNameTheirScopes(text, Read(text, DocumentationMode.None));
        ScopePaths.AssertCommentsNameTheirScopes(text, Read(text, DocumentationMode.Diagnose));
    }
}
