using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;

namespace WebSpec.Tool.Fixing;

/// <summary>A file that has fixes and was left alone, and why.</summary>
internal sealed record Refusal(string Path, string Cause);

/// <summary>The fixes of many files. A file that fails costs only its own.</summary>
/// <param name="Examined">Each file that has a finding to fix, in order.</param>
/// <param name="Refused">Those that stay as they were.</param>
internal sealed record FixBatch(IReadOnlyList<FixedFile> Examined, IReadOnlyList<Refusal> Refused)
{
    /// <summary>The files that change.</summary>
    public IReadOnlyList<FixedFile> Files { get; } = [.. Examined.Where(file => file.IsChanged)];

    /// <summary>Why the fix of a finding that is left was not made, if it has one and was wanted.</summary>
    public Hazard? HazardOf(ReportedFinding finding) => HeldByPlace[(finding.Path, finding.Finding.Range, finding.Rule)].FirstOrDefault();

    private ILookup<(string, TextRange, Rule), Hazard> HeldByPlace => field ??= Examined
        .SelectMany(file => file.Held, (file, held) => (file.Path, held.Fix))
        .ToLookup(one => (one.Path, one.Fix.Finding.Range, one.Fix.Finding.Rule), one => one.Fix.Hazard);

    /// <summary>Works out the fixes for a check's findings, on all cores.</summary>
    public static FixBatch Plan(CheckRun run, FileFixer fixer, CancellationToken cancellation) => Attempt(
        [.. run.Files.Where(file => file.Findings.Any(fixer.MayFix))],
        file => file.Path,
        file => fixer.Fix(file.Path, cancellation),
        cancellation);

    /// <summary>Writes the files, and gives what was done.</summary>
    public FixBatch Save(CancellationToken cancellation)
    {
        var saved = Attempt(Examined, file => file.Path, Save, cancellation);
        return new(saved.Examined, [.. Refused, .. saved.Refused]);
    }

    /// <summary>The check as it stands after these fixes.</summary>
    public CheckRun Update(CheckRun run)
    {
        var rechecked = Files.ToDictionary(file => file.Path, file => file.Rechecked);
        var stale = run.Files.Where(file => rechecked.ContainsKey(file.Path)).SelectMany(file => file.Findings)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        List<ReportedFinding> findings =
            [.. run.Findings.Where(finding => !stale.Contains(finding)), .. rechecked.Values.SelectMany(file => file.Findings)];
        findings.Sort(ReportedFinding.Compare);
        return run with { Files = [.. run.Files.Select(file => rechecked.GetValueOrDefault(file.Path, file))], Findings = findings };
    }

    private static FixedFile Save(FixedFile file)
    {
        if (file.IsChanged)
        {
            SourceReplacement.Write(file.Original, file.Text);
        }

        return file;
    }

    private static FixBatch Attempt<T>(
        IReadOnlyList<T> files, Func<T, string> pathOf, Func<T, FixedFile?> work, CancellationToken cancellation)
    {
        var (results, refusals) = (new FixedFile?[files.Count], new Refusal?[files.Count]);
        Cores.ForEach(files.Count, index =>
        {
            try
            {
                results[index] = work(files[index]);
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                refusals[index] = new Refusal(pathOf(files[index]), CauseOf(failure));
            }
        }, cancellation);
        return new([.. results.OfType<FixedFile>()], [.. refusals.OfType<Refusal>()]);
    }

    private static string CauseOf(Exception failure) => failure switch
    {
        UnauthorizedAccessException => "Permission denied.",
        IOException => failure.Message,
        _ => $"This is a fault in WebSpec. Please report it, with this text:{Environment.NewLine}{failure}",
    };
}
