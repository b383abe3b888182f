namespace WebSpec.Tool.Tests;

/// <summary>A temporary folder that has <see cref="KettleSpec"/> as its team snapshot.</summary>
internal sealed class KettleRepository : IDisposable
{
    /// <summary>Has one warning: SPEC003 at line 8, column 12.</summary>
    public const string Drifted = $$"""
        class Kettle
        {
            // {{KettleSpec.Boil}}
            void Boil()
            {
                // 1. Let water be the result of filling kettle from the tap.
                Fill();
                // 2. If water is not null, then throw a TypeError.
                Check();
                // 3. Set kettle’s lid state to “closed”.
                Close();
            }
        }

        """;

    /// <summary>What <c>check</c> says of it after the count of findings.</summary>
    public const string Tally = "Citations: 1 checked.\nStep comments: 3 checked.\n";

    public KettleRepository() => Folder.Write(KettleSpec.Path, KettleSpec.Snapshot());

    public TemporaryFolder Folder { get; } = new();

    public ToolRunner Tool => new(Folder.Path);

    public string Write(string relativePath, string text) => Folder.Write(relativePath, text);

    /// <summary>The findings of <c>check</c>, each as <c>path(line,column) severity RULE</c>.</summary>
    public string[] Findings(params string[] args) =>
    [
        .. Tool.Run(["check", "--format", "json", .. args]).Json.GetProperty("findings").EnumerateArray().Select(finding =>
            $"{finding.GetProperty("path")}({finding.GetProperty("line")},{finding.GetProperty("column")}) "
            + $"{finding.GetProperty("severity")} {finding.GetProperty("rule")}"),
    ];

    public void Dispose() => Folder.Dispose();
}
