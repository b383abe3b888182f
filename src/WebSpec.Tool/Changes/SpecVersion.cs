using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Sources;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Sections;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Changes;

/// <summary>Reads the version of a spec that one side of a diff names.</summary>
internal static class SpecVersion
{
    public const string Bundled = "bundled";

    /// <param name="wanted">The spec's name and addresses.</param>
    /// <param name="typed"><c>bundled</c>, a date, a snapshot file or a folder with one, a mirror folder, or a rendered page.</param>
    /// <param name="host">Resolves the path.</param>
    /// <param name="cancellation">Stops extraction.</param>
    /// <param name="library">Has the history for a date. By default, the specs in effect in the current folder.</param>
    /// <exception cref="ToolException">There is no such version, or it is of another spec.</exception>
    public static async Task<Spec> ReadAsync(
        SpecInfo wanted, string typed, ToolHost host, CancellationToken cancellation, SpecLibrary? library = null)
    {
        if (typed == Bundled)
        {
            return (ToolSpecs.Bundled.FindKnown(wanted.Name) ?? ToolSpecs.Bundled.FindKnown(wanted.Url))?.Entry?.Spec
                ?? throw new ToolException($"{wanted.Name} is not bundled. Name a snapshot file or a mirror folder.");
        }

        var path = host.FullPath(typed);
        if (!Path.Exists(path))
        {
            return Day.IsMeant(typed)
                ? At(Day.Checked(typed), wanted, library ?? ToolSpecs.ForLookup(host.CurrentDirectory))
                : throw new ToolException(
                    $"'{typed}' is neither '{Bundled}', a snapshot file nor a mirror folder. A date is written as 2025-02-26.");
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

    /// <summary>That version of each spec that it has, or none where none is named. The others are noted on standard error.</summary>
    /// <exception cref="ToolException">It has none of them.</exception>
    public static async Task<List<Spec>> ReadEachAsync(List<SpecInfo> wanted, string? typed, ToolHost host, CancellationToken cancellation)
    {
        if (typed is not null && IsPage(typed) && wanted.Count > 1)
        {
            throw new ToolException(
                $"'{typed}' is one spec's page, and the code cites {wanted.Count} specs. Add --only, or name a folder.");
        }

        var (found, causes) = (new List<Spec>(), new List<(string Name, string Cause)>());
        foreach (var info in typed is null ? [] : wanted)
        {
            try
            {
                // The version may call the spec otherwise.
                var spec = await ReadAsync(info, typed!, host, cancellation);
                found.Add(new Spec(info with { Date = spec.Info.Date }, spec.Table));
            }
            catch (ToolException failure)
            {
                causes.Add((info.Name, failure.Message));
            }
        }

        causes.ForEach(one => host.Error.WriteLine(found.Count == 0
            ? throw new ToolException(one.Cause)
            : $"webspec: {one.Cause} Today's text of {one.Name} is recorded."));
        return found;
    }

    /// <summary>Tells a spec's name and address from a snapshot file, for a spec that is in effect nowhere.</summary>
    public static SpecInfo? NamedIn(string? typed, string name, ToolHost host) =>
        typed is not (null or Bundled) && host.FullPath(typed) is var path && File.Exists(path) && !IsPage(path)
        && TeamFolder.ReadFile(path).Info is var info && info.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            ? info
            : null;

    /// <summary>A team's snapshot may have no history where the bundled one has.</summary>
    private static Spec At(string day, SpecInfo wanted, SpecLibrary library) =>
        new[] { library, ToolSpecs.Bundled }.Select(specs => (specs.FindKnown(wanted.Name) ?? specs.FindKnown(wanted.Url))?.Entry)
            .FirstOrDefault(entry => entry?.History is not null) is { History: { } history } found
            ? PastSpec.At(found.Spec, history, day)
            : throw new ToolException(SectionHistory.Lacking(library, wanted));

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
            return (await SpecReading.FetchAsync(source, wanted, url, null, cancellation)).Spec;
        }
        catch (Exception failure) when (SpecReading.IsFailure(failure))
        {
            throw new ToolException($"{wanted.Name} cannot be read from '{typed}'. {failure.Message}", failure);
        }
    }
}
