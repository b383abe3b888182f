using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers;

namespace WebSpec.Tool.Tests.Checking;

/// <summary>
/// Runs the analyzer on a folder under Roslyn's own driver, which applies severities, pragmas and attributes as in a build.
/// </summary>
internal static class AnalyzerBuild
{
    /// <summary>The diagnostics, as the lines that <c>check</c> writes.</summary>
    public static async Task<IEnumerable<string>> RunAsync(string folder)
    {
        var configs = AnalyzerConfigSet.Create(Files("*config").Select(file => AnalyzerConfig.Parse(file.Text, file.Path)).ToList());
        var parseOptions = new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None);
        var compilation = CSharpCompilation.Create(
            "Kettle",
            Files("*.cs").Select(file => CSharpSyntaxTree.ParseText(file.Text, parseOptions, file.Path)),
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary).WithSyntaxTreeOptionsProvider(new Severities(configs)));
        var options =
            new AnalyzerOptions([.. Files("*.webspec").Select(file => new Snapshot(file.Path, file.Text))], new Settings(configs));

        var diagnostics = await compilation.WithAnalyzers([new SpecCommentAnalyzer()], options).GetAnalyzerDiagnosticsAsync();
        return diagnostics.Select(diagnostic =>
        {
            var span = diagnostic.Location.GetLineSpan();
            var place = $"({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})";
            var label = $"{diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Id}";
            var path = Path.GetRelativePath(folder, span.Path).Replace('\\', '/');
            return $"{path}{place}: {label}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
        });

        IEnumerable<(string Path, string Text)> Files(string pattern) =>
            Directory.GetFiles(folder, pattern, SearchOption.AllDirectories).Select(path => (path, File.ReadAllText(path)));
    }

    private sealed class Snapshot(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class Severities(AnalyzerConfigSet configs) : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(SyntaxTree tree, string id, CancellationToken token, out ReportDiagnostic report) =>
            configs.GetOptionsForSourcePath(tree.FilePath).TreeOptions.TryGetValue(id, out report);

        public override bool TryGetGlobalDiagnosticValue(string id, CancellationToken cancellation, out ReportDiagnostic report) =>
            configs.GlobalConfigOptions.TreeOptions.TryGetValue(id, out report);
    }

    private sealed class Settings(AnalyzerConfigSet configs) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => new Values(configs.GlobalConfigOptions.AnalyzerOptions);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => For(tree.FilePath);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => For(textFile.Path);

        private Values For(string path) => new(configs.GetOptionsForSourcePath(path).AnalyzerOptions);
    }

    private sealed class Values(ImmutableDictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
    }
}
