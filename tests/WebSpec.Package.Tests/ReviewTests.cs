using System.Diagnostics;

namespace WebSpec.Package.Tests;

/// <summary>The review record, from the packed analyzer and the installed tool.</summary>
[Collection(nameof(PackedSolution))]
public sealed class ReviewTests : IDisposable
{
    private readonly PackedSolution _packed;
    private readonly UserProject _project;
    private readonly string _code;

    /// <summary>The team has reviewed the spec, and the mirror has since gained a step above step 2.</summary>
    public ReviewTests(PackedSolution packed)
    {
        (_packed, _project) = (packed, new UserProject(packed));
        _code = _project.WriteMethod(SampleSpec.Url + "#load", "Step 1.", "Step 2.");
        _project.Webspec("review", ".", "--accept").Succeeded();
        var second = SampleSpec.Html.LastIndexOf(
            "<li", SampleSpec.Html.IndexOf("be 0.", StringComparison.Ordinal), StringComparison.Ordinal);
        _project.Root.Write(".mirror/laundry.example/index.html", SampleSpec.Html.Insert(second, "<li>Shake out each pocket.</li>"));
    }

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_build_reports_the_change_and_the_moved_number_until_they_are_fixed_and_accepted()
    {
        _project.Webspec("update", "LAUNDRY", "--mirror", ".mirror").Succeeded();
        Assert.Equal(["SPEC004:7", "SPEC013:3"], _project.Dotnet("build").Succeeded().Diagnostics.Order());

        _project.Dotnet("format", "analyzers", "--no-restore").Succeeded();
        Assert.Contains("// Step 3.", File.ReadAllText(_code));
        Assert.Equal(["SPEC013:3"], _project.Dotnet("build").Succeeded().Diagnostics);

        _project.Webspec("review", ".", "--accept").Succeeded();
        Assert.Empty(_project.Dotnet("build").Succeeded().Diagnostics);
    }

    [ProgramFact("bash", "apt-get install bash")]
    public void The_sample_workflow_updates_reports_and_fixes()
    {
        var commands = File.ReadLines(Path.Combine(Checkout.Root, "samples", "workflows", "watch-specs.yml"))
            .SkipWhile(line => line.Trim() != "run: |").Skip(1).TakeWhile(line => line.Length > 0);
        var start = Command.StartInfo(_project.Root.Path, "bash", "-e", "-c", $"exec >/dev/null 2>&1\n{string.Join('\n', commands)}");
        start.Environment["PATH"] = Path.GetDirectoryName(_packed.Tool) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        start.Environment["WEBSPEC_MIRROR"] = _project.Root[".mirror"];
        (start.Environment["RUNNER_TEMP"], start.Environment["GITHUB_OUTPUT"]) = (_project.Root.Path, _project.Root["outputs"]);

        using var bash = Process.Start(start)!;
        bash.WaitForExit();

        Assert.Equal((0, "status=1\n"), (bash.ExitCode, File.ReadAllText(_project.Root["outputs"])));
        Assert.Contains("Shake out each pocket.", File.ReadAllText(_project.Root["review.md"]));
        Assert.Contains("// Step 3.", File.ReadAllText(_code));
    }
}
