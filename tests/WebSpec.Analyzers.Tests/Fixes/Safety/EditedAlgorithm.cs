using CsCheck;

namespace WebSpec.Analyzers.Tests.Fixes.Safety;

internal enum Edit
{
    Insert,
    Remove,
    Fold,
    Swap,
    Reword,
    Negate,
    TurnBranch,
}

/// <summary>One step of one version. <c>Id</c> is the same in both versions, whatever happened to the number and the text.</summary>
internal sealed record VersionedStep(int Id, string Number, string Text)
{
    public string Plain => Text.Replace("|", "");
}

/// <summary>Two versions of a made-up algorithm, with the truth about which step became which.</summary>
internal sealed record EditedAlgorithm(VersionedStep[] Quoted, VersionedStep[] Current)
{
    private static readonly string[] Things =
    [
        "kettle", "saucer", "strainer", "caddy", "spoon", "tray", "napkin", "urn", "jug", "cosy", "ladle", "whisk", "tongs", "bowl",
        "flask", "trivet", "sieve", "mug", "scoop", "lid", "burner", "timer", "apron", "basket",
    ];

    private static readonly string[] Forms =
    [
        "Let |# heat| be the result of warming the # over the low flame.",
        "Append the # to the end of |shelf|'s list of clean things.",
        "Set |table|'s # state to the value of |mood|.",
        "Wait until the # has stood in |water| for a while.",
        "Remove every crumb from the # with |brush|.",
    ];

    /// <summary>
    /// Read backwards, an insertion is a removal and a fold is a split. A new step is unlike the first ones: one that took the place
    /// of its look-alike would be an edit of it.
    /// </summary>
    public static Gen<EditedAlgorithm> With(params Edit[] kinds) => Gen.Select(
        Gen.Int[0, 6].Array[4, 9], Gen.Select(Gen.OneOf(kinds), Gen.Int[0, 99]).Array[1, 3], Gen.Bool, (shapes, edits, backwards) =>
        {
            var first = shapes.Select((shape, index) => Make(index, shape)).ToList();
            var second = edits.Index().Aggregate(first, (steps, edit) => Apply(edit.Item.Item1, edit.Item.Item2, 12 + edit.Index, steps));
            return backwards ? new EditedAlgorithm(Flatten(second), Flatten(first)) : new(Flatten(first), Flatten(second));
        });

    public Fixing Fixer() => Fixing.Of(string.Join('\n', Current.Select(step => $"{step.Number} {step.Text}")));

    /// <summary>The quotes, each above a call that names its step's id.</summary>
    public string Body(Func<VersionedStep, string>? remark = null) =>
        string.Join('\n', Quoted.Select(step => $"// {step.Number}. {step.Plain}{remark?.Invoke(step)}\nRun({step.Id});"));

    public VersionedStep? Successor(VersionedStep step) => Current.SingleOrDefault(other => other.Id == step.Id);

    /// <summary>A substep that was folded into its parent stays below the parent's number.</summary>
    public string NumberFor(VersionedStep step) =>
        Successor(step)?.Number ?? Current.SingleOrDefault(parent => parent.Id == step.Id - 100)?.Number + ".1";

    private static Node Make(int id, int shape) => shape < Forms.Length
        ? new(id, Forms[shape].Replace("#", Things[id]), [])
        : new(id, $"If the {Things[id]} of |table| is chipped, then:",
            [new(100 + id, $"Carry the {Things[id]} out to the potting shed.", [])]);

    private static List<Node> Apply(Edit edit, int choice, int newId, List<Node> steps)
    {
        var fitting = steps.Index().Where(one => edit is not (Edit.Fold or Edit.Negate or Edit.TurnBranch) || IsPlainBranch(one.Item))
            .Select(one => one.Index).ToList();
        if (fitting.Count == 0)
        {
            return steps;
        }

        var at = fitting[choice % fitting.Count];
        var (step, rest) = (steps[at], steps[(at + 1)..]);
        List<Node> tail = edit switch
        {
            Edit.Insert => [new(newId, $"Ring for the maid to bring up a spare {Things[newId]}.", []), step, .. rest],
            Edit.Remove => rest,
            Edit.Swap => [.. rest.Take(1), step, .. rest.Skip(1)],
            Edit.Reword => [step with { Text = step.Text.Replace("the low", "the high").Replace("|mood|", "|hour|'s mood") }, .. rest],
            Edit.Negate => [step with { Text = step.Text.Replace("is chipped", "is not chipped") }, .. rest],
            Edit.Fold => [new(step.Id, $"{step.Text[..^1]} c{step.Below[0].Text[1..]}", []), .. rest],
            _ => [new(step.Id, step.Text.Replace("is chipped, then:", "is not chipped, then return."), []), .. step.Below, .. rest],
        };
        return [.. steps[..at], .. tail];

        static bool IsPlainBranch(Node node) => node.Below.Length > 0 && node.Text.Contains("is chipped");
    }

    private static VersionedStep[] Flatten(IEnumerable<Node> steps, string above = "") =>
    [
        .. steps.SelectMany((step, index) =>
            Flatten(step.Below, $"{above}{index + 1}.").Prepend(new VersionedStep(step.Id, $"{above}{index + 1}", step.Text))),
    ];

    private sealed record Node(int Id, string Text, Node[] Below);
}
