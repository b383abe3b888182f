using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Lookup.Calls;

internal enum FlowKind
{
    Start,
    Step,
    Branch,
    Loop,
    Return,
    Throw,
    End,
}

/// <summary>One box of a flow chart. A step with a test has one for the test, and one for each thing that it then does.</summary>
internal sealed record FlowNode(FlowKind Kind, string Step, string Text);

/// <summary>An arrow between two boxes, by their numbers. One that is deferred leads to steps that run later, or in parallel.</summary>
internal sealed record FlowEdge(int From, int To, string Label, bool IsDeferred);

/// <summary>Works out which step may follow which.</summary>
internal sealed partial class FlowBuilder
{
    private readonly List<(Exit From, string Label)> _jumps = [];
    private readonly List<(string Label, string Step, int Node)> _entries = [];
    private Algorithm _algorithm = new("", "", []);
    private ILookup<int, int> _children = Array.Empty<int>().ToLookup(index => index);

    public List<FlowNode> Nodes { get; } = [];

    public List<FlowEdge> Edges { get; } = [];

    /// <summary>Adds one list of steps, under a start of its own.</summary>
    public void Add(Algorithm algorithm, string title)
    {
        (_algorithm, _children) = (algorithm, Enumerable.Range(0, algorithm.Steps.Count).ToLookup(algorithm.ParentOf));
        var open = Substeps(ListsIn(-1), [new(Node(FlowKind.Start, "", title, []))], new());
        foreach (var (from, label) in _jumps)
        {
            // "the step labeled done below" names "done".
            var named = _entries.Where(entry => entry.Step == label
                || (entry.Label.Length > 0 && (label + " ").StartsWith(entry.Label + " ", StringComparison.OrdinalIgnoreCase)));
            Connect([from], named.MaxBy(entry => entry.Label.Length) is { Step: not null } to && to.Node < Nodes.Count
                ? to.Node
                : Node(FlowKind.End, "", $"a step that was not found: {label}", []));
        }

        _jumps.Clear();
        _entries.Clear();
        if (open.Count > 0)
        {
            Node(FlowKind.End, "", "end", open);
        }
    }

    private int Node(FlowKind kind, string step, string text, List<Exit> incoming)
    {
        Nodes.Add(new(kind, step, text));
        Connect(incoming, Nodes.Count - 1);
        return Nodes.Count - 1;
    }

    private void Connect(IEnumerable<Exit> exits, int to) =>
        Edges.AddRange(exits.Select(exit => new FlowEdge(exit.Node, to, exit.Label, exit.IsDeferred)));

    private List<List<int>> ListsIn(int parent)
    {
        List<List<int>> lists = [];
        foreach (var index in _children[parent])
        {
            lists.AddRange(lists.Count == 0 || StepOutline.StartsList(_algorithm.Steps[index]) ? [[]] : []);
            lists[^1].Add(index);
        }

        return lists;
    }

    private Step FirstOf(List<int> list) => _algorithm.Steps[list[0]];

    /// <summary>Draws some lists of substeps, and gives the arrows that lead on from them.</summary>
    private List<Exit> Substeps(List<List<int>> lists, List<Exit> incoming, Around around)
    {
        if (lists.TrueForAll(list => FirstOf(list).Branch.Length == 0))
        {
            return lists.Aggregate(incoming, (open, list) => Sequence(list, open, around));
        }

        // A case of one sentence has no list, so a switch is known to be whole only where it has an "Otherwise".
        var others = lists.Exists(list => StepOutline.IsOtherwise(FirstOf(list))) ? [] : Labelled("other cases");
        return [.. lists.SelectMany(list => Sequence(list, Labelled(FirstOf(list).Branch.TrimEnd(':', '.')), around)), .. others];

        List<Exit> Labelled(string label) => incoming.ConvertAll(exit => exit with { Label = label });
    }

    private List<Exit> Sequence(List<int> steps, List<Exit> open, Around around)
    {
        // The arrows on which the last test failed. An "Otherwise" takes them alone.
        List<Exit> failed = [];
        foreach (var index in steps.Where(index => !LinkWording.IsRemark(_algorithm.Steps[index])))
        {
            var (step, shape, lists) = (_algorithm.Steps[index], StepShape.Of(_algorithm.Steps[index]), ListsIn(index));
            var isElse = shape.IsElse && failed.Count > 0;
            List<Exit> incoming = isElse ? failed : [.. open, .. failed];
            (open, failed) = (isElse ? open : [], []);
            _entries.Add((shape.Label, step.Number, Nodes.Count));
            if (shape.Test.Length > 0)
            {
                var test = Node(FlowKind.Branch, step.Number, $"If {shape.Test}", incoming);
                (incoming, failed) = ([new(test, "yes")], [new(test, "no")]);
            }

            // One step may hold both the list for its test and those for "Otherwise".
            var own = shape.Other.Length > 0 ? 0
                : shape.Test.Length > 0 && lists is [var first, _, ..] && FirstOf(first).Branch.Length == 0
                    && StepOutline.IsOtherwise(FirstOf(lists[1])) ? 1
                : lists.Count;

            // Where the action has no number of its own, it is in the step's later paragraphs.
            var action = shape.Action.Length > 0 || lists.Count > 0 ? shape.Action : step.Text[shape.OtherStart..].Trim(' ', '.');
            open.AddRange(shape.IsLoop ? Loop(step, shape, lists, incoming, around) : Act(step, action, lists[..own], incoming, around));
            if (shape.Other.Length > 0)
            {
                open.AddRange(Act(step, shape.Other, lists, failed, around));
                failed = [];
            }
            else if (own < lists.Count)
            {
                var isLast = !FirstOf(lists[^1]).Branch.Contains(" if ", StringComparison.Ordinal);
                open.AddRange(Substeps(lists[own..], failed, around));
                failed = isLast ? [] : failed;
            }
        }

        return [.. open, .. failed];
    }

