using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.CommandLine;

namespace WebSpec.Tool.Snapshots;

internal sealed class UpdateCommand : ToolCommand
{
    private readonly Argument<string[]> _specs = new("SPEC")
    {
        Description = "Names or addresses. A bundled spec gets an overriding copy. Default: every spec in the .webspec folder.",
    };

    private readonly MirrorOption _mirror = new();

    public UpdateCommand()
        : base(
            "update",
            "Refreshes specs into this repository's .webspec folder.",
            "webspec update",
            "webspec update HTML DOM --mirror ../mirror")
    {
        Add(_specs);
        Add(_mirror);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        using var sources = _mirror.Choose(arguments, host);
        var folder = TeamFolder.ForWriting(host.CurrentDirectory);
        var library = ToolSpecs.ForLookup(host.CurrentDirectory);
        var names = arguments.GetValue(_specs) is [_, ..] typed ? typed : [.. TeamFolder.Read(folder).Select(file => file.Info.Name)];
        if (names.Length == 0)
        {
            host.Error.WriteLine("webspec: Nothing to update: no .webspec folder holds a spec. Name one, as in 'webspec update DOM'.");
            return ExitStatus.Success;
        }

        var found = names.Select(name => Find(name, folder, library, host)).ToList();
        var updater = new SnapshotUpdater(sources.Source, host);
        var updates = await updater.UpdateAsync([.. found.OfType<SnapshotTarget>().DistinctBy(target => target.Path)], cancellation);
        var status = updater.Report(updates);
        return found.Contains(null) ? ExitStatus.CouldNotRun : status;
    }

    private static SnapshotTarget? Find(string name, string folder, SpecLibrary library, ToolHost host)
    {
        if (library.FindKnown(name) is not { } known)
        {
            host.Error.WriteLine($"webspec: There is no spec '{name}'. 'webspec specs' lists them, and 'webspec add' adds one.");
            return null;
        }

        // A damaged file has no header to keep, but the bundled spec that it overrides does.
        var bundled = ToolSpecs.Bundled.FindKnown(known.Info.Name)?.Info;
        var info = known.Entry?.Info ?? (bundled?.Url == known.Info.Url ? bundled : new(known.Info.Name, known.Info.Url));
        if (WebAddress.Parse(info.Url) is null || !SnapshotFormat.IsValidName(info.Name))
        {
            host.Error.WriteLine($"webspec: {name}: Its file is too damaged to tell which spec it was. Use 'webspec add' again.");
            return null;
        }

        return SnapshotTarget.Of(info, folder, library);
    }
}
