using Microsoft.CodeAnalysis.Text;

namespace WebSpec.Benchmarks.Inputs;

/// <summary>The folder of C# files that the user named.</summary>
internal sealed record Corpus(string Folder)
{
    public SourceText[] Read() =>
    [
        .. Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => SourceText.From(File.ReadAllText(path))),
    ];
}
