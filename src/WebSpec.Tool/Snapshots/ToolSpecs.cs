using System.Collections.Concurrent;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.References;

namespace WebSpec.Tool.Snapshots;

/// <summary>
/// The specs in effect for a folder: the bundled ones, and the nearest <c>.webspec</c> folder in or above it.
/// Each call looks at that folder again, and gives the same library as before unless a file in it has changed.
/// </summary>
internal static class ToolSpecs
{
    private static readonly Lazy<SpecLibrary> Full = new(() => SpecBundle.Open(OpenPart));

    private static readonly ConcurrentDictionary<(SpecLibrary, string), (TeamSnapshot[] Files, SpecLibrary Library)> Known = new();

    /// <summary>The bundled specs alone, with prose, WebIDL and links.</summary>
    public static SpecLibrary Bundled => Full.Value;

    /// <summary>The analyzer's own lean snapshots, which load faster.</summary>
    public static SpecLibrary ForChecking(string folder) => InEffect(BundledSpecs.Library, folder);

    /// <summary>With prose, WebIDL and links.</summary>
    public static SpecLibrary ForLookup(string folder) => InEffect(Bundled, folder);

    public static Stream? OpenPart(string name) => typeof(ToolSpecs).Assembly.GetManifestResourceStream("specs/" + name);

    private static SpecLibrary InEffect(SpecLibrary bundled, string folder)
    {
        if (TeamFolder.Find(folder) is not { } teamFolder)
        {
            return bundled;
        }

        var files = TeamFolder.Read(teamFolder);
        if (!Known.TryGetValue((bundled, teamFolder), out var known) || !known.Files.SequenceEqual(files))
        {
            Known[(bundled, teamFolder)] = known = (files, bundled.With(files).With(new RecordFolder(teamFolder)));
        }

        return known.Library;
    }
}
