using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.Tests.Reading;

public sealed class OwnershipTests
{
    private const string List = "<ol><li>Return tea.</ol>";

    [Fact]
    public void A_list_that_is_never_closed_does_not_take_the_sections_after_it()
    {
        var spec = Tea.Bikeshed($"<dl><dt>Pot<dd><p>Round.<h2 id=next><span class=secno>2. </span>Next</h2><p>Run these steps:{List}");

        Assert.Equal(["1 Return tea."], spec.StepsAt("next"));
        Assert.Equal("Pot\n\nRound.", spec.At("making").Prose.Trim());
    }

    [Theory]
    [InlineData("<p>To <dfn id=a>brew</dfn>, given a <dfn id=b>pot</dfn>:", "a")]
    [InlineData("<div class=algorithm>To <dfn id=a>brew</dfn>:<p>A <dfn id=b>pot</dfn> is round.</p>", "a")]
    [InlineData("<p>A cup has a <dfn id=b>rim</dfn>. To <dfn id=a>brew</dfn>:", "a")]
    [InlineData("<p>To <dfn id=a>brew</dfn> or <dfn id=b>steep</dfn> leaves:", "a b")]
    [InlineData("<p><dfn id=a>Brew</dfn> makes tea.<p class=note>Slowly.<p>It performs the following steps:", "a")]
    [InlineData("<p>The rules to <dfn id=a>brew</dfn> are as follows.<p>They may fail.", "a")]
    [InlineData("<p>A pot has a <dfn id=a>lid</dfn>.<p>When a pot is dropped, run these steps:", "")]
    [InlineData("<p>Pots have a <dfn id=a>lid</dfn>.<p>Their serialization steps are:", "")]
    [InlineData("<p>Pots have a <dfn id=a>lid</dfn>.<p>The following attribute change steps are used:", "")]
    [InlineData("<p>The steps take an <dfn id=a>order</dfn> of:<ul><li>size</ul><p>The waiter's steps are:", "")]
    [InlineData("<p>To <dfn id=a>brew</dfn>, wait.<h3 id=next>Next</h3><p>It performs the following steps:", "")]
    [InlineData("<p>The <dfn id=a>fill steps</dfn> vary.<h3 id=next>Cups</h3><p>The <a href=#a>fill steps</a> are as follows:", "")]
    public void A_list_goes_only_to_the_terms_that_it_defines(string introduction, string owners)
    {
        var spec = Tea.Read($"<h2 id=making>Making</h2>{introduction}{List}</body>");

        var terms = spec.Anchors
            .Where(anchor => anchor.Kind == AnchorKind.Definition && spec.AlgorithmsOf(anchor).Any(list => !list.IsSentence));
        Assert.Equal(owners, string.Join(' ', terms.Select(anchor => anchor.Id)));
        Assert.Equal(["1 Return tea."], spec.StepsAt(spec.FindAnchor("next")?.Id ?? "making"));
    }

    [Theory]
    [InlineData("<div class=example><p>Run these steps:" + List + "</div>")]
    [InlineData("<ol class=toc><li><a href=#making>Return tea</a></ol>")]
    [InlineData("<p>Tea comes in two kinds:<ol><li>Green.<li>Black.</ol>")]
    public void Other_numbered_lists_are_no_algorithms(string body) => Assert.Empty(Tea.Bikeshed(body).ListsAt("making"));

    [Fact]
    public void A_method_is_found_from_every_anchor_that_people_cite()
    {
        var spec = Tea.Bikeshed($"""
            <pre class=idl>interface <dfn id=pot data-dfn-type=interface>Pot</dfn> {"{"}
              <a href=#pot id=ref-for-pot>Pot</a> <a href=#dom-pot-pour id=ref-for-dom-pot-pour>pour</a>();
            {"}"};</pre>
            <dl class=domintro><dt>pot.<a href=#dom-pot-pour id=summary>pour()</a><dd>Pours.</dl>
            <div class=algorithm id=box><p id=opening>
            The <dfn id=dom-pot-pour data-dfn-type=method data-dfn-for=Pot><span id=dom-pot-tip></span>
            <code>pour()</code></dfn> method steps are:{List}</div>
            """);

        string[] ids = ["dom-pot-pour", "ref-for-dom-pot-pour", "dom-pot-tip", "making", "box", "opening", "summary"];
        Assert.All(ids, id => Assert.Equal(["1 Return tea."], spec.StepsAt(id)));
        Assert.Equal(AnchorKind.Plain, spec.At("ref-for-pot").Kind);
        Assert.Equal(("Pot.pour()", "Pot pour();"), (spec.At("dom-pot-pour").Title, spec.At("dom-pot-pour").Idl));
        Assert.Equal("interface Pot {\n  Pot pour();\n};", spec.At("pot").Idl);
    }

