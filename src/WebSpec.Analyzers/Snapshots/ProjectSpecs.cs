using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Analyzers.Snapshots;

/// <summary>The specs in effect for a project: the bundled ones, and the snapshots and histories among its additional files.</summary>
internal static class ProjectSpecs
{
    private static readonly ParsedFiles<TeamSnapshot> Snapshots = new(Parse);
    private static readonly ParsedFiles<TeamHistory> Histories = new((path, text) => new(path, text.ToString()));

    public static bool IsSnapshot(AdditionalText file) => file.Path.EndsWith(SnapshotFormat.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>A file is parsed once, however many compilations see it.</summary>
    public static SpecLibrary For(IEnumerable<AdditionalText> additionalFiles, CancellationToken cancellation) =>
        For(BundledSpecs.Library, additionalFiles, cancellation);

    public static SpecLibrary For(SpecLibrary bundled, IEnumerable<AdditionalText> additionalFiles, CancellationToken cancellation)
    {
        var files = ProjectFiles.Of(additionalFiles.ToImmutableArray());
        List<TeamSnapshot>? snapshots = null;
        foreach (var file in files.Snapshots)
        {
            cancellation.ThrowIfCancellationRequested();
            (snapshots ??= []).Add(Read(file.Path, file.GetText(cancellation)));
        }

        var library = snapshots is null ? bundled : bundled.With(snapshots, files.Histories.ConvertAll(file =>
            file.GetText(cancellation) is { } text ? Histories.Of(file.Path, text) : new(file.Path, null)));
        return files.Record is { } record ? library.With(record) : library;
    }

    private static TeamSnapshot Read(string path, SourceText? text)
    {
        if (text is null)
        {
            return TeamSnapshot.Read(path, null);
        }

        if (text.Length > SnapshotFormat.MaxBytes)
        {
            return TeamSnapshot.Unusable(path, SnapshotFormat.TooLarge);
        }

        return Snapshots.Of(path, text);
    }

    private static TeamSnapshot Parse(string path, SourceText text)
    {
        // The compiler falls back to a legacy code page for bytes that are not UTF-8, which would garble steps unnoticed.
        var content = text.ToString();
        return text.Encoding is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding) && content.Any(character => character > 127)
            ? TeamSnapshot.Unusable(path, "The text is not valid UTF-8.")
            : TeamSnapshot.Read(path, content);
    }
}
