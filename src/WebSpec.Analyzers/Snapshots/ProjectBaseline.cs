using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using WebSpec.Core.Baselines;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Core.Sources;

namespace WebSpec.Analyzers.Snapshots;

/// <summary>A baseline among a project's additional files. It has a list or a problem.</summary>
internal sealed record ProjectBaseline(Baseline? Baseline, SnapshotProblem? Problem)
{
    // An IDE hands over the same object until the file changes.
    private static readonly ConditionalWeakTable<AdditionalText, ProjectBaseline> Known = new();

    /// <summary>Other analyzers have baselines among the additional files too.</summary>
    public static bool Is(AdditionalText file) =>
        Baseline.HasName(file.Path) && (Path.GetFileName(Path.GetDirectoryName(file.Path)) == SnapshotFormat.Extension
            || file.GetText()?.ToString().Contains(BaselineFormat.VersionKey) == true);

    public static ProjectBaseline Of(AdditionalText file) => Known.GetValue(file, Read);

    public IReadOnlyList<Finding> Unlisted(string path, IReadOnlyList<Finding> findings, FileText source) =>
        Baseline is not null && path.Length > 0 && Path.GetFullPath(path) is var file
            ? Baseline.Unlisted(
                file, findings, finding => FindingIdentity.Of(finding, FindingIdentity.ExcerptOf(finding, source)), () =>
                    Baseline.Orphans(file))
            : findings;

    private static ProjectBaseline Read(AdditionalText file)
    {
        try
        {
            var entries = BaselineFormat.Read(file.GetText()?.ToString() ?? "");

            // A file of another project is not in this compilation either, so only the disk tells a renamed file from it.
#pragma warning disable RS1035
            return new(new Baseline(Path.GetDirectoryName(Path.GetFullPath(file.Path))!, entries, File.Exists), null);
#pragma warning restore RS1035
        }
        catch (SnapshotFormatException damage)
        {
            return new(null, new(file.Path, damage.Line, $"This file {BaselineFormat.Refusal(damage)}"));
        }
    }
}
