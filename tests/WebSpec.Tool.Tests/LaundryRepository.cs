using System.Text.Json;

namespace WebSpec.Tool.Tests;

/// <summary>A temporary folder whose own spec, the Ironing Standard, builds on the bundled Laundry Standard.</summary>
internal sealed class LaundryRepository : IDisposable
{
    public const string Iron = "https://ironing.example/#iron";
    public const string Rinse = SampleSpec.Url + "#rinse";

    private const string Ironing = """
        webspec 1
          name IRONING
          url https://ironing.example/
          date 2026-02-01
        section pressing
          title Pressing
          number 1
          > Creases are unwelcome, and a "steamer" helps.
        definition iron
          in pressing
          title iron "flat" <now>
          steps
            - {Rinse} |shirt| once.
            - {Wash} |shirt|.
            - If |shirt| has a `<img src=x onerror=alert(1)>` label, then {fold} it.
            - Hang |shirt| on a hanger.
          link https://laundry.example/#rinse
          link https://laundry.example/#run-a-cycle
          link https://laundry.example/#garment
          link #fold
          link https://elsewhere.example/#starch
        definition fold
          in pressing
          title fold
          steps
            - Lay the sleeves across the back.
            - Bring the hem up to the collar.
          link #iron
        definition borrowed-rinse
          title rinse
          > The [rinse](https://laundry.example/#rinse) algorithm
          link https://laundry.example/#rinse
        id steaming
          steps
            - Hold the nozzle near the cloth.
        id misting
          steps-from steaming
        id example-collar
        end

        """;

    public LaundryRepository() => Folder.Write(".webspec/IRONING.webspec", Ironing);

    public TemporaryFolder Folder { get; } = new();

    public ToolRunner Tool => new(Folder.Path);

    public ToolResult Run(params string[] args) => Tool.Run(args);

    /// <summary>Runs a command that must succeed, and gives its JSON.</summary>
    public JsonElement Json(params string[] args)
    {
        var result = Run([.. args, "--format", "json"]);
        Assert.True(result.Status == 0, result.Output + result.Error);
        return result.Json;
    }

    /// <summary>Writes a class with one member. The URL is on line 3, and the step comments follow from line 6.</summary>
    public void WriteMember(string path, string member, string url, params string[] steps) => Folder.Write(path, $$"""
        class {{Path.GetFileNameWithoutExtension(path)}}
        {
            // {{url}}
            void {{member}}()
            {
        {{string.Concat(steps.Select(step => $"        // {step}\n        Work();\n"))}}    }
        }

        """);

    /// <summary>Has one step each that is done, TODO, drifted and missing.</summary>
    public void WritePress() =>
        WriteMember("src/Press.cs", "Iron", Iron, "1. Rinse shirt once.", "2. TODO: Wash shirt.", "4. Do not hang shirt on a hanger.");

    public void Dispose() => Folder.Dispose();
}
