using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Records;

/// <summary>One file of a record: it has a section or a problem.</summary>
/// <param name="Name">Its path from the folder that holds <c>.webspec</c>.</param>
/// <param name="Section">Null where it is damaged.</param>
/// <param name="Damage">Null where it is not.</param>
internal sealed record RecordFile(string Name, ReviewedSection? Section, SnapshotFormatException? Damage)
{
    public string Problem =>
        $"{Name}({Damage!.Line}): {Damage.Message} This is not watched until the file is restored, or deleted and accepted.";

    /// <summary>Takes null for a file that could not be read.</summary>
    public static RecordFile Read(string specFolder, string fileName, string? text)
    {
        var name = $"{SnapshotFormat.Extension}/{RecordNames.Folder}/{specFolder}/{fileName}";
        try
        {
            return new(name, RecordFormat.Read(text ?? throw new SnapshotFormatException(1, "The file cannot be read as text.")), null);
        }
        catch (SnapshotFormatException damage)
        {
            return new(name, null, damage);
        }
    }
}

/// <summary>What a team has reviewed. A host supplies the files, and each is read only when its anchor is cited.</summary>
internal abstract class ReviewRecord
{
    private static readonly ConditionalWeakTable<IReadOnlyList<string>, ConditionalWeakTable<Spec, ILookup<string,
        string>>> Renamed = new();

    /// <summary>The file of an anchor, which may have been reviewed under an id that it has since given up.</summary>
    public RecordFile? Find(Spec spec, string id)
    {
        var folder = RecordNames.OfSpec(spec.Info.Name);
        return Open(folder, RecordNames.OfAnchor(id)) ?? (NamesIn(folder) is { Count: > 0 } names
            ? Renamed.GetOrCreateValue(names).GetValue(spec, _ => ByCurrentId(spec, names))[id].Select(name => Open(folder, name))
                .FirstOrDefault()
            : null);
    }

    /// <summary>The files of a spec's folder, sorted. The same instance is given until they change.</summary>
    public abstract IReadOnlyList<string> NamesIn(string specFolder);

    /// <summary>Null where there is no such file. The same instance is given until it changes.</summary>
    public abstract RecordFile? Open(string specFolder, string fileName);

    private static ILookup<string, string> ByCurrentId(Spec spec, IReadOnlyList<string> names) => names
        .Select(name => (Name: name, Position: RecordNames.AnchorIn(name) is { } id ? spec.Table.PositionOf(id) : -1))
        .Where(file => file.Position >= 0 && spec.Table.KindAt(file.Position) == AnchorKind.OldId)
        .ToLookup(file => spec.Current(spec.Table[file.Position]).Id, file => file.Name);
}
