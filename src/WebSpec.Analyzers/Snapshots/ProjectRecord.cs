using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using WebSpec.Core.Records;

namespace WebSpec.Analyzers.Snapshots;

/// <summary>The review record among a project's additional files.</summary>
internal sealed class ProjectRecord : ReviewRecord
{
    // An IDE hands over the same object until the file changes.
    private static readonly ConditionalWeakTable<AdditionalText, RecordFile> Known = new();

    private readonly Dictionary<string, (Dictionary<string, AdditionalText> Files, List<string> Names)> _folders =
        new(StringComparer.OrdinalIgnoreCase);

    private ProjectRecord(List<AdditionalText> files)
    {
        foreach (var file in files)
        {
            var end = file.Path.LastIndexOfAny(['/', '\\']);
            var start = end <= 0 ? end : file.Path.LastIndexOfAny(['/', '\\'], end - 1);
            var (name, specFolder) = (file.Path.Substring(end + 1), file.Path.Substring(start + 1, Math.Max(0, end - start - 1)));
            var folder = _folders.TryGetValue(specFolder, out var known) ? known : _folders[specFolder] = (new(StringComparer.Ordinal), []);
            folder.Files[name] = file;
            folder.Names.Add(name);
        }
    }

    public static ProjectRecord? Among(IEnumerable<AdditionalText> additionalFiles) =>
        additionalFiles.Where(file => file.Path.EndsWith(RecordNames.Extension, StringComparison.Ordinal)).ToList() is [_, ..] files
            ? new(files)
            : null;

    public override IReadOnlyList<string> NamesIn(string specFolder) =>
        _folders.TryGetValue(specFolder, out var folder) ? folder.Names : [];

    public override RecordFile? Open(string specFolder, string fileName) =>
        _folders.TryGetValue(specFolder, out var folder) && folder.Files.TryGetValue(fileName, out var file)
            ? Known.GetValue(file, _ => RecordFile.Read(specFolder, fileName, file.GetText()?.ToString()))
            : null;
}
