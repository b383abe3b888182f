using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using WebSpec.CodeFixes;

namespace WebSpec.Analyzers.Tests.CodeFixes;

/// <summary><c>$$</c> is the caret.</summary>
public class SpecCommentRefactorerTests
{
    private const string Cited = $"    // {KettleSpec.Boil}\n";

    private const string Todos = """
                // TODO: Step 1. Let water be the result of filling kettle from the tap.
                // TODO: Step 2. If water is null, then throw a TypeError.
                // TODO: Step 3. Set kettle’s lid state to “closed”.
                // TODO: Step 4. Return the kettle's whistle.

        """;

    [Theory]
    [InlineData("    void $$Boil() { }\n")]
    [InlineData("    void Boil()\n    {\n        // Step $$1.\n        // Step 4.\n    }\n")]
    public Task A_member_is_cited_by_its_name(string member) => Verify(member, Cited + member.Replace("$$", ""));

    [Theory]
    [InlineData("")]
    [InlineData("        throw new System.NotImplementedException();\n")]
    public Task An_empty_method_gets_its_whole_algorithm(string stub) =>
        Verify($"{Cited}    void $$Boil()\n    {{\n{stub}    }}\n", $"{Cited}    void Boil()\n    {{\n{Todos}{stub}    }}\n");

    [Fact]
    public Task Number_only_comments_get_their_text() => Verify(
        Cited + "    void Boil()\n    {\n        // Step 2$$\n        /* Step 4: */\n        // Step 3: shut it\n    }\n",
        Cited + "    void Boil()\n    {\n        // Step 2: If water is null, then throw a TypeError.\n"
            + "        /* Step 4: Return the kettle's whistle. */\n        // Step 3: shut it\n    }\n");

    [Theory]
    [InlineData("    void $$Descale() { }\n")]
    [InlineData("    void Boil() { ToString$$(); }\n")]
    [InlineData(Cited + "    void $$Boil() { ToString(); }\n")]
    [InlineData("    $$\n")]
    public Task Elsewhere_nothing_is_offered(string member) => Verify(member, member);

    [RealSpecsTheory]
    [InlineData("Url", "Parse", "https://url.spec.whatwg.org/#dom-url-parse")]
    [InlineData("Conversions", "ToPrimitive", "https://tc39.es/ecma262/#sec-toprimitive")]
    [InlineData("ArrayPrototype", "Join", "https://tc39.es/ecma262/#sec-array.prototype.join")]
    public Task The_bundled_specs_are_searched(string type, string name, string url) =>
        Verify($"    void $${name}() {{ }}\n", $"    // {url}\n    void {name}() {{ }}\n", type);

    private static Task Verify(string member, string expected, string type = "Kettle")
    {
        var test = new CSharpCodeRefactoringTest<SpecCommentRefactorer, DefaultVerifier>
        {
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            TestCode = $"class {type}\n{{\n{member}}}\n",
            FixedCode = $"class {type}\n{{\n{expected}}}\n",
        };
        test.TestState.AdditionalReferences.Add(MetadataReference.CreateFromFile(typeof(object).Assembly.Location));
        test.TestState.AdditionalFiles.Add(("/" + KettleSpec.Path, KettleSpec.Snapshot()));
        return test.RunAsync();
    }
}
