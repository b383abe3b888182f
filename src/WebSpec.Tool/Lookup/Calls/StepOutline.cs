using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>Something that must hold, or be running, for a step to run.</summary>
/// <param name="Step">The number of the step that says so.</param>
/// <param name="Text">Its words.</param>
internal sealed record Condition(string Step, string Text)
{
    /// <summary>The step's text has these words, as it has neither a case's nor those of a test that failed before it.</summary>
    public bool IsQuoted { get; init; }
}

/// <summary>How the steps of a list nest, and under which conditions each runs.</summary>
internal static partial class StepOutline
{
    /// <summary>The index of the step that holds one, or -1.</summary>
    public static int ParentOf(this Algorithm algorithm, int index)
    {
        var number = algorithm.Steps[index].Number;
        var parent = number.Contains('.') ? index - 1 : -1;
        while (parent >= 0 && !number.StartsWith(algorithm.Steps[parent].Number + ".", StringComparison.Ordinal))
        {
            parent--;
        }

        return parent;
    }

    /// <summary>The conditions, loops and closures around a place in a step, outermost first.</summary>
    public static List<Condition> ConditionsAt(SpecStep step, int offset)
    {
        List<Condition> conditions = [];
        foreach (var index in PathTo(step))
        {
            var one = step.Algorithm.Steps[index];
            var earlier = EarlierSiblings(step.Algorithm, index).ToList();
            if (earlier.Prepend(one).FirstOrDefault(sibling => sibling.Branch.Length > 0) is { } first)
            {
                // One step may hold both the list for its test and the list for "Otherwise".
                if (IsOtherwise(first) && conditions is [.., { IsQuoted: true, Text: ['I', 'f', ' ', .. var failed] } parent])
                {
                    conditions[^1] = new(parent.Step, $"Unless {failed}");
                }

                conditions.Add(new(first.Number, $"Case {first.Branch.TrimEnd(':', '.')}"));
            }

            var shape = StepShape.Of(one);
            var tests = shape.IsElse ? earlier.Select(sibling => (sibling.Number, Shape: StepShape.Of(sibling))).ToList() : [];
            conditions.AddRange(tests.Take(tests.FindIndex(test => !test.Shape.IsElse) + 1).Reverse()
                .Where(test => test.Shape.Test.Length > 0).Select(test => new Condition(test.Number, $"Unless {test.Shape.Test}")));
            var own = index != step.Index ? (shape is { IsElse: true, Test: "", Action: "" } ? "" : shape.Head)
                : shape.Test.Length == 0 || offset < shape.ActionStart ? ""
                : shape.Other.Length > 0 && offset >= shape.OtherStart ? $"Unless {shape.Test}"
                : offset < shape.OtherStart || shape.Action.Length == 0 ? $"If {shape.Test}"
                : "";
            conditions.AddRange(own.Length > 0 ? [new(one.Number, own) { IsQuoted = true }] : []);
        }

        return conditions;
    }

    /// <summary>Whether a place in a step runs apart from the algorithm: in a task, in parallel, or in steps that are handed on.</summary>
    public static bool IsDeferred(SpecStep step, int offset) => PathTo(step).Any(index => index == step.Index
        ? !step.Algorithm.IsSentence && Deferring().Match(step.Step.Text) is { Success: true } own && own.Index + own.Length <= offset
        : Defers(step.Algorithm.Steps[index]));

    public static bool StartsList(Step step) => step.Branch.Length > 0 || step.Number.EndsWith(".1", StringComparison.Ordinal);

    public static bool IsOtherwise(Step first) => first.Branch.StartsWith("Otherwise", StringComparison.OrdinalIgnoreCase);

    public static bool Defers(Step step) => Deferring().IsMatch(step.Text);

    private static Stack<int> PathTo(SpecStep step)
    {
        var path = new Stack<int>();
        for (var index = step.Index; index >= 0; index = step.Algorithm.ParentOf(index))
        {
            path.Push(index);
        }

        return path;
    }

    /// <summary>The steps before one in its own list, nearest first. A switch starts a new list for each case.</summary>
    private static IEnumerable<Step> EarlierSiblings(Algorithm algorithm, int index)
    {
        var parent = algorithm.ParentOf(index);
        for (var (earlier, later) = (index - 1, algorithm.Steps[index]); earlier > parent && !StartsList(later); earlier--)
        {
            if (algorithm.ParentOf(earlier) == parent)
            {
                yield return later = algorithm.Steps[earlier];
            }
        }
    }

    [GeneratedRegex(@"\b(?:(?:en)?queu(?:e|e?ing) [^.,]*?\b(?:(?:micro)?task|steps)\b|in parallel\b|Abstract Closure\b"
        + @"|upon (?:fulfillment|rejection)"
        + @"|react(?:ing)? to\b|append the following [\w ]*steps|(?:be|to|are|being) (?:the following|these|an algorithm|the algorithm)\b"
        + @"(?! (?:are|is|conditions?)\b)(?<!(?:according to|switching on) the following))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Deferring();
}
