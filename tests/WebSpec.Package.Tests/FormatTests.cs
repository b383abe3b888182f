using System.Text;

namespace WebSpec.Package.Tests;

/// <summary>One pass of <c>dotnet format analyzers</c> against <c>webspec check --fix</c>, both as they are packed.</summary>
[Collection(nameof(PackedSolution))]
public sealed class FormatTests(PackedSolution packed)
{
    /// <summary>Each step is wrong in its own way, all in one comment, and none is reported until the URL is repaired.</summary>
    private const string Kettle = """
        static class Kettle
        {
            // https://kettle.example/#Boil
            static void Boil()
            {
                /* 1. Let water be the result of filling kettle from a tap.
                   3. If water is not null, then throw a TypeError.
                   4. Set kettle’s lid state to “closed”. */
            }
        }

        """;

    private static readonly string Cited = Kettle.Replace("#Boil", "#boil");

    [Theory]
    [InlineData("", "", "2. If water is null")]
    [InlineData("--severity info", "--severity info", "from the tap")]
    [InlineData("--severity info --diagnostics SPEC001 SPEC004 SPEC008", "--rule SPEC001,SPEC004,SPEC008", "TODO: 4.")]
    public void They_give_the_same_files(string formatOptions, string checkOptions, string expected)
    {
        using var project = new UserProject(packed);
        project.Root.Write(KettleSpec.Path, KettleSpec.Snapshot());
        var files = new Dictionary<string, byte[]>
        {
            ["Kettle.cs"] = Encoding.UTF8.GetBytes(Kettle),
            ["Urn.cs"] = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Named("Urn").ReplaceLineEndings("\r\n").TrimEnd())],
            ["Samovar.cs"] = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Named("Samovar"))],
            ["Damaged.cs"] = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Named("Damaged") + "// caf"), 0xE9],
            ["Quiet.cs"] = Encoding.UTF8.GetBytes("#pragma warning disable SPEC004\n" + Named("Quiet")),
        };

        var fixedFiles = AssertSame(project, files, formatOptions, checkOptions);

        Assert.Contains(expected, Encoding.UTF8.GetString(fixedFiles["Kettle.cs"]));
        Assert.Equal(files["Damaged.cs"], fixedFiles["Damaged.cs"]);

        static string Named(string name) => Kettle.Replace("Kettle", name);
    }

    [Fact]
    public void A_file_in_several_target_frameworks_gets_each_fix_once()
    {
        using var project = new UserProject(packed, "netstandard2.0;net10.0");
        project.Root.Write(KettleSpec.Path, KettleSpec.Snapshot());
        var code =
            project.Write("Kettle.cs", $"{Cited}#if NET\n{Cited.Replace("Kettle", "Urn")}#else\n{Cited.Replace("Kettle", "Urn")}#endif\n");
        var expected = File.ReadAllText(code).Replace("3. If water is not", "2. If water is").Replace("4. Set", "3. Set");

        project.Dotnet("format", "analyzers").Succeeded();

        Assert.Equal(expected, File.ReadAllText(code));
    }

    [Fact]
    public void Format_leaves_a_file_in_a_legacy_code_page_which_it_reads_as_utf_8()
    {
        using var project = new UserProject(packed);
        var code = project.WriteMethod(SampleSpec.Url + "#load", "1. If basket is not empty, then return 0.", "NOTE: café");
        var stored = Encoding.Latin1.GetBytes(File.ReadAllText(code));
        File.WriteAllBytes(code, stored);

        project.Dotnet("format", "analyzers").Succeeded();

        Assert.Equal(stored, File.ReadAllBytes(code));
        Assert.Equal(["SPEC003:6"], project.Dotnet("build", "--no-restore").Succeeded().Diagnostics);
    }

    [RealSpecsFact("cases")]
    public void They_give_the_same_files_on_the_quotes_of_older_specs()
    {
        using var project = new UserProject(packed);
        var files = Directory.GetFiles(Path.Combine(Checkout.Shared, "cases", "drift"), "*.cs")
            .ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes);

        var fixedFiles = AssertSame(project, files, "--severity info", "--severity info");

        Assert.All(files, file => Assert.NotEqual(file.Value, fixedFiles[file.Key]));
    }

    private static Dictionary<string, byte[]> AssertSame(UserProject project, Dictionary<string, byte[]> files, string format, string check)
    {
        var byFormat = After(() => project.Dotnet(["format", "analyzers", .. Split(format)]).Succeeded());
        var byCheck = After(() => project.Webspec(["check", "--fix", .. Split(check)]));
        Assert.All(files.Keys, name => Assert.Equal(Encoding.Latin1.GetString(byCheck[name]), Encoding.Latin1.GetString(byFormat[name])));
        return byFormat;

        static string[] Split(string options) => options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        Dictionary<string, byte[]> After(Action fix)
        {
            files.ToList().ForEach(file => File.WriteAllBytes(Path.Combine(project.Folder, file.Key), file.Value));
            fix();
            return files.Keys.ToDictionary(name => name, name => File.ReadAllBytes(Path.Combine(project.Folder, name)));
        }
    }
}
