namespace WebSpec.Compare;

/// <summary>Prints the changes by rule, and then how many there are of each.</summary>
internal static class ChangeList
{
    public static void Write(IReadOnlyList<Change> changes, TextWriter output)
    {
        var groups = changes.GroupBy(change => $"{change.Rule} {NameOf(change.Either.Kind)} {change.What}")
            .OrderBy(group => group.Key, StringComparer.Ordinal).ToList();
        foreach (var group in groups)
        {
            output.WriteLine($"## {group.Key}");
            foreach (var change in group)
            {
                output.WriteLine($"{change.Either.Path}:{change.Either.Line}");
                WriteLines("     ", change.Either.Comment, output);
                WriteLines("old  ", change.Old?.Result, output);
                WriteLines("new  ", change.New?.Result, output);
            }

            output.WriteLine();
        }

        groups.ForEach(group => output.WriteLine($"{group.Count(),6} {group.Key}"));
        output.WriteLine($"{changes.Count,6} in all");
    }

    private static string NameOf(OutcomeKind kind) => kind == OutcomeKind.Fix ? "fixes" : "findings";

    private static void WriteLines(string label, string? text, TextWriter output)
    {
        foreach (var line in string.IsNullOrEmpty(text) ? [] : text.Split('\n'))
        {
            output.WriteLine($"  {label}{line.Trim()}");
        }
    }
}
