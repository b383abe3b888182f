using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Sources;

namespace WebSpec.Tool.Changes;

/// <summary>
/// Reads a pull request to a TC39 standard or proposal from tc39.es. That has no build of the base, so the base is made up of the
/// preview, with the clauses that the pull request edits taken from the spec in effect.
/// </summary>
/// <param name="source">Where to read.</param>
/// <param name="info">The spec's name and addresses.</param>
/// <param name="held">The spec in effect, or an empty one.</param>
/// <param name="say">Is told where the comparison is less exact.</param>
internal sealed class PreviewOfTc39(ISpecSource source, SpecInfo info, Spec held, Action<string> say)
{
    public async Task<Preview> ReadAsync(string repository, int number, bool withBase, CancellationToken cancellation)
    {
        Spec preview;
        try
        {
            preview = await FetchAsync($"https://tc39.es/{repository}/pr/{number}/", cancellation);
        }
        catch (SpecSourceException failure) when (failure.IsAbsent)
        {
            throw new SpecSourceException($"tc39/{repository}#{number} has no preview. {failure.Message}", failure);
        }

        if (!withBase)
        {
            return new(held, preview);
        }

        var without = held.Table.Count > 0 ? held : await FetchAsync($"https://tc39.es/{repository}/", cancellation);
        try
        {
            var edited = await EditedClauses.ReadAsync(source, $"tc39/{repository}", number, cancellation);
            return new(Undoing(edited, preview, without), preview);
        }
        catch (SpecSourceException failure)
        {
            say($"{failure.Message} The whole preview is compared instead, so other changes show too.");
            return new(without, preview);
        }
    }

    private static Spec Undoing(HashSet<string> clauses, Spec preview, Spec without)
    {
        // A bare id does not say which clause it is in, so one that the pull request adds or removes has to come from the older text.
        bool IsEdited(Anchor anchor) => anchor.Kind == AnchorKind.Plain
            || clauses.Contains((anchor.Kind == AnchorKind.Section ? anchor.Id : anchor.CurrentId ?? anchor.ParentId) ?? "");

        return new(
            without.Info,
            [
                .. preview.Anchors.Select(anchor => IsEdited(anchor) ? without.FindAnchor(anchor.Id) : anchor).OfType<Anchor>(),
                .. without.Anchors.Where(anchor => IsEdited(anchor) && preview.FindAnchor(anchor.Id) is null),
            ]);
    }

    private async Task<Spec> FetchAsync(string url, CancellationToken cancellation) =>
        (await FetchedSpec.ReadAsync(source, new Uri(url), null, cancellation)).ExtractAndKeep(info, cancellation);
}
