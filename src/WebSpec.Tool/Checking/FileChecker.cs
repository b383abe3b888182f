using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers;
using WebSpec.Core.Baselines;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Sources;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Checking;

/// <summary>
/// Checks files as a build would, without one. It remembers the settings and snapshots that it has read, so make a new one after
/// they have changed. Safe to share between threads.
/// </summary>
/// <param name="libraryOfFolder">Gives the specs in effect for the files of a folder.</param>
/// <param name="symbols">The defined <c>#if</c> symbols, if not the default ones.</param>
/// <param name="boundary">If given, a folder outside of which no settings are read.</param>
internal sealed class FileChecker(Func<string, SpecLibrary> libraryOfFolder, IReadOnlyList<string>? symbols = null, string? boundary = null)
{
    private readonly CSharpParseOptions _parseOptions =
        new(LanguageVersion.Preview, DocumentationMode.None, SourceCodeKind.Regular, symbols ?? PreprocessorSymbols.Default);

    private readonly ConcurrentDictionary<string, SpecLibrary> _libraries = new();
    private readonly GlobalSuppressions _globalSuppressions = new(new Boundary(boundary));

    public EditorConfigs Configs { get; private init; } = new(new Boundary(boundary));

    private Func<string, SourceFile?> Read { get; init; } = SourceFile.Read;

    /// <summary>A checker for which each file has the <c>.webspec</c> folder nearest to it, or else to the current directory.</summary>
    public static FileChecker In(string currentDirectory, IReadOnlyList<string>? symbols = null) =>
        new(folder => ToolSpecs.ForChecking(TeamFolder.Find(folder) is null ? currentDirectory : folder), symbols);

    /// <summary>The same, with the source files' contents coming from elsewhere. Settings and specs are still those on disk.</summary>
    public FileChecker Reading(Func<string, SourceFile?> read) =>
        new(libraryOfFolder, symbols, boundary) { Read = read, Configs = Configs };

    public SpecLibrary LibraryFor(string fullPath) => _libraries.GetOrAdd(Path.GetDirectoryName(fullPath)!, libraryOfFolder);

    public SyntaxTree Parse(string text, CancellationToken cancellation) =>
        CSharpSyntaxTree.ParseText(SourceText.From(text), _parseOptions, cancellationToken: cancellation);

    /// <summary>Reads a file and checks it.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not read it.</exception>
    public CheckedFile CheckFile(string fullPath, CancellationToken cancellation)
    {
        var file = Begin(fullPath);
        if (file.IsGenerated)
        {
            return file;
        }

        if (Read(fullPath) is not { } source)
        {
            return Refuse(file, Finding.FileTooLarge());
        }

        // It is given no File, so that no fix is made: fixes write comments, and know nothing of Markdown's escapes.
        if (MarkdownLinks.IsMarkdown(fullPath))
        {
            return source.IsBinary ? file : CheckLinks(file, source.Text, cancellation);
        }

        // Binary files share extensions with source: .ts is video too.
        file = source.IsBinary ? file : Check(file, source.Text, cancellation);
        return file.Analysis is null ? file : file with { File = source };
    }

    /// <summary>Checks a text as if it were the file at this path, which need not exist. An editor brings its parser.</summary>
    public CheckedFile CheckText(string fullPath, string text, CancellationToken cancellation, IncrementalParser? parser = null)
    {
        var file = Begin(fullPath);
        return file.IsGenerated ? file : Check(file, text, cancellation, parser);
    }

    private static CheckedFile Refuse(CheckedFile file, Finding finding)
    {
        var severity = file.Configuration.SeverityOf(finding.Rule);
        return severity == Severity.Off ? file : file with { Findings = [new ReportedFinding(file.Path, finding, severity, default)] };
    }

    private CheckedFile Begin(string fullPath)
    {
        var configuration = Configs.For(fullPath);
        return new(fullPath, configuration) { IsGenerated = configuration.IsMarkedGenerated ?? GeneratedCode.HasGeneratedName(fullPath) };
    }

    private CheckedFile Check(CheckedFile file, string text, CancellationToken cancellation, IncrementalParser? parser = null)
    {
        // A bad setting is reported on a file that is not generated, so then even a file with nothing to check must be looked at.
        var configuration = file.Configuration;
        if (Language.Of(file.Path) is not { } language
            || (!CommentReader.MayHoldCandidates(text, language) && configuration.Settings.Problems.Count == 0))
        {
            return file;
        }

        var csharp = ReferenceEquals(language, Language.CSharp) ? new CSharpFile(text, _parseOptions, cancellation, parser) : null;
        if (configuration.IsMarkedGenerated is null && (csharp?.HasGeneratedHeader ?? CommentReader.HasGeneratedHeader(text, language)))
        {
            return file with { IsGenerated = true };
        }

        if (csharp is { IsTooDeep: true })
        {
            return Refuse(file, Finding.FileNotChecked("its code is nested more deeply than the C# parser can follow."));
        }

        return Run(file, text, () => csharp?.ReadComments() ?? CommentReader.Read(text, language, cancellation), csharp, cancellation);
    }

    private CheckedFile CheckLinks(CheckedFile file, string markdown, CancellationToken cancellation)
    {
        file = Run(file, markdown, () => MarkdownLinks.Read(markdown, cancellation), null, cancellation);

        // A document implements nothing.
        foreach (var link in file.Analysis?.Citations ?? [])
        {
            link.IsPassing = true;
        }

        return file;
    }

    private CheckedFile Run(CheckedFile file, string text, Func<CommentedSource> read, CSharpFile? csharp, CancellationToken cancellation)
    {
        var check = SourceCheck.Run(
            read,
            () => LibraryFor(file.Path),
            file.Configuration.Settings,
            rule => file.Configuration.SeverityOf(rule) != Severity.Off,
            cancellation);
        var findings = check.Findings.Count == 0 ? [] : Report(file, check.Findings, text, csharp);
        var tally = check.Analysis is null ? CheckTally.None : CheckTally.Of(check.Analysis);
        return file with { Analysis = check.Analysis, Findings = findings, Tally = tally };
    }

    private List<ReportedFinding> Report(CheckedFile file, IReadOnlyList<Finding> findings, string text, CSharpFile? csharp)
    {
        var lines = SourceText.From(text).Lines;
        var suppressions = csharp?.ReadSuppressions(_globalSuppressions.For(file.Path));
        List<ReportedFinding> reported = [];
        foreach (var finding in findings)
        {
            var severity = file.Configuration.SeverityOf(finding.Rule);
            if (severity != Severity.Off && suppressions?.Suppresses(finding) != true)
            {
                var span = lines.GetLinePositionSpan(TextSpan.FromBounds(finding.Range.Start, finding.Range.End));
                reported.Add(new ReportedFinding(
                    file.Path, finding, severity, span)
                { Excerpt = FindingIdentity.ExcerptOf(finding, text) });
            }
        }

        return reported;
    }
}
