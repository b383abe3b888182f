namespace WebSpec.Tool.Tests.Snapshots;

public sealed class SnapshotFileTests : IDisposable
{
    private const string Snapshot = ".webspec/LAUNDRY.webspec";

    // The runtime maps its code through a file, which the limit would stop too.
    private const string SmallFiles = "export DOTNET_EnableWriteXorExecute=0; ulimit -c 0; ulimit -f 2";

    private readonly TemporaryFolder _folder = new();
    private readonly ToolRunner _tool;

    public SnapshotFileTests()
    {
        _folder.Write("mirror/laundry.example/index.html", SampleSpec.Html);
        _tool = new(_folder.Path) { Variables = { ["WEBSPEC_MIRROR"] = _folder["mirror"] } };
        _tool.Run("update", "LAUNDRY");
        _folder.Write("mirror/laundry.example/index.html", SampleSpec.Html.Replace("7000", "8000"));
    }

    private string[] Temporary => Directory.GetFiles(_folder.Path, "*.tmp", SearchOption.AllDirectories);

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void A_linked_snapshot_stays_a_link_and_its_target_is_updated()
    {
        File.Move(_folder[Snapshot], _folder["shared-copy"]);
        File.CreateSymbolicLink(_folder[Snapshot], "../shared-copy");

        Assert.Equal(0, _tool.Run("update").Status);

        Assert.Equal("../shared-copy", new FileInfo(_folder[Snapshot]).LinkTarget);
        Assert.Contains("8000", File.ReadAllText(_folder["shared-copy"]));
    }

    [UnixFact]
    public void A_link_to_another_kind_of_file_is_not_written_through()
    {
        var notes = _folder.Write("notes.txt", "Mine.");
        File.Delete(_folder[Snapshot]);
        File.CreateSymbolicLink(_folder[Snapshot], notes);

        var result = _tool.Run("update");

        Assert.Equal((2, "Mine."), (result.Status, File.ReadAllText(notes)));
        Assert.Contains("is a link to", result.Error);
    }

    [UnixFact]
    public void A_limit_on_the_size_of_files_is_an_error_that_leaves_the_old_file()
    {
        var before = File.ReadAllText(_folder[Snapshot]);

        var result = _tool.StartAfter(SmallFiles + "; trap '' XFSZ", "update");

        Assert.Equal(2, result.Status);
        Assert.Equal(
            $"webspec: LAUNDRY: {Snapshot} cannot be written: The file system allows no file of this size. Nothing was written.\n",
            result.Error);
        Assert.Equal(before, File.ReadAllText(_folder[Snapshot]));
        Assert.Empty(Temporary);
    }

    [UnixFact]
    public void The_next_run_removes_what_a_killed_one_left()
    {
        _folder.Write(KettleSpec.Path, KettleSpec.Snapshot());
        _folder.Write("src/Kettle.cs", KettleRepository.Drifted + new string('\n', 5000));
        foreach (var command in (string[][])[["update", "LAUNDRY"], ["check", "src", "--fix"]])
        {
            // Unless its signal is ignored, the limit kills the process in the middle of the write.
            _tool.StartAfter(SmallFiles, command);
            Assert.Single(Temporary);

            _tool.Start(command);
            Assert.Empty(Temporary);
        }
    }

    [Fact]
    public void Only_WebSpecs_own_abandoned_files_are_removed_and_even_where_nothing_changes()
    {
        _tool.Run("update");
        var id = new string('a', 32);
        string[] kept =
            [$".webspec/.webspec-{Environment.ProcessId}-{id}.tmp", $".webspec/.webspec-{new string('b', 32)}.tmp", ".webspec/.x.tmp"];
        Array.ForEach([.. kept, $".webspec/.{id}.tmp", $".webspec/.webspec-{id}.tmp"], name => _folder.Write(name, ""));
        using var open = new FileStream(_folder[kept[1]], FileMode.Open, FileAccess.Write, FileShare.None);

        Assert.Contains("is up to date", _tool.Start("update").Output);

        Assert.Equal(kept.Select(name => _folder[name]).Order(), Temporary.Order());
    }
}
