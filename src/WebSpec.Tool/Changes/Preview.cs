using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Changes;

/// <summary>A spec without a pull request, and with it.</summary>
/// <param name="Before">What the preview is based on if that was asked for and could be had, else the spec in effect.</param>
/// <param name="After">The preview, under the spec's own name and address.</param>
internal sealed record Preview(Spec Before, Spec After)
{
    public static async Task<Preview> ReadAsync(
        ISpecSource source, KnownSpec known, int number, bool withBase, ToolHost host, CancellationToken cancellation)
    {
        var (owner, name) = PreviewChoice.RepositoryOf(known)!.Value;
        var held = known.Entry?.Spec ?? new Spec(known.Info, []);
        try
        {
            var (before, after) = owner == PreviewChoice.Tc39
                ? await new PreviewOfTc39(source, known.Info, held, Say).ReadAsync(name, number, withBase, cancellation)
                : await new PreviewOfWhatwg(source, known.Info, held, Say).ReadAsync(name, number, withBase, cancellation);

            // A preview is later than its base, whatever day each was built on.
            var date = new[] { before.Info.Date, after.Info.Date }.Max(StringComparer.Ordinal)!;
            Say($"{known.Info.Name} is read from the preview of {owner}/{name}#{number}.");
            return new(
                before == held ? held : SpecReading.Of(before).Spec,
                SpecReading.Of(new Spec(after.Info with { Date = date }, after.Table)).Spec);
        }
        catch (Exception failure) when (SpecReading.IsFailure(failure))
        {
            throw new ToolException($"The preview cannot be read. {failure.Message}", failure);
        }

        void Say(string message) => host.Error.WriteLine($"webspec: {message}");
    }
}
