using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Tests.Answers;

public sealed class DocumentTests
{
    [Theory]
    [InlineData("a *b* <c> [d](e) &amp;", @"a \*b\* \<c> \[d\](e) \&amp;")]
    [InlineData("# not a heading", @"\# not a heading")]
    [InlineData("snake_case _x_", @"snake_case \_x\_")]
    public void Text_cannot_become_Markdown(string text, string markdown) =>
        Assert.Equal(markdown + "\n", new Document().Paragraph(text).ToMarkdown());

    [Fact]
    public void Code_cannot_end_its_fence_or_its_cell()
    {
        Assert.Equal("````js\n```\n````\n", new Document().Code("js", "```").ToMarkdown());
        Assert.EndsWith("| `` a\\|`b `` |\n", new Document().Table(["A"], [[new Run("a|`b", Tone.Code)]]).ToMarkdown());
    }

    [Fact]
    public void Text_cannot_steer_the_terminal()
    {
        using var text = new StringWriter();

        TextForm.WritePlain(new Document().Paragraph("a\e[2Jb\nc"), text);

        Assert.Equal("a [2Jb c", text.ToString().TrimEnd());
    }

    [Theory]
    [InlineData(@"**a** [*b*](https://x.example/#c) `d*e` \*", "a b d*e *")]
    [InlineData("F.[[Call]](argument)", "F.[[Call]](argument)")]
    [InlineData("[a](<https://x.example/#b(c)>).", "a.")]
    [InlineData("```js\na * b\n```", "a * b")]
    public void Prose_loses_only_its_markup(string markdown, string plain) => Assert.Equal(plain, ProseRuns.PlainText(markdown));
}
