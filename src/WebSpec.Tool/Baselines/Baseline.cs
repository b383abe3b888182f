using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Baselines;

/// <summary>One accepted finding. Equal findings have an entry each.</summary>
/// <param name="Path">Relative to the baseline's folder, with forward slashes.</param>
/// <param name="Identity">What it says.</param>
internal sealed record BaselineEntry(string Path, FindingIdentity Identity);

/// <summary>The findings that a team has accepted for now.</summary>
internal sealed class Baseline
{
    private readonly IReadOnlyList<BaselineEntry> _entries;
    private readonly string _folder;

    private Baseline(string filePath, IReadOnlyList<BaselineEntry>? entries)
    {
        FilePath = filePath;
        Exists = entries is not null;
        _entries = entries ?? [];
        _folder = Path.GetDirectoryName(filePath)!;
    }

    public string FilePath { get; }

    public bool Exists { get; }

    public int Count => _entries.Count;

    /// <exception cref="ToolException">The file is there and is no baseline, so it is neither used nor overwritten.</exception>
    public static Baseline Open(string fullPath) => new(fullPath, Path.Exists(fullPath) ? BaselineFormat.Read(fullPath) : null);

    /// <summary>
    /// Writes the run's findings. What is listed for other files stays while they exist, so that a partial run loses nothing.
    /// </summary>
    public Baseline Record(CheckRun run)
    {
        if (run.Unreadable.Count > 0)
        {
            throw new ToolException("The baseline was not recorded, because not everything could be read.");
        }

        var covered = run.Files.Select(file => Relative(file.Path)).ToHashSet();
        List<BaselineEntry> entries =
        [
            .. _entries.Where(entry => !covered.Contains(entry.Path) && !IsGone(entry.Path)),
            .. run.Findings.Where(IsWorthRecording).Select(EntryOf),
        ];
        BaselineFormat.Write(FilePath, entries);
        return new Baseline(FilePath, entries);
    }

    /// <summary>
    /// The findings that are new. An entry whose file is gone may stand for a finding in any file, since files get renamed.
    /// </summary>
    public List<ReportedFinding> Unlisted(IEnumerable<ReportedFinding> findings)
    {
        var gone = _entries.Select(entry => entry.Path).Distinct().Where(IsGone).ToHashSet();
        var unused = _entries.CountBy(entry => gone.Contains(entry.Path) ? entry with { Path = "" } : entry).ToDictionary();
        return [.. findings.Where(finding => EntryOf(finding) is var entry && !Use(entry) && !Use(entry with { Path = "" }))];

        bool Use(BaselineEntry entry) => unused.GetValueOrDefault(entry) > 0 && unused[entry]-- > 0;
    }

    // SPEC100 means that something goes unchecked, which must not pass unseen.
    private static bool IsWorthRecording(ReportedFinding finding) =>
        finding.Severity >= Severity.Info && finding.Rule != Rule.UnusableInput;

    private BaselineEntry EntryOf(ReportedFinding finding) => new(Relative(finding.Path), FindingIdentity.Of(finding));

    private string Relative(string fullPath) => Path.GetRelativePath(_folder, fullPath).Replace(Path.DirectorySeparatorChar, '/');

    private bool IsGone(string relativePath) => !File.Exists(Path.Combine(_folder, relativePath));
}