    private List<Exit> Loop(Step step, StepShape shape, List<List<int>> lists, List<Exit> incoming, Around around)
    {
        var inner = around with { Loop = Node(FlowKind.Loop, step.Number, shape.Action, incoming), Breaks = [] };
        Connect(Substeps(lists, [new(inner.Loop, "each time")], inner), inner.Loop);
        return shape.IsEndless ? inner.Breaks : [new(inner.Loop, "done"), .. inner.Breaks];
    }

    private List<Exit> Act(Step step, string action, List<List<int>> lists, List<Exit> incoming, Around around)
    {
        var isSwitch = lists.Exists(list => FirstOf(list).Branch.Length > 0);
        if (action.Length == 0 && !isSwitch)
        {
            return Substeps(lists, incoming, around);
        }

        var isDeferred = lists.Count > 0 && StepOutline.Defers(step);
        var ending = lists.Count > 0 && !isDeferred ? Match.Empty : Ending().Match(action);
        var isConditional = lists.Count > 0 && !isDeferred && !isSwitch && LastTest().IsMatch(action);
        var kind = ending.Groups["return"].Success && around.Results is null ? FlowKind.Return
            : ending.Groups["throw"].Success ? FlowKind.Throw
            : (isSwitch && !isDeferred) || isConditional ? FlowKind.Branch
            : FlowKind.Step;
        var exit = new Exit(Node(kind, step.Number, action, incoming));
        if (isDeferred)
        {
            Substeps(lists, [exit with { Label = "later", IsDeferred = true }], new());
        }

        var inner = Result().IsMatch(action) ? around with { Results = [] } : around;
        return lists.Count == 0 || isDeferred ? Leave(exit, ending, around)
            : isConditional ? [.. Substeps(lists, [exit with { Label = "yes" }], around), exit with { Label = "no" }]
            : [.. Substeps(lists, [exit], inner), .. ReferenceEquals(inner, around) ? [] : inner.Results!];
    }

    /// <summary>Draws the jump that a step ends with, if any, and gives the arrows that lead to the next step.</summary>
    private List<Exit> Leave(Exit exit, Match ending, Around around)
    {
        if (ending.Groups["label"].Success)
        {
            _jumps.Add((exit with { Label = "jump" }, ending.Groups["label"].Value));
        }
        else if (around.Loop >= 0 && ending.Groups["break"].Success)
        {
            around.Breaks.Add(exit);
        }
        else if (around.Loop >= 0 && ending.Groups["continue"].Success)
        {
            Connect([exit], around.Loop);
        }
        else if (ending.Groups["return"].Success)
        {
            around.Results?.Add(exit);
        }
        else if (!ending.Groups["throw"].Success)
        {
            return [exit];
        }

        return [];
    }

    /// <summary>As in "Parse it. If that fails:".</summary>
    [GeneratedRegex(@"\. If (?:(?!\. ).)*$")]
    private static partial Regex LastTest();

    [GeneratedRegex(@"^(?:let|set) .*\bthe result of (?:running )?(?:these|the following|the) (?:sub)?steps\b", RegexOptions.IgnoreCase)]
    private static partial Regex Result();

    /// <summary>A way out that the step always takes: no test, and no other sentence, stands before it.</summary>
    [GeneratedRegex(@"^(?:(?:(?!\b(?:if|when|unless|otherwise)\b|\. ).)*?(?:,|;|,? and|,? then|steps are to) )??"
        + @"(?:(?:jump|go|return|skip)(?: \w+)? to (?:step (?<label>[\d.]*\d)|the step (?:\w+ )?label?led (?<label>[\w -]+)"
        + @"|the (?<label>[\w -]+?) step\b)"
        + @"|(?<return>return\b|(?:abort|terminate) (?:these|this|all these) (?:steps|algorithm))|(?<throw>throw\b)"
        + @"|(?<break>break$)|(?<continue>continue$))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    /// <summary>An arrow that leads out of a box to whatever comes next.</summary>
    private sealed record Exit(int Node, string Label = "", bool IsDeferred = false);

    /// <summary>Where the steps of a list go when they leave it.</summary>
    private sealed record Around
    {
        /// <summary>The box of the innermost loop, or -1.</summary>
        public int Loop { get; init; } = -1;

        public List<Exit> Breaks { get; init; } = [];

        /// <summary>Set where the steps work out a value for the step that holds them, so that a return only ends that step.</summary>
        public List<Exit>? Results { get; init; }
    }
}
