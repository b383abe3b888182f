using System.Globalization;

namespace WebSpec.Core.Snapshots.Format;

/// <summary>The file leaves out each step number that follows from the one before, so that an inserted step changes one line.</summary>
internal static class StepCounter
{
    /// <summary>The number of the next step at a depth, 1 being the top. Null where none follows.</summary>
    public static string? Next(string previous, int depth)
    {
        var previousDepth = DepthOf(previous);
        if (depth > previousDepth)
        {
            return depth > previousDepth + 1 ? null : previousDepth == 0 ? "1" : previous + ".1";
        }

        var start = 0;
        for (var level = 1; level < depth; level++)
        {
            start = previous.IndexOf('.', start) + 1;
        }

        var end = previous.IndexOf('.', start) is >= 0 and var dot ? dot : previous.Length;
        return int.TryParse(previous.Substring(start, end - start), NumberStyles.None, CultureInfo.InvariantCulture, out var last)
            ? previous.Substring(0, start) + (last + 1L).ToString(CultureInfo.InvariantCulture)
            : null;
    }

    /// <summary>The number that holds the steps at a depth, with its dot. Null where the step before does not give it.</summary>
    public static string? Prefix(string previous, int depth) =>
        depth == 1 ? "" : depth > DepthOf(previous) + 1 ? null : string.Join(".", previous.Split('.'), 0, depth - 1) + ".";

    public static int DepthOf(string number)
    {
        var depth = number.Length == 0 ? 0 : 1;
        foreach (var character in number)
        {
            depth += character == '.' ? 1 : 0;
        }

        return depth;
    }

    public static bool IsNumber(string number)
    {
        foreach (var part in number.Split('.'))
        {
            if (!int.TryParse(part, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _))
            {
                return false;
            }
        }

        return DepthOf(number) <= SnapshotFormat.MaxStepDepth;
    }
}
