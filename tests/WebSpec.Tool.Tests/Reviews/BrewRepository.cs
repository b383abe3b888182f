using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Tool.Tests.Reviews;

/// <summary>A temporary folder with a made-up spec that a test revises, and code that gives only its numbers.</summary>
internal sealed class BrewRepository : IDisposable
{
    public const string Url = "https://brew.example/#";
    public const string RecordPath = ".webspec/review/BREW/";

    public const string Fill = "Let |water| be the result of filling |kettle| from the tap.";
    public const string Check = "If |water| is null, then throw a `TypeError`.";
    public const string Close = "Set |kettle|'s lid state to closed.";
    public const string Return = "Return the whistle of |kettle|.";
    public const string Rinse = "Rinse away any limescale.";

    public BrewRepository()
    {
        Publish("2030-01-01", Fill, Check, Close, Return);
        WriteCode("Step 1.", "Step 2: bail out when dry", "Step 3.", "Step 4.");
    }

    public TemporaryFolder Folder { get; } = new();

    public string Code => File.ReadAllText(Folder["src/Kettle.cs"]);

    /// <summary>The step comments of the code, joined by bars.</summary>
    public string Comments => string.Join(" | ", Code.Split('\n').Where(line => line.StartsWith("// ", StringComparison.Ordinal))
        .Skip(1).Select(line => line[3..]));

    public string Prose { get; set; } = "Boiling makes water safe.";

    public string Idl { get; set; } = "undefined boil();";

    public string PourStep { get; set; } = "Tilt |pot| over |cup|.";

    public static string Snapshot(string date, string outline, Func<Anchor, Anchor>? change = null)
    {
        var spec = MadeUpSpec.Parse(new SpecInfo("BREW", "https://brew.example/") { Date = date }, outline);
        return SnapshotWriter.Write(new Spec(spec.Info, [.. spec.Anchors.Select(change ?? (anchor => anchor))]));
    }

    public void Publish(string date, params string[] steps) => Folder.Write(".webspec/BREW.webspec", Snapshot(
        date,
        $"#boil\n{string.Join('\n', steps.Select((step, i) => char.IsDigit(step[0]) ? step : $"{i + 1} {step}"))}\n#pour\n1 {PourStep}",
        anchor => anchor.Id == "boil" ? anchor with { Prose = Prose, Idl = Idl } : anchor));

    /// <summary>The URL is on line 2. The code after each comment is the same, so only order and numbers tell them apart.</summary>
    public void WriteCode(params string[] comments) => Folder.Write("src/Kettle.cs",
        $"class Kettle {{\n// {Url}boil\nvoid Boil() {{\n{string.Concat(comments.Select(comment => $"// {comment}\nRun();\n"))}}} }}\n");

    public void WritePour(string path = "src/Pot.cs") => Folder.Write(path, $"class Pot {{\n// {Url}pour\nvoid Pour() {{ }} }}\n");

    public ToolResult Run(params string[] args) => new ToolRunner(Folder.Path).Run(args);

    public void Accept(params string[] options) => Assert.Equal(0, Run(["review", "--accept", .. options]).Status);

    /// <summary>The warnings, as <c>SPEC004 3>4</c>.</summary>
    public string Warnings() =>
        string.Join(", ", Run("check", "--format", "json").Json.GetProperty("findings").EnumerateArray().Select(one =>
        $"{one.GetProperty("rule")}" + (one.TryGetProperty("step", out var step) ? $" {step}" : "")
        + (one.TryGetProperty("expectedStep", out var expected) ? $">{expected}" : "")));

    public void Dispose() => Folder.Dispose();
}
