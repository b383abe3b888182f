using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Changes;

/// <summary>Reads the version of a spec that one side of a diff names.</summary>
internal static class SpecVersion
{
    public const string Bundled = "bundled";

    /// <param name="wanted">The spec's name and addresses.</param>
    /// <param name="typed"><c>bundled</c>, a snapshot file or a folder with one, a mirror folder, or a rendered page.</param>
    /// <param name="host">Resolves the path.</param>
    /// <param name="cancellation">Stops extraction.</param>
    /// <exception cref="ToolException">There is no such version, or it is of another spec.</exception>
    public static async Task<Spec> ReadAsync(SpecInfo wanted, string typed, ToolHost host, CancellationToken cancellation)
    {
        if (typed == Bundled)
        {
            return (ToolSpecs.Bundled.FindKnown(wanted.Name) ?? ToolSpecs.Bundled.FindKnown(wanted.Url))?.Entry?.Spec
                ?? throw new ToolException($"{wanted.Name} is not bundled. Name a snapshot file or a mirror folder.");
        }

        var path = host.FullPath(typed);
        if (!Path.Exists(path))
        {
            throw new ToolException($"'{typed}' is neither '{Bundled}', a snapshot file nor a mirror folder.");
        }

        var isFolder = Directory.Exists(path);
        var snapshot = isFolder ? TeamFolder.Read(path).FirstOrDefault(file => IsOf(wanted, file.Info))
            : IsPage(path) ? null
            : TeamFolder.ReadFile(path);
        return snapshot switch
        {
            null => await ExtractAsync(wanted, path, typed, cancellation),
            { Problem: { } problem } => throw new ToolException($"{host.DisplayPath(problem.Path)}({problem.Line}): {Cause(snapshot)}"),
            _ when IsOf(wanted, snapshot.Info) => snapshot.Entry!.Spec,
            _ => throw new ToolException($"'{typed}' holds {snapshot.Info.Name}, not {wanted.Name}."),
        };
    }

    /// <summary>Tells a spec's name and address from a snapshot file, for a spec that is in effect nowhere.</summary>
    public static SpecInfo? NamedIn(string? typed, string name, ToolHost host) =>
        typed is not (null or Bundled) && host.FullPath(typed) is var path && File.Exists(path) && !IsPage(path)
        && TeamFolder.ReadFile(path).Info is var info && info.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            ? info
            : null;

    // The rest of the message is about checking, which a diff does not do.
    private static string Cause(TeamSnapshot damaged) => damaged.Problem!.Message.Split($" {damaged.Info.Name} is not checked")[0];

    private static bool IsPage(string path) => Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM" or ".XHTML";

    private static bool IsOf(SpecInfo wanted, SpecInfo found) =>
        new KnownSpec(wanted, null) is var known && (known.HasName(found.Name) || known.HasUrl(found.Url));

    private static async Task<Spec> ExtractAsync(SpecInfo wanted, string path, string typed, CancellationToken cancellation)
    {
        try
        {
            var url = new Uri(wanted.Url);
            ISpecSource source = Directory.Exists(path) ? new MirrorSource(path) : new FileSource(path, url);
            var fetched = await FetchedSpec.ReadAsync(source, url, null, cancellation);

            // Through the format, so that both sides have been tidied alike.
            return SnapshotReader.Read(SnapshotWriter.Write(SpecExtractor.Extract(wanted, fetched.Pages, cancellation)));
        }
        catch (Exception failure)
            when (failure is SpecSourceException or UnusableSpecException or SnapshotFormatException or UriFormatException)
        {
            throw new ToolException($"{wanted.Name} cannot be read from '{typed}'. {failure.Message}", failure);
        }
    }
}
