using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Explaining;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Explaining;

/// <summary>A line of a file, as a person names it.</summary>
/// <param name="Path">As it was given.</param>
/// <param name="Number">Counted from 1.</param>
internal sealed partial record SourceLine(string Path, int Number)
{
    /// <summary>Reads <c>FILE:LINE</c>. A column may follow, and <c>FILE(LINE,COLUMN)</c> from a build log will do too.</summary>
    public static SourceLine Parse(string text) => Place().Match(text.Trim()) is { Success: true } place
        ? new(place.Groups["path"].Value, int.Parse(place.Groups["line"].Value, CultureInfo.InvariantCulture))
        : throw new ToolException($"'{text}' names no line. Write FILE:LINE, as in src/Tea.cs:12.");

    /// <exception cref="ToolException">There is no such file or line, or it is no source.</exception>
    public LineAnswer Explain(string fullPath, FileChecker checker, Func<string, string> displayPath, CancellationToken cancellation)
    {
        var language = !File.Exists(fullPath) ? throw new ToolException($"There is no file {Path}.")
            : Language.Of(fullPath) ?? throw new ToolException($"{Path} is no source file.");
        var source = SourceFile.Read(fullPath) ?? throw new ToolException($"{Path}: {Finding.FileTooLarge().Message}");
        var lines = SourceText.From(source.Text).Lines;
        var line = Number >= 1 && Number <= lines.Count
            ? new TextRange(lines[Number - 1].Start, lines[Number - 1].End)
            : throw new ToolException($"{Path} has no line {Number}: its lines are 1 to {lines.Count}.");

        var file = checker.CheckFile(fullPath, cancellation);
        var explanation = file switch
        {
            { Analysis: { } analysis } => LineExplainer.Of(analysis, line),
            { IsGenerated: true } => Explanation.NotRead("generated", "the file counts as generated, and those are skipped"),
            { Findings: [var refusal, ..] } =>
                Explanation.NotRead("file-not-checked", "the file was not checked") with { Findings = [refusal.Finding] },
            _ => LineExplainer.NoComment,
        };
        var dialect = Dialects.Of(language) with { Encoding = source.Encoding };
        var fixes = file.Analysis is null ? null : new FileFixes(file.Analysis, checker.LibraryFor(fullPath), dialect);
        var held = explanation.Findings.Count == 0 ? [] : HeldIn(fullPath, checker, cancellation);
        return new(displayPath(fullPath), Number, line.Of(source.Text), explanation, [.. explanation.Findings.Select(Explained)]);

        ExplainedFinding Explained(Finding finding) => new(
            finding,
            file.Findings.FirstOrDefault(reported => ReferenceEquals(reported.Finding, finding))?.Severity ?? Severity.Off,
            [.. (fixes?.For(finding) ?? []).Select(fix => fix with { Hazard = fix.Hazard ?? HazardInRun(finding) })]);

        Hazard? HazardInRun(Finding finding) =>
            held.FirstOrDefault(one => one.Origin == FixRun.PlaceOf(finding) && one.Fix.Finding.Rule == finding.Rule).Fix?.Hazard;
    }

    /// <summary>Some hazards show only when all of a file's fixes are tried together.</summary>
    private static IReadOnlyList<(HeldFix Fix, int Origin)> HeldIn(string path, FileChecker checker, CancellationToken cancellation)
    {
        try
        {
            return new FileFixer(checker, new FixSelection(Severity.Info)).Fix(path, cancellation)?.Held ?? [];
        }
        catch (IOException)
        {
            // The file could not be written back, which says nothing of one fix.
            return [];
        }
    }

    [GeneratedRegex(@"^(?<path>.+?)(?::(?<line>[0-9]{1,9})(?::[0-9]+)?|\((?<line>[0-9]{1,9})(?:,[0-9]+)*\)):?$")]
    private static partial Regex Place();
}
