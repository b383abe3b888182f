using WebSpec.Core.Snapshots;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Tests.Calls;

public class WholeSpecTests
{
    [RealSpecsTheory]
    [InlineData("DOM")]
    [InlineData("FETCH")]
    [InlineData("ECMA-402")]
    public void Nearly_every_linked_term_gets_its_address_and_every_algorithm_its_chart(string name)
    {
        var (spec, table) = (ToolSpecs.Bundled.Find(name)!.Spec, new CallTable(ToolSpecs.Bundled));
        var (terms, linked) = (0, 0);
        foreach (var algorithm in spec.Anchors.SelectMany(anchor => anchor.Algorithms))
        {
            var (links, flow) = (table.In(spec, algorithm).ToLookup(link => link.From.Index), new FlowBuilder());
            flow.Add(algorithm, name);
            Assert.All(flow.Edges, edge => Assert.InRange(edge.To, 1, flow.Nodes.Count - 1));
            foreach (var step in SpecStep.AllOf(spec, algorithm))
            {
                var own = step.Step.Marks.Where(mark => mark.Kind == MarkKind.Term).ToList();
                terms += own.Count;
                linked += own.Count(mark => links[step.Index].Any(link => link.Range.Contains(mark.Start)));
                Assert.All(StepEffects.Of(step), effect => Assert.InRange(effect.Range.End, 1, step.Step.Text.Length));
                Assert.All(StepOutline.ConditionsAt(step, step.Step.Text.Length), condition => Assert.NotEmpty(condition.Text));
            }
        }

        Assert.True(linked >= 0.95 * terms && terms > 0, $"{name}: {linked} of {terms}");
    }
}
