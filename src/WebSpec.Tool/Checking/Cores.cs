using System.Runtime.ExceptionServices;

namespace WebSpec.Tool.Checking;

internal static class Cores
{
    /// <summary>Shares out work among all cores. A failure is thrown as itself, not wrapped.</summary>
    public static void ForEach(int count, Action<int> work, CancellationToken cancellation)
    {
        try
        {
            var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, count, options, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
