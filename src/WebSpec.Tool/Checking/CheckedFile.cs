using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;

namespace WebSpec.Tool.Checking;

/// <summary>The result of checking one text as the file at a path.</summary>
internal sealed record CheckedFile(string Path, FileConfiguration Configuration)
{
    /// <summary>Null where the file is generated, too large, or has no comment to check.</summary>
    public FileAnalysis? Analysis { get; init; }

    /// <summary>Set where there is an analysis and the text came from disk.</summary>
    public Sources.SourceFile? File { get; init; }

    public CheckTally Tally { get; init; } = CheckTally.None;

    public bool IsGenerated { get; init; }

    /// <summary>Of every severity, hidden too. Problems of settings and snapshots are not one file's: see <see cref="CheckRun"/>.</summary>
    public IReadOnlyList<ReportedFinding> Findings { get; init; } = [];
}
