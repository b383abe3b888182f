using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using WebSpec.Analyzers.Comments;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Tests.Languages;

public sealed class CSharpSkeletonTests
{
    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, DocumentationMode.None);

    private static readonly string[] Statements =
    [
        "// 1. Pour.\n", "/* 2. Stir. */", "// plain\n", "/// more }\n", "/* { */", "// https://tea.example/\n", "// It MUST.\n",
        "A();", "A(); // plain\r\n", "\n",
        "a = '}';", "a = '\\'';", "a = '\"';", "a = \"}\\\" // 1. no\";", "a = \"\";", "a = @\"\\\"\"\n} /* \";", "a = @\"\"\"\";",
        "a = $\"{{ {b(\"}\")} {c:dd'//} }}\";", "a = $@\"{(b ? '\"' : \"{\")}\n\"\" }}\";", "a = $\"{b /* 1. Pour. */}\";",
        "a = \"\"\"\n \"\" } // 1. no\n \"\"\";", "a = $$\"\"\"{ {{b(\"\"\"}\"\"\")}} \" \"\"\";", "a = $\"{global::B(\"}\")}\";",
        "\n#if NEVER\n// plain\n#endif\n",
        "\n#if NEVER\n/* don't {\n#endif\n", "\n#if NEVER\n{\n#else\nA();\n#endif\n", "\n#region it's {\n#endregion\n",
    ];

    private static readonly (string Open, string Close)[] Wrappers =
        [("{", "}"), ("if (a) {", "} else B();"), ("void L() {", "}"), ("B(() => {", "});"), ("switch (a) { case 1: A();", "}")];

    [Fact]
    public void What_holds_no_candidate_is_cut() => Assert.Equal(
        "class P { void A() {}\n/// One\n//\nvoid B() { if (a) {} /* 1. Pour. */ } }",
        CSharpSkeleton.Of("class P { void A() { { A(); } }\n/// One\n/// two\n/// three\nvoid B() { if (a) { B(); } /* 1. Pour. */ } }")!
            .Text);

    [Fact]
    public void The_comments_and_scopes_are_those_of_the_whole_file()
    {
        var random = new Random(1);
        var texts = Enumerable.Range(0, 3000)
            .Select(_ => $"class P {{ void M() {{ {Body(0)} }}\nint N {{ get {{ {Body(0)} }} }} }}")
            .ToList();

        Assert.All(texts, text => Assert.Equal(
            Describe(CSharpComments.Read(CSharpSyntaxTree.ParseText(text, Options), default)),
            Describe(new CSharpFile(text, Options, default).ReadComments())));
        Assert.InRange(texts.Count(text => CSharpSkeleton.Of(text)?.Text.Length < text.Length), 1000, 3000);

        string Body(int depth) => string.Concat(Enumerable.Range(0, random.Next(5)).Select(_ =>
            depth < 3 && random.Next(4) == 0 && Wrappers[random.Next(Wrappers.Length)] is var (open, close)
                ? open + Body(depth + 1) + close
                : Statements[random.Next(Statements.Length)]));
    }

    /// <summary>In a file with no URL and no marker a requirement is never checked, and a reader may leave it out.</summary>
    private static IEnumerable<string> Describe(CommentedSource source) =>
        from comment in source.Comments.Concat(source.Remarks)
        where source.Comments.Any(one => CandidateComments.HoldsCitationOrMarker(one.Range.Of(source.Text)))
        select $"{comment.Range.Of(source.Text)} {comment.Range} {Describe(comment.Scope)}";

    private static string Describe(Scope? scope) =>
        scope is null ? "" : $"{scope.Kind} {scope.Name} {scope.Range} {scope.DeclarationStart} {scope.BodyStart} {Describe(scope.Parent)}";
}
