using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Records;

namespace WebSpec.Benchmarks.Inputs;

/// <summary>The folder of C# files that the user named.</summary>
internal sealed record Corpus(string Folder)
{
    public SourceText[] Read() =>
    [
        .. Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => SourceText.From(File.ReadAllText(path))),
    ];

    /// <summary>The files of its review record, if it has one. Each call gives new objects, as each build does.</summary>
    public AdditionalText[] Record() => Path.Combine(Folder, ".webspec", RecordNames.Folder) is var record && Directory.Exists(record)
        ? [.. Directory.EnumerateFiles(record, "*" + RecordNames.Extension, SearchOption.AllDirectories).Select(path => new OnDisk(path))]
        : [];

    private sealed class OnDisk(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(File.ReadAllText(path));
    }
}