    [Fact]
    public void A_member_that_only_the_IDL_defines_gets_the_steps_that_link_to_it()
    {
        var spec = Tea.Bikeshed($"""
            <pre class=idl>undefined <dfn id=dom-pot-pour data-dfn-type=method>pour</dfn>();</pre>
            <h3 id=methods>Methods</h3><p>When <a href=#dom-pot-pour><code>pour()</code></a> is called, run these steps:{List}
            """);

        Assert.Equal(["1 Return tea."], spec.StepsAt("dom-pot-pour"));
    }

    [Fact]
    public void A_heading_over_several_algorithms_stands_for_none()
    {
        var spec = Tea.Bikeshed($"<p>To <dfn id=a>brew</dfn>:{List}<p>To <dfn id=b>pour</dfn>:{List}");

        Assert.Empty(spec.ListsAt("making"));
    }

    [Theory]
    [InlineData("<p>The <a href=#dom-pot-heat>heat</a> setter steps are:")]
    [InlineData("<p>The <code>heat</code> setter steps are:")]
    [InlineData("</div><div data-algorithm><p>On setting, run these steps:")]
    [InlineData(" Its setter steps are:")]
    public void Getter_and_setter_stand_at_one_anchor(string setter)
    {
        var spec = Tea.Bikeshed($"""
            <div data-algorithm>
            <p>The <dfn id=dom-pot-heat data-dfn-type=attribute>heat</dfn> getter steps are to return 90.{setter}{List}</div>
            """);

        Assert.Equal(["[getter] 1 The heat getter steps are to return 90.", "[setter] 1 Return tea."], spec.StepsAt("dom-pot-heat"));
        Assert.Equal([true, false], spec.ListsAt("dom-pot-heat").Select(list => list.IsSentence));
    }

    [Fact]
    public void A_member_that_shares_a_getter_does_not_get_the_setter()
    {
        var spec = Tea.Bikeshed($"""
            <p>The <dfn id=heat data-dfn-type=attribute>heat</dfn> getter steps and the <dfn id=read data-dfn-type=method>read()</dfn>
            method steps are to return 90.<p>The <a href=#heat>heat</a> setter steps are:{List}
            """);

        Assert.True(Assert.Single(spec.ListsAt("read")).IsSentence);
    }

    [Fact]
    public void Overloads_are_told_apart_by_their_introductions()
    {
        var spec = Tea.Bikeshed($"""
            <p>The <dfn id=pour data-dfn-type=method>pour()</dfn> method steps are:{List}
            <p>The <a href=#pour>pour(cup)</a> method steps are:<ol><li>Fill cup.</ol>
            """);

        Assert.Equal(
            ["[The pour() method steps are] 1 Return tea.", "[The pour(cup) method steps are] 1 Fill cup."],
            spec.StepsAt("pour"));
    }

    [Fact]
    public void A_state_has_its_steps_within_the_machine_and_at_its_own_anchor()
    {
        var spec = Tea.Bikeshed("""
            <p>To <dfn id=brew>brew</dfn>:<ol><li id=step-switch>Switch on state:<dl class=switch>
            <dt><dfn id=cold>cold state</dfn><dd><ol><li>Heat.<li>Wait.</ol>
            <dt><dfn id=hot>hot state</dfn><dd><ol><li>Pour.</ol><dt>Otherwise<dd>Fail.</dl>
            <li>Either:<ul><li>If thirsty:<ol><li>Drink.</ol></ul></ol>
            """);

        Assert.Equal(
            [
                "1 Switch on state: cold state: hot state: Otherwise: Fail. | 1.1 (cold state) Heat. | 1.2 Wait. | 1.1 (hot state) Pour."
                + " | 2 Either: If thirsty: | 2.1 (If thirsty) Drink.",
            ],
            spec.StepsAt("brew"));
        Assert.Equal(["1 Heat. | 2 Wait."], spec.StepsAt("cold"));
        Assert.Equal((AnchorKind.Step, "step-switch"), (spec.At("step-switch").Kind, spec.ListsAt("step-switch")[0].Steps[0].Id));
    }

    [Fact]
    public void A_section_that_is_a_switch_has_a_list_for_each_branch()
    {
        var spec = Tea.Bikeshed(
            $"<p>Take the next leaf:<dl class=switch><dt>Green<dt>White<dd>Skip it.<dt>Black<dd><p>Run these steps:{List}</dl>");

        Assert.Equal(["[Green, White] 1 Skip it.", "[Black] 1 Return tea."], spec.StepsAt("making"));
    }

    [Fact]
    public void An_operation_in_a_definition_list_has_its_own_steps()
    {
        var spec = Tea.Bikeshed(
            $"<dl><dt id=brew>Brew<dd>{List}<dt><dfn id=pour data-dfn-type=method>pour()</dfn><dd>Returns nothing.</dl>");

        Assert.Equal(["1 Return tea."], spec.StepsAt("brew"));
        Assert.Equal(["1 Returns nothing."], spec.StepsAt("pour"));
    }
}
