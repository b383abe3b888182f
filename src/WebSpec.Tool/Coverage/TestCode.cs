using System.Text.RegularExpressions;
using WebSpec.Core.Coverage;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Coverage;

/// <summary>Tells tests from the code under test, by the conventions of each language.</summary>
internal static partial class TestCode
{
    /// <param name="run">A check that kept its analyses.</param>
    /// <param name="root">The project's folder. Its own name and those above it do not make a file a test.</param>
    /// <param name="displayPath">Gives a full path as answers should show it.</param>
    public static (Codebase Code, Codebase Tests) Split(CheckRun run, string root, Func<string, string> displayPath)
    {
        var files = run.Files.Where(file => file.Analysis is not null).ToLookup(file => IsTestFile(file.Path, root));
        var mixed = files[false].Analyzed(displayPath).ToList();
        return (
            new Codebase(mixed.Select(file => Part(file, inTests: false))),
            new Codebase(files[true].Analyzed(displayPath).Concat(mixed.Select(file => Part(file, inTests: true)))));
    }

    public static bool IsTestFile(string fullPath, string root) =>
        TestFileName().IsMatch(Path.GetFileNameWithoutExtension(fullPath))
        || Folders.Upwards(Path.GetDirectoryName(fullPath)!)
            .TakeWhile(folder => !Folders.IsRepository(folder) && !RealPath.IsWithin(root, folder))
            .Any(folder => TestFolderName().IsMatch(Path.GetFileName(folder)));

    /// <summary>Whether a declaration around a place is marked as a test.</summary>
    public static bool IsInTest(string text, Scope innermost)
    {
        for (var scope = innermost; scope.Parent is not null; scope = scope.Parent)
        {
            var head = text.AsSpan(scope.DeclarationStart, Math.Max(0, scope.BodyStart - scope.DeclarationStart));
            if (TestMark().IsMatch(head))
            {
                return true;
            }
        }

        return false;
    }

    private static AnalyzedFile Part(AnalyzedFile file, bool inTests) => file with
    {
        Analysis = file.Analysis with
        {
            Citations = [.. file.Analysis.Citations.Where(citation => IsInTest(file.Analysis.Source.Text, citation.Scope) == inTests)],
            Steps = [.. file.Analysis.Steps.Where(match => IsInTest(file.Analysis.Source.Text, match.Comment.Scope) == inTests)],
        },
    };

    [GeneratedRegex(@"^(test_|tests?$)|[._-]((unit|browser)?tests?)$|\.spec$|[A-Za-z0-9]Tests?$")]
    private static partial Regex TestFileName();

    [GeneratedRegex(@"(^|[._-])(?i:(unit|g)?tests?)($|[._])|[a-z]Tests$")]
    private static partial Regex TestFolderName();

    [GeneratedRegex(@"\[\s*(\w+(\.|::))*(\w*(Fact|Theory)|(Data)?Test(Case|Method|Class|Fixture)?|test|cfg\(test\))\s*[\](,]"
        + @"|@\w*Test\b|^\s*(TEST(_[A-Z]+)?\s*\(|test\s+"")")]
    private static partial Regex TestMark();
}
