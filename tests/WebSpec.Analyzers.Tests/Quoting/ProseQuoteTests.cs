using WebSpec.Analyzers.Snapshots;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using static WebSpec.Analyzers.Tests.Quoting.Orders;
using static WebSpec.Testing.MadeUpRfcs;

namespace WebSpec.Analyzers.Tests.Quoting;

public class ProseQuoteTests
{
    public static TheoryData<string> Forms =>
    [
        $"// {Section2}\n// {Sugar}",
        $"// \"{Sugar}\"\n// {Section2}",
        $"// {Sugar} {Section2}",
        $"// {Section2}\n//\n// A client MUST NOT add sugar to an order\n// before the server has confirmed it.",
        $"// {Section2}\n// Checked early, to spare the kitchen.\n// {Sugar} We queue the sugar until then.",
        $"// {Section2}\n// As the RFC has it: \"{Sugar}\" Hence the flag.",
        $"// {Section2}\n// A client MUST NOT add sugar ... before the server has confirmed it.",
        $"// {Section2}\n// \"MUST NOT add sugar to an order before the server has confirmed it\"",
        $"// {Section2}\n// > {Sugar}",
        $"/*\n * {Section2}\n * {Sugar}\n */",
        $"/// <summary>See <see href=\"{Section2}\"/>.</summary>\n/// <remarks>{Sugar.Replace("sugar", "<c>sugar</c>")}</remarks>",
        $"/// <summary>{Sugar.Replace("sugar", "<paramref name=\"sugar\"/>")}</summary>\n/// <seealso href=\"{Section2}\"/>",
        $"//= {Section2}\n//= type=test\n//# A client MUST\u00A0NOT add sugar to an order before the\n//# server has confirmed it.",
        $"// RFC 9999, Section 2: {Sugar}",
        $"// RFC 9999: {Sugar}",
        $"// {Url}\n// {Sugar}",
        $"// {Url}#section-2-3\n// {Sugar}",
        $"// {Url}#name-orders\n// {Sugar}",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Each_form_is_a_quote_and_a_changed_party_in_it_is_a_warning(string comment)
    {
        Assert.Equal("quoted", Outcome(comment));
        Assert.Equal("changed SPEC019", Outcome(comment.Replace("server has", "client has")));
    }

    [Theory]
    [InlineData(Sugar, "MUST NOT", "MAY", "'MUST NOT' where the comment says 'MAY'")]
    [InlineData(Sugar, "MUST NOT", "MUST", "'MUST NOT' where the comment says 'MUST'")]
    [InlineData(Sugar, "before", "after", "'before' where the comment says 'after'")]
    [InlineData(Sugar, "A client", "Servers", "'A client' where the comment says 'Servers'")]
    [InlineData(Milk, "SHOULD", "MUST", "'SHOULD' where the comment says 'MUST'")]
    [InlineData(Milk, "is not", "is", "'is not' where the comment says 'is'")]
    [InlineData(Size, "6", "8", "'6' where the comment says '8'")]
    [InlineData(Size, "CUP_SIZE_ERROR", "POT_ERROR", "'CUP_SIZE_ERROR' where the comment says 'POT_ERROR'")]
    [InlineData(Size, "An ORDER", "A SPILL", "'An ORDER' where the comment says 'A SPILL'")]
    public void A_change_of_meaning_is_named_and_fixed_only_by_choice(string sentence, string old, string now, string says)
    {
        var (right, wrong) = (Above($"// {Section2}\n// {sentence}"), Above($"// {Section2}\n// {sentence.Replace(old, now)}"));
        var finding = Assert.Single(Orders.Fixing.Analyze(wrong).Findings);

        Assert.Equal($"This quote differs from RFC9999 section 2: the spec says {says} (undated spec)", finding.Message);
        Assert.Equal((Rule.ChangedQuote, Confidence.Supported, sentence), (finding.Rule, finding.Confidence, finding.ExpectedText));
        Assert.Equal(wrong, Orders.Fixing.All(wrong));
        Assert.Equal(right, Orders.Fixing.Unsafe.All(wrong));
    }

    [Theory]
    [InlineData("ErrorCode.CupSizeError", "changed SPEC018")]
    [InlineData("ErrorCode.PotError", "changed SPEC019")]
    public void The_codes_name_for_a_constant_is_no_warning(string name, string outcome) =>
        Assert.Equal(outcome, Outcome($"// {Section2}\n// {Size.Replace("CUP_SIZE_ERROR", name)}"));

    [Fact]
    public void A_fix_keeps_line_breaks_tags_and_remarks()
    {
        const string Comment =
            $"/// {Section2}\n/// A client <b>SHOULD</b>\n/// NOT add sugar to an order after the server has confirmed it. Ours waits.";

        Assert.Equal(Above(Comment.Replace("SHOULD", "MUST").Replace("after", "before")), Orders.Fixing.Unsafe.All(Above(Comment)));
    }

    [Fact]
    public void A_finding_is_on_the_first_line_of_a_quote_of_several_sentences()
    {
        var code = Above($"// {Section2}\n// Our own remark.\n// {Sugar}\n// {Milk.Replace("SHOULD", "MAY")}");

        Assert.Equal(code.IndexOf(Sugar, StringComparison.Ordinal), Assert.Single(Orders.Fixing.Analyze(code).Findings).Range.Start);
    }

    [Theory]
    [InlineData("2", "An ORDER frame with a length other than a multiple of six octets "
        + "MUST be treated as a connection error of type CupSizeError.", "quoted")]
    [InlineData("2", "The server SHOULD warm the milk (we use the steam wand) when the order is not marked as iced.", "quoted")]
    [InlineData("2", "A client SHALL NOT add any sugar to an order before the server has confirmed it.", "reworded")]
    [InlineData("2", "A client can't add sugar to an order before the server has confirmed it.", "reworded")]
    [InlineData("2", "A client should not add sugar to an order before the server has confirmed it.", "changed SPEC018")]
    [InlineData("2", "A client MAY add sugar to an order after the server has confirmed it.", "changed SPEC018")]
    [InlineData("2", "We never add sugar to an order after the server has confirmed it.", "reworded")]
    [InlineData("4", "An endpoint that detects a connection error SHOULD send a SPILL frame with the code 0x2.", "quoted")]
    [InlineData("2.1", "A client that wants a refill MUST do all of the following:\n"
        + "// * return the empty cup to the counter, and\n// * name the blend that was in the cup.", "quoted")]
    [InlineData("2.1", "A client that wants a refill MUST do all of the following: "
        + "return the empty cup to the counter, and name the blend that was in the cup.", "quoted")]
    public void What_changes_no_meaning_is_no_warning(string section, string text, string outcome) =>
        Assert.Equal(outcome, Outcome($"// {Url}#section-{section}\n// {text}"));

    [Theory]
    [InlineData("Sugar has to wait until the order is confirmed.")]
    [InlineData("The client MAY add sugar later, so we MUST keep the order open.")]
    [InlineData("We do not warm the milk when the kitchen is closed.")]
    [InlineData("Frames that our own parser cannot follow at all MUST be treated as a connection error of type POT_ERROR.")]
    [InlineData("If the cup is cracked, the server SHOULD warm the milk in a jug and not in the cup.")]
    public void Own_words_are_silent(string text) => Assert.Empty(Analyze($"// {Section2}\n// {text}").Findings);

    [Fact]
    public void A_quote_in_a_body_belongs_to_the_members_url_and_one_in_a_string_to_none()
    {
        var changed = Sugar.Replace("MUST NOT", "MAY");

        Assert.Equal("changed SPEC019", InBody($"if (true) {{\n// {changed}\n}}"));
        Assert.Equal("quoted", InBody($"// {Plain}"));
        Assert.Equal("", InBody($"var text = @\"\n// {changed}\n\";"));

        static string InBody(string body) => Outcome(Orders.Fixing.Analyze(Tea.Class($"// {Section2}\nvoid M() {{\n{body}\n}}")));
    }

    [Fact]
    public void A_requirement_with_no_url_of_its_own_is_counted_and_at_most_a_guess()
    {
        Assert.Equal("quoted", Outcome($"// {Section2}\nint a;\n// {Idle}"));
        Assert.Equal("changed SPEC018", Outcome($"// {Section2}\nint a;\n// {Idle.Replace("MAY", "MUST")}"));
    }

    [Fact]
    public void A_sentence_of_another_section_has_that_link_as_its_fix()
    {
        var code = Above($"// https://datatracker.ietf.org/doc/html/rfc9999#section-2\n// {Idle}");
        var finding = Assert.Single(Orders.Fixing.Analyze(code).Findings);

        Assert.Equal((Rule.WrongUrl, Confidence.Proven), (finding.Rule, finding.Confidence));
        Assert.Contains("stands in RFC9999 section 3, not in RFC9999 section 2", finding.Message);
        Assert.Equal(code, Orders.Fixing.All(code));
        Assert.Equal(code.Replace("section-2", "section-3"), Orders.Fixing.Unsafe.All(code));
    }

    [Theory]
    [InlineData($"// {Section2}\n// A client that wants a refill MUST do all of the following:")]
    [InlineData($"// {Section2}\n// {Sugar} {Idle}")]
    [InlineData($"// {Section2}\n// {Url}#section-3\n// {Idle}")]
    [InlineData($"// {Section2}\n// Section 3 adds: {Idle}")]
    [InlineData($"// {Idle}\n// See also {Section2}")]
    [InlineData(
        $"// {Section2}\n// This queue keeps each order until the kitchen has room for it, and hands them over one at a time, so that\n"
        + $"// no cup is ever filled twice, whatever the clients do.\n// {Idle}")]
    [InlineData($"// {Idle}\n// [orders]: {Section2}")]
    [InlineData($"// {Idle}\n// .. _`Orders`: {Section2}")]
    [InlineData($"// 2 Orders, {Section2}\n//\n// {Idle}")]
    public void A_url_that_has_another_purpose_is_not_called_wrong(string comment) => Assert.Equal("quoted", Outcome(comment));

    [Theory]
    [InlineData("MAY", "MUST", "changed SPEC014 SPEC019")]
    [InlineData("a connection", "a stream", "changed SPEC018")]
    [InlineData("an hour", "a whole hour", "reworded SPEC018")]
    public void A_sentence_of_another_section_is_a_guess_once_more_than_its_keyword_differs(string old, string now, string outcome) =>
        Assert.Equal(outcome, Outcome($"// {Section2}\n// {Idle.Replace(old, now)}"));

    [Theory]
    [InlineData("as described in Section 4", "quoted")]
    [InlineData("with an error (Section 4)", "quoted SPEC014")]
    public void A_url_may_follow_up_where_the_quote_sends_its_reader(string reference, string outcome)
    {
        var sentence = $"A server MUST refuse an order for a blend that it lacks {reference}.";
        var library = SpecLibrary.Of(Parse(9999, $"2 Orders\n{sentence}\n4 Errors\n{Idle}"));

        Assert.Equal(outcome, Outcome(Tea.Analyze(Above($"// {sentence}\n// {Url}#section-4"), library: library)));
    }

    [Fact]
    public void A_changed_keyword_is_not_hidden_by_a_longer_sentence_elsewhere()
    {
        var changed = Milk.Replace("SHOULD", "MUST");
        var library = SpecLibrary.Of(Parse(9999, $"2 Orders\n{Milk}\n3 Cocoa\n{changed.Replace("milk when", "milk and add foam when")}"));

        Assert.Equal("changed SPEC019", Outcome(Tea.Analyze(Above($"// {Section2}\n// {changed}"), library: library)));
    }

    [Fact]
    public void One_of_several_urls_is_only_suspected() =>
        Assert.Equal("quoted SPEC018", Outcome($"// {Url}#section-4\n// {Section2}\n// {Idle}"));

    [Theory]
    [InlineData("is kept", "on", "quoted SPEC014")]
    [InlineData("is kept", "upon", "reworded")]
    [InlineData("must stay", "upon", "reworded SPEC018")]
    public void A_note_that_is_not_held_may_say_nearly_what_another_section_does(string verb, string place, string outcome)
    {
        var sentence = $"The lid {verb} on the pot for as long as the leaves are steeping in the water that was poured over them.";
        Anchor[] sections = [new("pots", AnchorKind.Section), new("lids", AnchorKind.Section) { Prose = sentence }];
        var code = Above($"// {Tea.Url}pots\n// {sentence.Replace(" on ", $" {place} ")}");

        Assert.Equal(outcome, Outcome(Tea.Analyze(code, library: SpecLibrary.Of(new Spec(Tea.Info, sections)))));
    }

    [Theory]
    [InlineData("The REFILL frame carries the name of the blend that was in the cup.", "changed SPEC018")]
    [InlineData("The REFILL frame MUST carry the name of the blend that was in the cup.", "changed SPEC019")]
    public void Another_name_in_a_description_may_be_the_authors_own_thing(string sentence, string outcome)
    {
        var library = SpecLibrary.Of(Parse(9999, $"2 Orders\n{sentence}"));

        Assert.Equal(outcome, Outcome(Tea.Analyze(Above($"// {Section2}\n// {sentence.Replace("REFILL", "TOPUP")}"), library: library)));
    }

    [Fact]
    public void A_true_quote_stays_with_its_section_although_its_label_is_in_a_like_sentence()
    {
        const string Bits = "two bits of the first octet contain the size of the cup, encoded as a number.";
        var library =
            SpecLibrary.Of(Parse(9999, $"2 Orders\nCup Size:\n\nThe {Bits}\n3 Refills\nWhere there is a Cup Size field, the {Bits}"));

        Assert.Equal("quoted", Outcome(Tea.Analyze(Above($"// {Section2}\n// Cup Size: The {Bits}"), library: library)));
    }

    [Fact]
    public void Settings_turn_the_check_off()
    {
        var code = Above($"// {Section2}\n// {Sugar.Replace("MUST NOT", "MAY")}");

        Assert.Equal("", Outcome(Tea.Analyze(code, Settings.Default with { StepText = StepTextMode.Off }, Library)));
        Assert.Equal("", Outcome(Tea.Analyze(code, Settings.Default with { IgnoredSpecs = ["RFC9999"] }, Library)));
    }

    [Theory]
    [InlineData("// 1. If basket is empty, then return 0.", false)]
    [InlineData("// Fast path.", false)]
    [InlineData("// This is the way in which a basket is emptied.", true)]
    public void Prose_is_loaded_only_for_a_comment_that_reads_as_a_sentence(string body, bool isLoaded)
    {
        var library = SpecBundle.Open(BundledSpecs.OpenPart);

        Tea.Analyze(Tea.Class($"// 2.1 Loading, {SampleSpec.Url}#load\nvoid M() {{\n{body}\n}}"), library: library);

        Assert.Equal(isLoaded, library.Find("LAUNDRY")!.Spec.IsTextLoaded);
    }

    [Fact]
    public void Any_jumble_of_quotes_and_markup_is_read_and_fixed_without_touching_code()
    {
        var random = new Random(1);
        string[] parts =
        [
            .. $"{Size} {Sugar} {Milk}".Split(' ').Chunk(5).Select(words => string.Join(' ', words)), Sugar.Replace("NOT ", ""), Milk,
            Section2, "\n/// ", "\n//= ",
            "\n//# ", "\n// - ", "...", "\"", "(", ")", "([", "<c>", "<see cref=\"", "/>", "<ol><li>", "</li>", "TODO:", "type=",
        ];
        var quotes = 0;
        for (var round = 0; round < 400; round++)
        {
            var code = Above($"/// {Section2}\n/// {string.Join(' ', random.GetItems(parts, random.Next(14)))}");
            quotes += Orders.Fixing.Analyze(code).Quotes.All.Count;
            Assert.Equal(Fixes.Fixing.TokensOf(code), Fixes.Fixing.TokensOf(Orders.Fixing.Unsafe.Run(code).Text));
        }

        Assert.InRange(quotes, 50, 2000);
    }
}
