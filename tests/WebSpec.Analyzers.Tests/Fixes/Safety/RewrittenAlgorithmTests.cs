using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Findings;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Fixes.Safety;

/// <summary>Comments that were copied before the editors rearranged an algorithm.</summary>
public class RewrittenAlgorithmTests
{
    [Fact]
    public void What_is_left_of_a_rewritten_algorithm_is_not_renumbered()
    {
        const string Body = "// 1. Let straw be a bent paper straw.\n// 2. Let ice be ? Freeze(puddle).\n"
            + "// 3. Let lemon be ? Slice(fruit).\n// 4. Stir the pot with a long silver spoon.\n// 5. Let mint be ? Pluck(hedge).";
        var fixing = Fixing.Of("1 Warm the pot.\n2 Stir the pot with a long silver spoon.");

        Assert.Equal(Body, fixing.Body(Body));
        Assert.Contains(fixing.Run(Tea.Class(Tea.Method(Body))).Held, held => held.Hazard.Name == "mostly-rewritten");
    }

    [Fact]
    public void A_step_that_went_up_past_others_is_still_found()
    {
        var fixing = Fixing.Of("1 Perform ? Inspect(|teapot|).\n2 Let |leaves| be ? Sift(|teapot|, |sieve|, |tin|).\n"
            + "3 Let |lid| be |teapot|.[[Lid]].\n4 Assert: |lid| is clean.\n5 Let |brew| be ? Steep(|leaves|).");
        var body = "// 2. Let lid be P.[[Lid]].\n// 3. If lid is null, throw a TypeError exception.\n// 4. Assert: lid is clean.\n"
            + "// 5. Let leaves be ? Sift(P, S, T).\n// 6. Let brew be ? Steep(leaves).";

        Assert.Contains("SPEC004 5>2", Tea.Describe(fixing.Analyze(Tea.Class(Tea.Method(body)))));
    }

    [Fact]
    public void Two_variables_that_changed_names_are_a_rewording() => Assert.Equal("SPEC007 1, SPEC007 2", Tea.Describe(
        Fixing.Of("1 Let |teaName| be ? ToTeaName(|name|).\n2 Return ? |caddy|.[[Find]](|teaName|).").Analyze(
            Tea.Class(Tea.Method("// 1. Let name be ? ToTeaName(teaName).\n// 2. Return ? caddy.[[Find]](name).")))));

    [Fact]
    public void A_hoisted_condition_is_not_written_while_its_substep_has_it()
    {
        var text = Fixing.Of("1 Warm the pot.\n2 If |lid| is not undefined and |lid|.[[Cracked]] is false, then\n"
            + "2.1 If IsChina(|lid|) is true and |lid|.[[Glazed]] is true, polish it.\n3 Serve.").Body(
            "// 1. Warm the pot.\n// 2. If lid is not undefined, then\n"
            + "// 2.1. If IsChina(lid) is true and lid.[[Cracked]] is false and lid.[[Glazed]] is true, polish it.\n// 3. Serve.");

        Assert.Equal(2, text.Split("[[Cracked]]").Length);
    }

    [Fact]
    public void An_algorithm_whose_every_step_is_quoted_is_offered_beside_a_longer_one()
    {
        const string Open = "1 Let |maker| be the owner of the nearest tea urn.\n";
        const string Cup = "Let |cupHolder| be ? NewCupHolder(|maker|).\n";
        const string Spill = "Perform ? Call(|cupHolder|.[[Spill]], undefined, « |reason| »).\n";
        const string Give = "Return |cupHolder|.[[Saucer]].\n";
        const string Check = "2 If |maker| is not a licensed brewer, throw a TypeError exception.\n";
        var spec = MadeUpSpec.Parse(Tea.Info, $"#spill\n{Open}2 {Cup}3 {Spill}4 {Give}"
            + $"#try\n{Open}{Check}3 {Cup}4 Taste it.\n5 If it is bitter, then\n5.1 {Spill}6 Else,\n6.1 Drink it.\n7 {Give}");
        var body = $"// {Open}// {Check}// 3 {Cup}// 4 {Spill}// 5 {Give}".Replace("|", "").Replace("reason", "r");
        var code = Tea.Class(Tea.Method(System.Text.RegularExpressions.Regex.Replace(body, @"// (\d) ", "// $1. "), anchor: null));
        var fixing = new Fixing { Library = SpecLibrary.Of(spec) };

        var finding = Assert.Single(fixing.Analyze(code).Findings, one => one.Rule == Rule.MissingUrl);

        Assert.Contains(Tea.Url + "spill", finding.Message);
        Assert.Equal(code, fixing.All(code));
    }
}
