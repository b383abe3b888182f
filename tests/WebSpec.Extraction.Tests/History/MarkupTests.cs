using System.Text;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.History.Following;

namespace WebSpec.Extraction.Tests.History;

/// <summary>A source's steps must read as its rendered page would, with the same marks.</summary>
public sealed class MarkupTests
{
    private const string Markdown = "<pre class=metadata>\nShortname: tea\nMarkup Shorthands: markdown yes\n</pre>\n";

    [Fact]
    public void Ecmarkup_has_variables_values_productions_and_nested_lists() => Assert.Equal(
        [
            "sec-brew 1 Let |leaf| be ? {Pick}(|pot|.`[[Leaves]]`, `\"*green*\"`).",
            "sec-brew 2 If {Kettleopt} is `cold` and 2^53 > |leaf|, then",
            @"sec-brew 2.1 Return a Record with:\p `a_b`; `+0`𝔽",
            "sec-brew 3 Throw a `TypeError` exception.",
        ],
        Steps("spec.html", """
            <emu-clause id="sec-brew" type="abstract operation">
              <h1>Brew ( _pot_: a Pot ): a Cup</h1>
              <emu-alg>
                1. [id="step-pick"] Let _leaf_ be ? <emu-meta effects="user-code">Pick(_pot_.[[Leaves]], *"\*green\*"*)</emu-meta>.
                1. If |Kettle?| is ~cold~ and 2<sup>53</sup> &gt; _leaf_, then
                  1. Return a Record with:
                    * `a_b`
                    * *+0*<sub>𝔽</sub>
                <!-- 1. Stir. -->
                1. Throw a *TypeError* exception.
              </emu-alg>
              <emu-note><emu-alg>1. An example.</emu-alg></emu-note>
            </emu-clause>
            """));

    [Fact]
    public void Bikeshed_with_html_lists_keeps_backticks_and_leaves_out_notes() => Assert.Equal(
        [
            "concept-brew 1 If |pot|’s {lid} is \\``OPEN`\\`, then {throw} a `TypeError`. [POTS]",
            "concept-brew 2 {For each} |leaf|:",
            "concept-brew 2.1 Soak |leaf|.",
            "dom-pot-pour 1 Return {this}.",
            "dom-pot-heat 1 The `heat` getter steps are to return 90.",
        ],
        Steps("tea.bs", """
            <h2 id=brewing>Brewing</h2>
            <p>To <dfn id=concept-brew>brew</dfn> a <var>pot</var>:
            <ol>
             <li><p>If <var>pot</var>'s <a for=pot>lid</a> is `<code>OPEN</code>`, then
             [=exception/throw=] a {{TypeError}}. [[!POTS]]
             <p class=note>It may be hot.
             <li><p><a>For each</a> |leaf|:
              <ol><li><p>Soak |leaf|.</ol>
            </ol>
            <!--
            <h3>Old</h3>
            <p>To <dfn>stew</dfn>: <ol><li>Let <var>x</var> be 1.</ol>
            -->
            <p>The <dfn method for=Pot><code>pour(<var>cup</var>)</code></dfn> method steps are:
            <ol><li><p>Return <a>this</a>.</ol>
            <p>The <dfn attribute for=Pot><code>heat</code></dfn> getter steps are to return 90.
            """));

    [Fact]
    public void Bikeshed_with_markdown_has_lists_within_switches_and_steps_over_several_lines() => Assert.Equal(
        [
            "steep 1 Let |t| be |pot|.{[[heat]]}, {cooled} to \"`warm`\" by Wait.",
            @"steep 2 Switch on |t|:\p high: low: Stir it.",
            "steep 2.1 Perform ! {Blow}(|t|).",
            "steep 2.2 Return.",
        ],
        Steps("index.bs", Markdown + """
            Steeping {#steeping}
            ========

            <div algorithm>
             To <dfn>steep</dfn> a |pot|:

             1. Let |t| be |pot|.[=Pot/[[heat]]=], [=cool|cooled=] to
                "`warm`" by *Wait*.

                Note: Not for long.

             1. Switch on |t|:
                <dl class="switch">
                 : high
                 :: 1. Perform ! [$Blow$](|t|).
                    1. Return.
                 : low
                 :: Stir it.
                </dl>
            </div>
            """));

