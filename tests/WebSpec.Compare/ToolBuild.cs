using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace WebSpec.Compare;

/// <summary>Asks one build of the tool for all that it finds in a folder and would fix there. Nothing is written.</summary>
internal sealed class ToolBuild(string program)
{
    private const string MissingSteps = "SPEC008";

    private static readonly string[] Fields = ["url", "step", "expectedStep"];

    public async Task<List<Outcome>> RunAsync(string folder)
    {
        using var report = JsonDocument.Parse(await CheckAsync(folder, "--severity", "info", "--format", "json"));
        var findings = FindingsIn(report, folder).ToList();
        var byFile = findings.Where(finding => finding.Rule != MissingSteps).ToLookup(finding => finding.Path);
        var repairs = Patch.Read(await CheckAsync(folder, "--severity", "info", "--diff"));
        var insertions = Patch.Read(await CheckAsync(folder, "--rule", MissingSteps, "--diff"));
        return [.. findings, .. repairs.Select(fix => FixOf(fix, RuleOf(fix))), .. insertions.Select(fix => FixOf(fix, MissingSteps))];

        Outcome FixOf(Replacement fix, string rule) => new(
            OutcomeKind.Fix, Path.Join(folder, fix.Path), fix.Line, rule, string.Join('\n', fix.Removed), string.Join('\n', fix.Added));

        // A patch does not say why. An insertion stands above its finding, and a replacement begins within its own.
        string RuleOf(Replacement fix) => byFile[Path.Join(folder, fix.Path)]
            .LastOrDefault(finding => fix.Removed.Count > 0 && finding.Line <= fix.Line && fix.Line <= LastLineOf(finding))?.Rule
            ?? byFile[Path.Join(folder, fix.Path)].FirstOrDefault(finding => finding.Line >= fix.Line)?.Rule
            ?? "other";
    }

    private static int LastLineOf(Outcome finding) => finding.Line + finding.Comment.Count(character => character == '\n');

    private static IEnumerable<Outcome> FindingsIn(JsonDocument report, string folder)
    {
        foreach (var file in report.RootElement.GetProperty("findings").EnumerateArray()
            .GroupBy(finding => $"{finding.GetProperty("path")}"))
        {
            var path = Path.Combine(folder, file.Key);
            var lines = File.ReadAllLines(path);
            foreach (var finding in file)
            {
                var (line, end) = (finding.GetProperty("line").GetInt32(), finding.GetProperty("endLine").GetInt32());
                var fields = Fields.Select(name => finding.TryGetProperty(name, out var value) ? $" {name}={value}" : "");
                var comment = string.Join('\n', lines.Take((line - 1)..end));
                var result = $"{finding.GetProperty("message")}\n{string.Concat(fields)}".TrimEnd();
                yield return new(OutcomeKind.Finding, path, line, $"{finding.GetProperty("rule")}", comment, result);
            }
        }
    }

    private async Task<string> CheckAsync(string folder, params string[] flags)
    {
        var path = File.Exists(program) ? Path.GetFullPath(program) : program;
        string[] command = path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? ["dotnet", path] : [path];
        using var process = Process.Start(new ProcessStartInfo(command[0], [.. command[1..], "check", ".", .. flags])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode is not (0 or 1))
        {
            // A file that was left out costs only its own results.
            var complaint = $"{program} could not check all of {folder}:\n{await error}";
            await Console.Error.WriteLineAsync((await output).Length > 0 ? complaint : throw new IOException(complaint));
        }

        return await output;
    }
}
