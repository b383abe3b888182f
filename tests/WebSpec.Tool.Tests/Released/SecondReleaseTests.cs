using WebSpec.Core.Records;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Tool.Tests.Released;

/// <summary>What <c>add</c> and <c>init</c> of version 0.2.0 wrote, for a team's own spec and for a bundled one.</summary>
public sealed class SecondReleaseTests : IDisposable
{
    private static readonly string Folder = Path.Combine(Checkout.Root, "tests", "WebSpec.Tool.Tests", "Released", "0.2.0");

    private readonly TemporaryFolder _repository = new();

    public SecondReleaseTests()
    {
        _repository.Write("Code.cs", File.ReadAllText(Path.Combine(Folder, "Code.cs.txt")));
        File.SetLastWriteTimeUtc(_repository["Code.cs"], DateTime.UtcNow.AddHours(-1));
        foreach (var path in Directory.GetFiles(Folder, "*", SearchOption.AllDirectories))
        {
            _repository.Write($".webspec/{Path.GetRelativePath(Folder, path)}", File.ReadAllText(path));
        }
    }

    private ToolRunner Tool => new(_repository.Path);

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void The_snapshot_and_the_record_open_whole()
    {
        var snapshot = File.ReadAllText(Path.Combine(Folder, "WASH.webspec"));
        var records = Directory.GetFiles(Folder, "*.review", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();

        Assert.Equal(snapshot, SnapshotWriter.Write(SnapshotReader.Read(snapshot)));
        Assert.Equal(records, records.ConvertAll(text => RecordFormat.Write(RecordFormat.Read(text))));
        Assert.Contains("Nothing to review. Unchanged: 3.\n", Tool.Run("review").Output);
    }

    [Fact]
    public void A_guess_in_the_record_changes_no_finding_and_no_fix()
    {
        var recorded = Checked();
        Directory.Delete(_repository[".webspec/review"], recursive: true);

        Assert.Equal(Checked(), recorded);

        string Checked() => Tool.Run("check", "--no-baseline", "--severity", "info", "--format", "json").Output
            + Tool.Run("check", "--no-baseline", "--diff").Output;
    }

    [Fact]
    public void The_record_of_a_bundled_spec_heals_after_the_spec_has_moved()
    {
        var page = SampleSpec.Html;
        var first = page.LastIndexOf("<li", page.IndexOf("than 95", StringComparison.Ordinal), StringComparison.Ordinal);
        _repository.Write(".mirror/laundry.example/index.html", page.Insert(first, "<li>Shake out each pocket.</li>"));
        Assert.Equal(0, Tool.Run("update", "LAUNDRY", "--mirror", ".mirror").Status);

        Assert.Equal(0, Tool.Run("review", "--accept").Status);
        Tool.Run("check", "--fix");

        Assert.Contains("// Step 3.\n        var weight = Load();", File.ReadAllText(_repository["Code.cs"]));
    }
}
