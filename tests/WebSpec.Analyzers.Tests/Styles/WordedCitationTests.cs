using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Fixes;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Analyzers.Tests.Styles;

public class WordedCitationTests
{
    private const string Steps = "1. Let |path| be the list of all segments.\n2. Drop each segment that is a single dot.\n";

    private static readonly Fixing Fixer = new()
    {
        Library = SpecLibrary.Of(
            Numbered(MadeUpSpec.Parse("RFC9999", "https://rfc.example/rfc9999", "##section-5.2 Tidying\n" + Steps)),
            MadeUpSpec.Parse("ECMA-999", "https://ecma.example/", "##sec-tidypath TidyPath ( path )\n" + Steps),
            MadeUpSpec.Parse("PATHS", "https://paths.example/", "#concept-tidy\n" + Steps)),
    };

    [Theory]
    [InlineData("RFC 9999 section 5.2", "RFC 9999 section 5.2, https://rfc.example/rfc9999#section-5.2")]
    [InlineData("See RFC9999 §5.2.", "See RFC9999 §5.2 (https://rfc.example/rfc9999#section-5.2).")]
    [InlineData("Section 5.2 of RFC 9999", "Section 5.2 of RFC 9999, https://rfc.example/rfc9999#section-5.2")]
    [InlineData("PATHS#concept-tidy", "https://paths.example/#concept-tidy")]
    [InlineData("ECMA-999 12.3.4 TidyPath", "ECMA-999 12.3.4 TidyPath, https://ecma.example/#sec-tidypath")]
    public void It_covers_steps_and_can_be_given_its_url(string words, string withUrl)
    {
        var code = Member(words, "// 3. Drop each segment that is a single dot.");
        var analysis = Fixer.Analyze(code);

        var insertion = new FileFixes(analysis, Fixer.Library, CommentDialect.CSharp).RefactoringsAt(analysis.Citations[0].Range.Start)
            .Single(fix => fix.Kind == FixKind.InsertUrl);

        Assert.Equal("SPEC004 3>2", Tea.Describe(analysis));
        Assert.Equal(code.Replace(words, withUrl), TextEdit.Apply(code, insertion.Edits));
    }

    [Theory]
    [InlineData("RFC 1234 section 5.2")]
    [InlineData("PATHS#no-such-thing")]
    [InlineData("ECMA-999 1.2 Nothing")]
    [InlineData("Unlike RFC 9999 section 5.2, we keep the dots.")]
    public void Words_that_only_mention_a_spec_raise_nothing(string words)
    {
        var analysis = Fixer.Analyze(Member(words, "// 1. Check the cache\n// 2. Log it\n// 3. Hand it to the router"));

        Assert.Equal("-, -, -", Tea.StepsOf(analysis));
        Assert.Empty(analysis.Findings);
    }

    [Fact]
    public void A_section_that_the_rfc_lacks_is_a_guess() =>
        Assert.Equal("SPEC018", Tea.Describe(Fixer.Analyze(Member("RFC 9999 section 77", "// 1. Check the cache"))));

    private static Spec Numbered(Spec spec) => new(spec.Info, [spec.Anchors.First() with { SectionNumber = "5.2" }]);

    private static string Member(string words, string body) => Tea.Class($"// {words}{Tea.Method(body, anchor: null)}");
}
