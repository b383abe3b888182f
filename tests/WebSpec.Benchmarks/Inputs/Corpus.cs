using System.Collections.Immutable;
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
    public ImmutableArray<AdditionalText> Record()
    {
        var record = Path.Combine(Folder, ".webspec", RecordNames.Folder);
        var paths = Directory.Exists(record) ? Directory.GetFiles(record, "*" + RecordNames.Extension, SearchOption.AllDirectories) : [];
        return [.. paths.Select(path => new OnDisk(path))];
    }

    private sealed class OnDisk(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(File.ReadAllText(path));
    }
}
