namespace WebSpec.Compare;

/// <summary>A place where two builds disagree. The one that has nothing there is null.</summary>
internal sealed record Change(Outcome? Old, Outcome? New)
{
    public Outcome Either => New ?? Old!;

    public string What => Old is null ? "added" : New is null ? "removed" : "changed";

    public string Rule => Old is not null && New is not null && Old.Rule != New.Rule ? $"{Old.Rule}>{New.Rule}" : Either.Rule;

    /// <summary>What is left on one line after the equal outcomes are taken away is paired, by rule first.</summary>
    public static IEnumerable<Change> Between(IReadOnlyList<Outcome> old, IReadOnlyList<Outcome> now)
    {
        var (before, after) = (old.ToLookup(PlaceOf), now.ToLookup(PlaceOf));
        foreach (var place in old.Concat(now).Select(PlaceOf).Distinct())
        {
            var (gone, added) = (before[place].ToList(), after[place].ToList());
            gone.RemoveAll(outcome => Take(added, other => IsSame(outcome, other)) is not null);
            var sameRule = gone.ConvertAll(outcome => Take(added, other => other.Rule == outcome.Rule));
            foreach (var (outcome, partner) in gone.Zip(sameRule))
            {
                yield return new Change(outcome, partner ?? Take(added, _ => true));
            }

            foreach (var outcome in added)
            {
                yield return new Change(null, outcome);
            }
        }
    }

    private static (OutcomeKind, string, int) PlaceOf(Outcome outcome) => (outcome.Kind, outcome.Path, outcome.Line);

    /// <summary>An edit is the same whichever rule asked for it.</summary>
    private static bool IsSame(Outcome one, Outcome other) =>
        one.Kind == OutcomeKind.Fix ? one == other with { Rule = one.Rule } : one == other;

    private static Outcome? Take(List<Outcome> outcomes, Predicate<Outcome> fits) =>
        outcomes.Find(fits) is { } found && outcomes.Remove(found) ? found : null;
}
