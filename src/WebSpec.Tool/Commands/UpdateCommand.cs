using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Commands;

internal sealed class UpdateCommand : ToolCommand
{
    private readonly Argument<string[]> _specs = new("SPEC")
    {
        Description = "Names or addresses. A bundled spec gets an overriding copy. Default: every spec in the .webspec folder.",
    };

    private readonly EditionOption _edition = new();
    private readonly MirrorOption _mirror = new();
    private readonly HistoryOptions _history = new();
    private readonly CountOption _limit = new("--limit", "The most changed algorithms to list for a spec.", 50);

    private readonly Option<string[]> _citedIn = new("--cited-in")
    {
        Description = "List only the changes that the code in this file or folder cites, and where. May be repeated.",
        HelpName = "path",
    };

    private readonly Option<bool> _cited = new("--cited")
    {
        Description = "Refresh every spec that the code cites. The arguments are then files and folders.",
    };

    private readonly Option<bool> _onlyChanged = new("--only-changed")
    {
        Description = "Write no copy of a bundled spec whose text is still the bundled one.",
    };

    public UpdateCommand()
        : base(
            "update",
            "Refresh specs into this repository's .webspec folder, and list what changed.",
            "webspec update --cited src",
            "webspec update --cited-in src",
            "webspec update DOM --history",
            "webspec update HTML DOM --mirror ../mirror")
    {
        Add(_specs);
        Array.ForEach<Option>([_cited, _onlyChanged, _edition, _mirror, .. _history.All, _citedIn, _limit], Add);
    }

    public override async Task<ExitStatus> RunAsync(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        using var sources = _mirror.Choose(arguments, host);
        var folder = TeamFolder.ForWriting(host.CurrentDirectory);
        var library = ToolSpecs.ForLookup(host.CurrentDirectory);
        var typed = arguments.GetValue(_specs) ?? [];
        var names = arguments.GetValue(_cited) ? CitedIn(typed, library, host, cancellation)
            : typed is [] ? [.. TeamFolder.Read(folder).Select(file => file.Info.Name)]
            : typed;
        if (names.Length == 0)
        {
            host.Error.WriteLine("webspec: Nothing to update: " + (arguments.GetValue(_cited)
                ? "the code cites no spec that is in the snapshot."
                : "no .webspec folder holds a spec. Name one, as in 'webspec update DOM'."));
            return ExitStatus.Success;
        }

        var code = arguments.GetValue(_citedIn) is [_, ..] paths
            ? SourceSearch.Find(paths.Select(host.FullPath), host.CurrentDirectory, cancellation)
            : null;
        var found = names.Select(name => Find(name, folder, library, host))
            .Select(target => target is null ? null
                : target with { Editions = _edition.For(target.Info, File.Exists(target.Path), arguments) })
            .ToList();
        var histories = _history.UpdaterFor(names.Length, arguments.GetValue(_mirror), arguments, host);
        var updater = new SnapshotUpdater(sources.Source, host) { SkipsBundledText = arguments.GetValue(_onlyChanged) };
        var updates = await updater.UpdateAsync([.. found.OfType<SnapshotTarget>().DistinctBy(target => target.Path)], cancellation);
        var status = updater.Report(updates);
        var areNamed = typed.Length > 0 && !arguments.GetValue(_cited);
        status = await histories.UpdateAsync(updates, areNamed, cancellation) ? status : ExitStatus.CouldNotRun;
        foreach (var update in updates)
        {
            if (update is { FileChanged: true, Target.Before.Spec: { } before, After: { } after })
            {
                var citing = code is null ? null : new CitingCode(before, after, library, code, null, host, cancellation);
                var report = new ChangeReport(before, after, citing, cancellation) { Limit = arguments.GetValue(_limit) };
                host.Out.WriteLine();
                TextForm.Write(report.ToDocument(), host);
                status = citing is null ? status : status.UnlessIncomplete(citing.Run);
            }
        }

        return found.Contains(null) ? ExitStatus.CouldNotRun : status;
    }

    private static string[] CitedIn(string[] paths, SpecLibrary library, ToolHost host, CancellationToken cancellation) =>
    [
        .. CitedSpecs.In(paths, host, cancellation)
            .Where(cited => cited.Spec is not null
                || (cited.Status == ReferenceStatus.NotInSnapshot && library.FindKnown(cited.SpecName) is not null))
            .Select(cited => cited.SpecName).Distinct().Order(StringComparer.Ordinal),
    ];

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