    [Fact]
    public void Bikeshed_may_hold_ecmarkup_algorithms() => Assert.Equal(
        ["pour 1 Set |cup|.`[[state]]` to `\"full\"`."],
        Steps("index.bs", "<h4 id=pour>Pour ( cup )</h4>\n<emu-alg>\n  1. Set _cup_.[[state]] to `\"full\"`.\n</emu-alg>\n"));

    [Fact]
    public void ReSpec_has_typed_variables_and_spaced_shorthands() => Assert.Equal(
        ["dfn-serve 1 Let |cup| be the result of {warming} the `size` of a `Cup`, as in [CUPS]."],
        Steps("index.html", """
            <script class="remove">var respecConfig = {};</script>
            <section id="serving">
              <h2>Serving</h2>
              <p>To <dfn>serve</dfn>, run these steps:</p>
              <ol>
                <li><p>Let |cup:Cup| be the result of [= warm a cup |
                  warming =] the `size` of a {{Cup}}, as in [[CUPS]].</p></li>
              </ol>
            </section>
            """));

    [Fact]
    public void Wattsi_links_by_spans_and_names_terms_by_data_x() => Assert.Equal(
        ["concept-tea-brew 1 Let |cup| be a {clean cup} with `saucer`. [CUPS]", "dom-pot-pour 1 {Brew} |pot|."],
        Steps("source", """
              <h3>Brewing tea</h3>
              <div w-nodev>
              <p>To <dfn data-x="concept-tea-brew">brew</dfn>, run these steps:</p>
              <ol>
               <li><p>Let <var>cup</var> be a <span>clean cup</span> with <code
               data-x="dom-saucer">saucer</code>.<span w-dev> Or a mug.</span> <ref>CUPS</ref></p></li>
              </ol>
              <p>The <dfn method for="Pot"><code data-x="dom-Pot-pour">pour()</code></dfn> method steps are:</p>
              <ol><li><p><span data-x="concept-tea-brew">Brew</span> <var>pot</var>.</p></li></ol>
              </div>
            """));

    [Fact]
    public void Ids_are_those_that_the_generator_makes_up()
    {
        var source = """
            <h2>Pots and pans</h2>
            <p>A pot has a <dfn for=pot oldids="old-lid">lid</dfn>.
            <pre class=idl>
            interface Pot { readonly attribute double heat; undefined pour(optional Cup cup = {}); };
            dictionary PotInit { boolean full = false; };
            </pre>
            """;

        Assert.Equal(
            ["dictdef-potinit", "dom-pot-heat", "dom-pot-pour", "dom-potinit-full", "old-lid", "pot", "pot-lid", "pots-and-pans"],
            Read("tea.bs", source).SelectMany(section => section.Ids).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Only_a_section_that_changed_is_read_again()
    {
        var file = new SourceFile("spec.html");
        var (brew, pour) = (SourceHistory.Clause("sec-brew", "Boil."), SourceHistory.Clause("sec-pour", "Tip."));
        file.Update(Encoding.UTF8.GetBytes(brew + pour + SourceHistory.Clause("sec-stir", "Stir.")));

        var (gone, come) = file.Update(Encoding.UTF8.GetBytes(pour + SourceHistory.Clause("sec-stir", "Stir twice.") + brew));

        Assert.Equal(["sec-stir"], Assert.Single(gone).Ids);
        Assert.Equal("Stir twice.", Assert.Single(come).Algorithms[0].Steps[0].Text);
    }

    [Theory]
    [InlineData("<emu-clause id=a><h1>A</h1><emu-alg>\n1. [id=\"x] _a *b `c |D[ <emu-xref href=\"#\n      9999. <ol>\n* x</emu-alg>")]
    [InlineData("<h2 id=a>A</h2><p>To <dfn>a</dfn>:<ol><li>\uE000x\uE001 [= {{ [[ <!-- <pre>")]
    [InlineData("\0\u0001\n#\n::\n1.\n</ol></ol>\n===\n")]
    public void Broken_markup_is_read_as_far_as_it_goes(string source) =>
        Assert.All(
            ["a.bs", "a.html"],
            path => Assert.Equal(source, Encoding.UTF8.GetString([.. Read(path, source).SelectMany(part => part.Bytes)])));

    private static List<SourceSection> Read(string path, string source) => new SourceFile(path).Update(Encoding.UTF8.GetBytes(source)).Come;

    private static IEnumerable<string> Steps(string path, string source) =>
        from section in Read(path, source)
        from algorithm in section.Algorithms
        from step in algorithm.Steps
        select $"{algorithm.Id} {step.Number} {StepMarkup.Encode(step)}";
}
