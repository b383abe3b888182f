using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Reviews;

/// <summary>Says on standard error how far <c>git blame</c> has got, at each tenth of the files.</summary>
internal sealed class BlameProgress(ToolHost host)
{
    private const int FewestFiles = 20;
    private const int Marks = 10;

    public void Report(int done, int total)
    {
        if (total >= FewestFiles && done * Marks / total > (done - 1) * Marks / total)
        {
            host.Error.WriteLine($"[{Counts.Of(done)}/{Counts.Of(total)}] files dated by git blame");
        }
    }
}
