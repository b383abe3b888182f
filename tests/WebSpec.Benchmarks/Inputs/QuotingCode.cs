using System.Globalization;
using System.Text;
using WebSpec.Core.Snapshots;

namespace WebSpec.Benchmarks.Inputs;

/// <summary>Writes C# that quotes algorithms, with about ten lines for each step. Every tenth step has drifted.</summary>
internal static class QuotingCode
{
    private const int LinesOfCode = 8;

    public static string Of(IEnumerable<(string Url, Algorithm Algorithm)> algorithms, int steps)
    {
        var (code, written) = (new StringBuilder("class Quoting\n{\n"), 0);
        foreach (var (url, algorithm) in algorithms.TakeWhile(_ => written < steps))
        {
            code.Append(CultureInfo.InvariantCulture, $"    // {url}\n    void Method{written}(int[] items)\n    {{\n");
            foreach (var step in algorithm.Steps.Take(steps - written))
            {
                var text = ++written % 10 == 0 ? step.Lead.Insert(step.Lead.IndexOf(' ') + 1, "not ") : step.Lead;
                code.Append(CultureInfo.InvariantCulture, $"        // Step {step.Number}. {text}\n");
                code.Insert(code.Length, $"        items[{written}] = Combine(items[0], items.Length / 2);\n", LinesOfCode).Append('\n');
            }

            code.Append("    }\n\n");
        }

        return code.Append("}\n").ToString();
    }
}
