using System.IO.Enumeration;
using WebSpec.Core.References;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Mapping.Wpt;

/// <summary>A test's path within its folder, and the result that is expected of it.</summary>
internal sealed record WptTest(string Path, Expectation Expectation);

/// <summary>A checkout of web-platform-tests, or a part of one. Links to files and folders are not followed.</summary>
/// <param name="root">The folder's full path.</param>
/// <param name="metadata">The folder that mirrors it with <c>.ini</c> files, where the user names one.</param>
internal sealed class WptFolder(string root, string? metadata = null)
{
    private static readonly string[] Extensions = [".html", ".htm", ".xhtml", ".xht", ".svg", ".xml", ".js", ".mjs", ".py", ".ini"];
    private static readonly string[] SupportFolders = ["resources", "support", "reference", "tools", "node_modules"];
    private static readonly string[] MetadataFolders = ["meta", "metadata"];

    /// <summary>The tests that link to a section, by path.</summary>
    public List<WptTest> TestsOf(MappedSection section, SpecLibrary library, CancellationToken cancellation)
    {
        var files = Files().ToLookup(path => path.EndsWith(".ini", StringComparison.Ordinal));
        var hasExpectations = metadata is not null || files[true].Any(path => File.Exists(path[..^".ini".Length]));
        var linking = files[false].Where(path => !IsReference(path)).ToList().AsParallel().WithCancellation(cancellation)
            .Where(path => TestLinks.To(section.Ids, path, TextOf(path)).Any(url => section.Holds(library.Resolve(url))));
        return
        [
            .. linking.ToList()
                .Select(path => new WptTest(Path.GetRelativePath(root, path).Replace('\\', '/'), ExpectationOf(path, hasExpectations)))
                .OrderBy(test => test.Path, StringComparer.Ordinal),
        ];
    }

    private static bool IsReference(string path) => Path.GetFileNameWithoutExtension(path) is var name
        && (name.EndsWith("-ref", StringComparison.Ordinal) || name.EndsWith("-notref", StringComparison.Ordinal));

    private static string TextOf(string path)
    {
        try
        {
            return SourceFile.Read(path)?.Text ?? "";
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The suite has files that are unreadable on purpose, and they are no tests.
            return "";
        }
    }

    /// <summary>Engines keep <c>tests/a/b.html</c> beside <c>meta/a/b.html.ini</c>.</summary>
    private (string Tests, string Metadata)? SiblingTrees(string test) => Folders.Upwards(Path.GetDirectoryName(test)!)
        .Where(folder => folder == root || Path.GetFileName(folder) == "tests")
        .SelectMany(_ => MetadataFolders, (folder, name) => (folder, Path.GetFullPath(Path.Combine(folder, "..", name))))
        .Where(trees => trees.Item1 != trees.Item2 && Directory.Exists(trees.Item2))
        .Select(trees => ((string, string)?)trees)
        .FirstOrDefault();

    private Expectation ExpectationOf(string test, bool hasExpectations)
    {
        var trees = metadata is not null ? (root, metadata) : File.Exists(test + ".ini") ? null : SiblingTrees(test);
        var (tests, expectations) = trees ?? (root, root);
        var own = Path.Combine(expectations, Path.GetRelativePath(tests, test)) + ".ini";
        List<string> texts =
        [
            .. Folders.Upwards(Path.GetDirectoryName(own)!)
                .TakeWhile(folder => RealPath.IsWithin(folder, expectations))
                .Select(folder => Path.Combine(folder, "__dir__.ini"))
                .Prepend(own)
                .Select(SourceFile.ReadIfPresent)
                .OfType<string>(),
        ];
        return texts.Count > 0 || hasExpectations || trees is not null ? Expectation.Of(texts) : Expectation.Unknown;
    }

    private FileSystemEnumerable<string> Files()
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        return new(root, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && Extensions.Contains(Path.GetExtension(entry.FileName).ToString()),
            ShouldRecursePredicate = (ref entry) => entry.FileName[0] != '.' && !SupportFolders.Contains(entry.FileName.ToString()),
        };
    }
}
