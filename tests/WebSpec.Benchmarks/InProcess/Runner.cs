using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Mathematics.OutlierDetection;

namespace WebSpec.Benchmarks.InProcess;

/// <summary>Runs BenchmarkDotNet within this process, so that nothing is built again, and prints its table alone.</summary>
internal static class Runner
{
    /// <summary>
    /// Each call is timed alone, with any garbage collection that it causes. No outlier is dropped, so a percentile is one of calls.
    /// </summary>
    /// <param name="warmUps">Calls that are not timed.</param>
    /// <param name="calls">Calls that are.</param>
    /// <param name="collectsFirst">Each call starts with no garbage, and so does not pay for that of the calls before it.</param>
    public static void Run<T>(int warmUps, int calls, bool collectsFirst = false)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.DontLogOutput).RunOncePerIteration().WithGcForce(collectsFirst)
            .WithWarmupCount(warmUps).WithIterationCount(calls).WithOutlierMode(OutlierMode.DontRemove);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance).AddColumn(StatisticColumn.Median, StatisticColumn.P95)
            .HideColumns(Column.Error, Column.RatioSD, Column.Gen0, Column.Gen1, Column.Gen2)
            .WithOptions(ConfigOptions.DisableLogFile).WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
        var summary = BenchmarkRunner.Run<T>(config);
        if (summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
        {
            var causes = string.Join(" ", summary.ValidationErrors.Select(error => error.Message));
            throw new InvalidOperationException($"{typeof(T).Name} did not run. {causes}");
        }

        MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
    }
}
