using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History;

namespace WebSpec.Extraction.Tests.History;

/// <summary>A made-up repository, and its history as a user of the file gets it.</summary>
internal sealed class SourceHistory : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public SourceHistory() => Repository = new(_folder["tea.git"]);

    public MadeUpRepository Repository { get; }

    public string Url { get; set; } = "https://forge.example/tea.git";

    public string[] Paths { get; set; } = ["*.html", "*.bs", "source"];

    public string Cache => _folder["cache"];

    /// <summary>One clause of an ecmarkup source. Two spaces before a step nest it.</summary>
    public static string Clause(string id, params string[] steps) => $"""
        <emu-clause id="{id}">
          <h1>{id.Replace("sec-", "")} ( _pot_ )</h1>
          <emu-alg>
        {string.Join('\n', steps.Select(step => $"    {step[..^step.TrimStart().Length]}1. {step.TrimStart()}"))}
          </emu-alg>
        </emu-clause>

        """;

    /// <summary>Each step of a version, with today's number for it, the subject that removed it, or <c>?</c>.</summary>
    public static string[] Fates(AlgorithmHistory history, int version) =>
    [
        .. history.Versions[version].Text.Steps.Zip(history.Versions[version].Lineages, (step, lineage) => $"{step.Number} -> "
            + (lineage.Step >= 0 ? history.Versions[history.Current].Text.Steps[lineage.Step].Number : lineage.RemovedBy?.Subject ?? "?")),
    ];

    public static Spec Tea(string outline) => MadeUpSpec.Parse("TEA", "https://tea.example/", outline);

    /// <summary>Commits a day after the commit before.</summary>
    public SourceHistory Commit(string message, params (string Path, string? Text)[] files)
    {
        Repository.Commit($"2025-01-{Repository.Commits.Count + 1:00}", message, files);
        return this;
    }

    public SourceHistory Commit(string message, string source) => Commit(message, ("spec.html", source));

    public string TextFor(Spec snapshot, string? cache = null) =>
        HistoryReader.Read(new(Repository.Folder, Url, Paths), snapshot, cache ?? Cache);

    public ISpecHistory For(Spec snapshot) => new TeamHistory("", TextFor(snapshot)).Open(snapshot);

    /// <summary>The history of the first algorithm of an outline.</summary>
    public AlgorithmHistory Of(string outline)
    {
        var snapshot = Tea(outline);
        return Assert.IsType<AlgorithmHistory>(For(snapshot).Of(snapshot.Anchors.First().Algorithms[0]));
    }

    public void Dispose() => _folder.Dispose();
}
