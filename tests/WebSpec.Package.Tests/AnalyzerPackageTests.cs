using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace WebSpec.Package.Tests;

[Collection(nameof(PackedSolution))]
public sealed class AnalyzerPackageTests(PackedSolution packed)
{
    private const string Load = SampleSpec.Url + "#load";

    private static readonly string[] WrongFirstStep = ["1. If basket is not empty, then return 0.", "2. Let weight be 0."];

    [Fact]
    public void The_package_is_a_small_development_dependency_with_only_our_assemblies()
    {
        using var package = packed.Open("WebSpec.Analyzers");
        using var manifest = new StreamReader(package.GetEntry("WebSpec.Analyzers.nuspec")!.Open());
        var text = manifest.ReadToEnd();

        Assert.Equal(
            new[] { "Analyzers", "CodeFixes", "Core" }.Select(name => $"analyzers/dotnet/cs/WebSpec.{name}.dll"),
            package.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll", StringComparison.Ordinal)).Order());
        Assert.Contains("<developmentDependency>true", text);
        Assert.DoesNotContain("<dependency ", text);

        // A release from the live sites also has the histories that the mirror lacks, such as the HTML Standard's.
        Assert.InRange(new FileInfo(packed.PathOf("WebSpec.Analyzers")).Length, 1, Checkout.Mirror is null ? 20_000_000 : 10_000_000);
    }

    [Theory]
    [InlineData("WebSpec.Analyzers")]
    [InlineData("WebSpec.Tool")]
    public void A_package_has_a_readme_a_licence_and_the_specs_attribution(string name)
    {
        using var package = packed.Open(name);
        using var notices = new StreamReader(package.GetEntry("SPEC-NOTICES.md")!.Open());

        Assert.All(["README.md", "LICENSE", "DATA-NOTICES.md"], file => Assert.NotNull(package.GetEntry(file)));
        Assert.Contains(SampleSpec.Url, notices.ReadToEnd());
    }

    [RealSpecsFact]
    public void A_build_checks_comments_against_the_html_standard_and_format_corrects_them()
    {
        const string Navigate = "https://html.spec.whatwg.org/#navigate";
        using var project = new UserProject(packed);
        using var answer = JsonDocument.Parse(project.Webspec("query", Navigate, "--format", "json").Succeeded().Output);
        var steps = answer.RootElement.GetProperty("steps").EnumerateArray()
            .ToLookup(step => step.GetProperty("number").ToString(), step => step.GetProperty("text").ToString());
        var negated = steps["5.1"].First().Replace(" is ", " is not ");
        var code = project.WriteMethod(Navigate, "Step 1. " + steps["1"].First(), "Step 5.1. " + negated, "Step 99. Add milk.");

        Assert.Equal(["SPEC002:8", "SPEC003:7"], project.Dotnet("build").Succeeded().Diagnostics);
        Assert.Empty(Directory.GetFiles(Path.Combine(project.Folder, "bin"), "WebSpec*", SearchOption.AllDirectories));

        project.Dotnet("format", "analyzers", "--no-restore").Succeeded();
        Assert.Contains("Step 5.1. " + Unwrapped(steps["5.1"].First()), Unwrapped(File.ReadAllText(code)));
        Assert.Equal("SPEC002", Assert.Single(project.Dotnet("build", "--no-restore").Succeeded().Diagnostics).Split(':')[0]);

        static string Unwrapped(string text) => Regex.Replace(text, @"\s*\n\s*//\s*", " ").Replace('’', '\'');
    }

    [Fact]
    public void A_build_checks_a_quote_of_prose_and_format_leaves_it_to_a_person()
    {
        using var project = new UserProject(packed);
        var code = project.WriteMethod(SampleSpec.Url + "#model", "A garment has a weight in grams, a colour, or a highest temperature.");
        var text = File.ReadAllText(code);

        Assert.Equal(["SPEC019:6"], project.Dotnet("build").Succeeded().Diagnostics);

        project.Dotnet("format", "analyzers", "--no-restore").Succeeded();
        Assert.Equal(text, File.ReadAllText(code));
    }

    [Fact]
    public void Format_corrects_text_and_numbers()
    {
        using var project = new UserProject(packed);
        var code = project.WriteMethod(Load, [.. WrongFirstStep, "5. Return weight."]);

        project.Dotnet("format", "analyzers").Succeeded();

        Assert.Equal(
            ["// 1. If basket is empty, then return 0.", "// 2. Let weight be 0.", "// 4. Return weight."],
            File.ReadAllLines(code)[5..8].Select(line => line.Trim()));
    }

    [Fact]
    public void The_usual_build_properties_apply()
    {
        using var project = new UserProject(packed);
        project.WriteMethod(Load, WrongFirstStep);

        var strict = project.Dotnet("build", "-p:TreatWarningsAsErrors=true");

        Assert.Equal(1, strict.Status);
        Assert.Contains("error SPEC003", strict.Output);
        Assert.Empty(project.Dotnet("build", "--no-restore", "-p:NoWarn=SPEC003").Succeeded().Diagnostics);
    }

    [Fact]
    public void Every_target_framework_is_checked_against_the_teams_snapshot()
    {
        string[] frameworks = ["netstandard2.0", "net472", "net10.0"];
        using var project = new UserProject(packed, string.Join(';', frameworks), viaBuildProps: true);
        project.Root.Write("pay.html", SampleSpec.Html);
        project.Webspec("add", "pay.html", "--url", "https://specs.example/pay/").Succeeded();
        project.WriteMethod("https://specs.example/pay/#load", WrongFirstStep);

        var build = project.Dotnet("build").Succeeded();

        Assert.Equal(["SPEC003:6"], build.Diagnostics);
        Assert.All(frameworks, framework => Assert.Matches($"SPEC003.*TargetFramework={framework}", build.Output));
    }

    [Fact]
    public void A_build_notices_an_override_that_is_added_damaged_or_removed()
    {
        using var project = new UserProject(packed);
        project.WriteMethod(Load, WrongFirstStep);
        project.Root.Write("pinned.html", SampleSpec.Html.Replace("is empty", "is not empty"));
        project.Webspec("add", "pinned.html", "--url", SampleSpec.Url).Succeeded();
        var snapshot = project.Root[".webspec/LAUNDRY.webspec"];
        Assert.Empty(project.Dotnet("build").Succeeded().Diagnostics);

        File.WriteAllLines(snapshot, File.ReadAllLines(snapshot).Select((line, index) => index == 19 ? "<<<<<<< ours" : line));
        var damaged = project.Dotnet("build", "--no-restore").Succeeded();
        Assert.Equal(["SPEC100:20"], damaged.Diagnostics);
        Assert.Contains("LAUNDRY.webspec", damaged.Output);

        File.Delete(snapshot);
        Assert.Equal(["SPEC003:6"], project.Dotnet("build", "--no-restore").Succeeded().Diagnostics);
    }

    [Fact]
    public void A_build_uses_the_history_beside_a_snapshot_while_it_fits()
    {
        using var project = new UserProject(packed);
        project.WriteMethod("https://specs.example/pay/#load", WrongFirstStep);
        project.Root.Write("pay.html", SampleSpec.Html);
        new MadeUpRepository(project.Root["pay.git"])
            .Commit("2025-01-01", "Publish", ("pay.html", SampleSpec.Html.Replace("is empty", "is not empty")))
            .Commit("2025-02-01", "Normative: Weigh full baskets", ("pay.html", SampleSpec.Html));
        project.Webspec("add", "pay.html", "--url", "https://specs.example/pay/", "--repository", "pay.git").Succeeded();

        var build = project.Dotnet("build").Succeeded();
        Assert.Equal(["SPEC003:6", "SPEC017:3"], build.Diagnostics);
        Assert.Matches("SPEC017.*Weigh full baskets", build.Output);

        var snapshot = project.Root[".webspec/PAY.webspec"];
        File.WriteAllText(snapshot, File.ReadAllText(snapshot).Replace("7000", "8000"));
        var stale = project.Dotnet("build", "--no-restore").Succeeded();
        Assert.Equal(["SPEC003:6", "SPEC100:1"], stale.Diagnostics);
        Assert.Contains("PAY.history", stale.Output);
    }

    [Fact]
    public void The_demo_prints_its_warnings_on_every_build()
    {
        for (var build = 0; build < 2; build++)
        {
            var result = Command.Run(Checkout.Root, "dotnet", "build", "samples/Demo", "-c", "Release").Succeeded();

            Assert.Equal(
                "SPEC001:10 SPEC001:89 SPEC002:34 SPEC002:79 SPEC003:18 SPEC004:66 SPEC004:82 SPEC004:85 SPEC017:70",
                string.Join(' ', result.Diagnostics.Except(["WEBSPEC001:"])));
            Assert.Matches("SPEC017.*Normative: Remove soaking", result.Output);
        }
    }

    [Fact]
    public void The_demo_loads_all_our_assemblies_from_one_folder()
    {
        using var folder = new TemporaryFolder();
        var result = Path.Combine(folder.Path, "items.json");
        string[] query = ["-t:Build", "-getItem:Analyzer", $"-getResultOutputFile:{result}"];
        Command.Run(Checkout.Root, "dotnet", ["build", "samples/Demo", "-c", "Release", .. query]).Succeeded();
        var analyzers = JsonNode.Parse(File.ReadAllText(result))!["Items"]!["Analyzer"]!.AsArray();

        var ours = analyzers.Select(item => (string)item!["FullPath"]!)
            .Where(path => Path.GetFileName(path).StartsWith("WebSpec.", StringComparison.Ordinal)).ToList();
        Assert.Equal(["WebSpec.Analyzers.dll", "WebSpec.CodeFixes.dll", "WebSpec.Core.dll"], ours.Select(Path.GetFileName).Order());
        Assert.Single(ours.Select(Path.GetDirectoryName).Distinct());
    }
}
