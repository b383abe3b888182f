using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.Tests.Reading;

/// <summary>What the oracle cannot see, checked on the real specs by their structure.</summary>
public sealed class RealSpecTests
{
    private const string Html = "https://html.spec.whatwg.org/multipage/";
    private const string Url = "https://url.spec.whatwg.org/";
    private const string Dom = "https://dom.spec.whatwg.org/";
    private const string Ecma262 = "https://tc39.es/ecma262/";
    private const string WebCrypto = "https://w3c.github.io/webcrypto/";

    [RealSpecsTheory]
    [InlineData(Dom, "ref-for-dom-event-composedpath①", "dom-event-composedpath")]
    [InlineData(Dom, "ref-for-dom-event-composedpath", "dom-event-composedpath")]
    [InlineData(Html, "prepare-a-script", "prepare-the-script-element")]
    [InlineData(Html, "dom-parsing-and-serialization:dom-element-gethtml", "dom-element-gethtml")]
    [InlineData(Ecma262, "sec-abstract-equality-comparison", "sec-islooselyequal")]
    [InlineData(WebCrypto, "SubtleCrypto-method-encrypt", "dfn-SubtleCrypto-method-encrypt")]
    [InlineData(WebCrypto, "idl-def-crypto-randomuuid", "dfn-Crypto-method-randomUUID")]
    [InlineData("https://www.w3.org/TR/webdriver2/", "dfn-navigate-to", "navigate-to")]
    [InlineData("https://httpwg.org/specs/rfc9651.html", "rfc.section.4.1.1", "ser-list")]
    public void Another_anchor_leads_to_the_same_steps(string url, string cited, string owner) =>
        Assert.Equal([owner], RealSpecs.At(url).ListsAt(cited).Select(list => list.AnchorId).Distinct());

    [RealSpecsTheory]
    [InlineData(Ecma262, "sec-static-semantics-boundnames")]
    [InlineData(Html, "parsing-main-inbody")]
    [InlineData(Html, "tag-open-state")]
    [InlineData(Dom, "locate-a-namespace")]
    public void Productions_and_branches_each_have_a_labelled_list(string url, string id)
    {
        var lists = RealSpecs.At(url).ListsAt(id);

        Assert.InRange(lists.Count, 5, 200);
        Assert.All(lists, list => Assert.NotEmpty(list.Label));
    }

    [RealSpecsTheory("spec-history")]
    [InlineData(null)]
    [InlineData("older")]
    public void Each_state_of_the_URL_parser_has_the_steps_of_its_branch(string? history)
    {
        var spec = RealSpecs.At(Url, history);
        var branches = spec.ListsAt("concept-basic-url-parser").Single().Steps.Where(step => step.Branch.Length > 0).ToList();
        var states = spec.Anchors
            .Where(anchor => anchor.Kind == AnchorKind.Definition && anchor.Id.EndsWith("-state", StringComparison.Ordinal));

        Assert.InRange(states.Count(), 20, 22);
        Assert.All(states, state => Assert.Contains(
            branches,
            branch => branch.Branch.Contains(state.Title, StringComparison.Ordinal) && branch.Text == FirstText(state)));
        Assert.Equal([("getter", true), ("setter", false)], spec.ListsAt("dom-url-href").Select(list => (list.Label, list.IsSentence)));

        string FirstText(Anchor state) => spec.AlgorithmsOf(state).Single().Steps[0].Text;
    }

    [RealSpecsFact]
    public void A_Web_Crypto_operation_numbers_each_format_from_one()
    {
        var steps = RealSpecs.At(WebCrypto).ListsAt("rsa-pss-operations-import-key").Single().Steps;

        Assert.Equal(3, steps.Count(step => step is { Number: "2.1", Branch.Length: > 0 }));
    }

    [RealSpecsTheory("spec-history")]
    [InlineData(null)]
    [InlineData("newer")]
    public void Both_kinds_of_Wattsi_markup_give_a_getter_and_the_branches_of_its_setter(string? history)
    {
        var lists = RealSpecs.At(Html, history).ListsAt("document.title");

        Assert.Equal(["getter", "setter", "setter", "setter"], lists.Select(list => list.Label.Split(' ')[0]));
        Assert.Equal(4, lists[0].Steps.Count);
    }

    [RealSpecsTheory("spec-history")]
    [InlineData(Html, null)]
    [InlineData(Html, "newer")]
    [InlineData(Ecma262, null)]
    [InlineData(WebCrypto, null)]
    [InlineData(Dom, "older")]
    [InlineData("https://streams.spec.whatwg.org/", "older")]
    [InlineData("https://tc39.es/ecma402/", "older")]
    public void Steps_are_tidy_and_every_reference_resolves(string url, string? history)
    {
        var spec = RealSpecs.At(url, history);
        var steps = spec.Anchors.SelectMany(anchor => anchor.Algorithms).SelectMany(list => list.Steps).ToList();

        Assert.InRange(steps.Count, 500, 50_000);
        Assert.All(steps, step =>
        {
            Assert.DoesNotMatch(@"^\s|\s$|\s\s|[\n\u00A0✔]|MDN", step.Text);
            Assert.All(step.Marks.Zip(step.Marks.Skip(1)), pair => Assert.True(pair.First.Start + pair.First.Length <= pair.Second.Start));
        });
        Assert.All(spec.Anchors.SelectMany(anchor => anchor.StepsFrom), id => Assert.NotEmpty(spec.At(id).Algorithms));
        Assert.All(
            spec.Anchors.Select(anchor => anchor.ParentId).OfType<string>(),
            id => Assert.Equal(AnchorKind.Section, spec.At(id).Kind));
    }
}
