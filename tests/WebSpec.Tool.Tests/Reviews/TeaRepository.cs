using WebSpec.Core.History;

namespace WebSpec.Tool.Tests.Reviews;

/// <summary>A temporary folder with a made-up spec and its history, and code that was written for the first version.</summary>
internal sealed class TeaRepository : IDisposable
{
    public const string Url = "https://tea.example/#";
    public const string Milk = "Normative: Stop adding milk (#12)";
    public const string Strain = "Normative: Strain before pouring (#15)";
    public const string Reword = "Editorial: Say steep";
    public const string Rename = "Normative: Call the cup a mug";

    public static readonly string[] OldSteps =
    [
        "1. Let water be the result of boiling kettle.", "2. Leave the leaves in water for three minutes.",
        "3. Perform AddMilk(water) with care.", "4. Return water.",
    ];

    public TeaRepository()
    {
        Git = new(Folder.Path);
        History = new MadeUpHistory("TEA", "https://tea.example/")
            .Commit("2020-01-01", "Start", """
                #brew
                1 Let |water| be the result of boiling |kettle|.
                2 @steep Leave the leaves in |water| for three minutes.
                3 Perform {AddMilk}(|water|) with care.
                4 Return |water|.
                #add-milk
                1 Tip the jug over |water|.
                #pour
                1 @tilt Tilt |pot| over |cup|.
                ---
                1 @wipe Wipe the spout of |pot|.
                """)
            .Commit("2021-01-01", Reword, """
                #brew
                1 Let |water| be the result of boiling |kettle|.
                2 @steep Steep a spoonful of tea in |water| until 180 seconds have passed.
                3 Perform {AddMilk}(|water|) with care.
                4 Return |water|.
                """)
            .Commit("2022-01-01", Milk, """
                #brew
                1 Let |water| be the result of boiling |kettle|.
                2 @steep Steep a spoonful of tea in |water| until 180 seconds have passed.
                3 Return |water|.
                """, "add-milk")
            .Commit("2023-01-01", Strain, """
                #pour
                1 @tilt Tilt |pot| over {Strainer}(|cup|).
                ---
                1 @wipe Wipe the spout of |pot|.
                #strainer Strainer
                1 Lay a sieve on |cup|.
                """)
            .Commit("2024-01-01", Rename, """
                #pour
                1 @tilt Tilt |pot| over {Strainer}(|mug|).
                ---
                1 @wipe Wipe the spout of |pot|.
                """);
        Publish();
        WriteMember("Brew", "brew", OldSteps);
        WriteMember("Milk", "add-milk", "1. Tip the jug over water.");
        WriteMember("Pour", "pour");
    }

    public TemporaryFolder Folder { get; } = new();

    public GitRepository Git { get; }

    public MadeUpHistory History { get; }

    public void Publish()
    {
        var (snapshot, history) = History.ToFiles();
        var linked = snapshot.Replace("definition strainer", "  link #strainer\ndefinition strainer");
        Folder.Write(".webspec/TEA.webspec", linked);
        Folder.Write(".webspec/TEA.history", history.Replace(HistoryFormat.FingerprintOf(snapshot), HistoryFormat.FingerprintOf(linked)));
    }

    /// <summary>The URL is on line 2, and the comments are on the even lines from 4 on.</summary>
    public void WriteMember(string name, string id, params string[] comments) => Folder.Write(
        $"{name}.cs",
        $"class Tea {{\n// {Url}{id}\nvoid {name}() {{\n{string.Concat(comments.Select(one => $"// {one}\nRun();\n"))}}} }}\n");

    public string IdOf(string subject) => History.Commits.Single(commit => commit.Subject == subject).Id;

    public ToolResult Run(params string[] args) => new ToolRunner(Folder.Path).Run(args);

    /// <summary>The subjects of the commits that <c>review</c> lists.</summary>
    public string[] Listed(params string[] options) => [.. Run(["review", "--format", "json", .. options]).Json.Rows("commits", "subject")];

    public void Dispose() => Folder.Dispose();
}
