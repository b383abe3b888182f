using WebSpec.Tool.Checking;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Tests.Fixing;

/// <summary>The last check before a file is written.</summary>
public class CodeTokensTests
{
    [Theory]
    [InlineData("a.cs", "class C { /* 1. # */ }", "a * / b", "a */ b")]
    [InlineData("a.cs", "class C { // 1. #\n}", "a b", "a\u2028b")]
    [InlineData("a.rs", "/* 1. # */ fn f() {}", "a", "a /*")]
    [InlineData("a.py", "def f():\n    \"\"\"1. #\"\"\"\n    run()\n", "a", "a\"\"\" + \"\"\"b")]
    public void A_text_that_breaks_out_of_its_comment_changes_them(string name, string form, string harmless, string harmful)
    {
        Assert.Equal(TokensWith("old"), TokensWith(harmless));
        Assert.NotEqual(TokensWith("old"), TokensWith(harmful));

        string[] TokensWith(string text) =>
            [.. CodeTokens.Of(form.Replace("#", text), Language.Of(name)!, FileChecker.In(Path.GetTempPath()), default)];
    }
}
