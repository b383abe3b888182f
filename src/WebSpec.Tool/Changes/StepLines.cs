using System.Text.Json;
using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Changes;

/// <summary>Shows an algorithm's changed steps, one a line. A run of steps that only shifted shares one.</summary>
internal static class StepLines
{
    private const int MostPlaces = 3;

    public static void WriteStep(this Utf8JsonWriter json, StepChange step)
    {
        json.WriteString("change", step.Kind.ToString().ToLowerInvariant());
        json.WriteStringIfAny("oldNumber", step.Before?.Number);
        json.WriteStringIfAny("number", step.After?.Number);
        json.WriteStringIfAny("oldText", step.Before is null ? null : StepChange.TextOf(step.Before));
        json.WriteStringIfAny("text", step.After is null ? null : StepChange.TextOf(step.After));
        json.WriteBoolean("reordered", step.IsReordered);
    }

    /// <summary>Where the changes are known to be ones of meaning, another text is called changed.</summary>
    public static IEnumerable<Run[]> Of(
        IReadOnlyList<StepChange> changes, Func<StepChange, IEnumerable<CodePlace>> placesOf, bool inMeaning = false)
    {
        for (var first = 0; first < changes.Count;)
        {
            List<StepChange> run = [.. changes.Skip(first).TakeWhile((change, index) => index == 0 || Shifted(changes[first], change))];
            first += run.Count;
            yield return [Label(run[0], inMeaning), Numbers(run), .. TextOf(run[0]), Places([.. run.SelectMany(placesOf).Distinct()])];
        }
    }

    private static bool Shifted(params StepChange[] changes) =>
        Array.TrueForAll(changes, change => change is { Kind: StepChangeKind.Moved, IsReordered: false });

    private static Run Label(StepChange change, bool inMeaning) => new(
        (inMeaning && change.Kind == StepChangeKind.Reworded ? "changed" : change.Kind.ToString().ToLowerInvariant())
            .PadRight("reworded ".Length),
        change.Kind switch
        {
            StepChangeKind.Added => Tone.Good,
            StepChangeKind.Removed => Tone.Bad,
            _ => Shifted(change) ? Tone.Faint : Tone.Warning,
        });

    private static Run Numbers(List<StepChange> run)
    {
        var (before, after) = (Span(run[0].Before?.Number, run[^1].Before?.Number), Span(run[0].After?.Number, run[^1].After?.Number));
        return new(before is null || after is null || before == after ? (after ?? before)! : $"{before} → {after}", Tone.Strong);

        string? Span(string? from, string? to) => run.Count == 1 ? from : $"{from}–{to}";
    }

    private static Run[] TextOf(StepChange change) => change switch
    {
        _ when Shifted(change) => [],
        { Kind: StepChangeKind.Reworded, Before: { } before, After: { } after } =>
            ["  ", .. ParagraphLines.Words(StepChange.TextOf(before), StepChange.TextOf(after))],
        _ => ["  ", StepChange.TextOf((change.After ?? change.Before)!)],
    };

    private static Run Places(List<CodePlace> places)
    {
        var more = places.Count > MostPlaces ? $" and {places.Count - MostPlaces} more" : "";
        return new(places.Count == 0 ? "" : $"  at {string.Join(", ", places.Take(MostPlaces))}{more}", Tone.Faint);
    }
}
