using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using WebSpec.Core.History;

namespace WebSpec.Analyzers.Snapshots;

/// <summary>A project's additional files by kind. A review record has thousands, and each keystroke is a new compilation.</summary>
internal sealed class ProjectFiles
{
    private static readonly ConditionalWeakTable<AdditionalText, StrongBox<ProjectFiles>> ByFirstFile = new();

    private readonly ImmutableArray<AdditionalText> _all;

    private ProjectFiles(ImmutableArray<AdditionalText> all)
    {
        _all = all;
        Snapshots = [.. all.Where(ProjectSpecs.IsSnapshot)];
        Histories = [.. all.Where(file => TeamHistory.IsNamed(file.Path))];
        Baselines = [.. all.Where(ProjectBaseline.Is)];
    }

    public List<AdditionalText> Snapshots { get; }

    public List<AdditionalText> Histories { get; }

    public List<AdditionalText> Baselines { get; }

    /// <summary>Null where the project has none. It is listed only when a file cites a spec.</summary>
    public ProjectRecord? Record => LazyRecord.Value;

    private StrongBox<ProjectRecord?> LazyRecord => field ??= new(ProjectRecord.Among(_all));

    /// <summary>An IDE hands over the same objects until a file changes.</summary>
    public static ProjectFiles Of(ImmutableArray<AdditionalText> all)
    {
        if (all.IsEmpty)
        {
            return new(all);
        }

        var last = ByFirstFile.GetOrCreateValue(all[0]);
        return last.Value is { } known && known._all.SequenceEqual(all) ? known : last.Value = new(all);
    }
}
