using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Checking;

/// <summary>Finds the assembly-wide suppressions of a file's project, in the places where IDEs write them.</summary>
internal sealed class GlobalSuppressions(Boundary boundary)
{
    public static readonly string[] UsualFiles =
        ["GlobalSuppressions.cs", "Properties/GlobalSuppressions.cs", "Properties/AssemblyInfo.cs"];

    private readonly ConcurrentDictionary<string, IReadOnlyList<SuppressMessage>> _byFolder = new();

    public IReadOnlyList<SuppressMessage> For(string path) =>
        Path.GetDirectoryName(path) is { } folder ? _byFolder.GetOrAdd(folder, Find) : [];

    private static bool HoldsProject(string folder) =>
        Directory.Exists(folder) && Directory.EnumerateFiles(folder, "*.csproj", new EnumerationOptions()).Any();

    private IReadOnlyList<SuppressMessage> Find(string folder)
    {
        if (!boundary.Holds(folder) || !HoldsProject(folder))
        {
            return For(folder);
        }

        List<SuppressMessage> found = [];
        foreach (var name in UsualFiles)
        {
            if (boundary.ReadIfPresent(Path.Combine(folder, name)) is { } text && text.Contains("\"SPEC", StringComparison.Ordinal))
            {
                found.AddRange(SuppressMessage.GlobalIn(CSharpSyntaxTree.ParseText(text).GetRoot()));
            }
        }

        return found;
    }
}
