using System.Text.Json;
using WebSpec.Core.Coverage;

namespace WebSpec.Tool.Answers;

/// <summary>Says how many citations, step comments and quotes were checked, and why the others were not.</summary>
internal static class Tallies
{
    /// <summary>One for each of the three that there are any of.</summary>
    public static IEnumerable<string> Sentences(this CheckTally tally) =>
        new (string Noun, Tally Tally)[] { ("Citations", tally.Citations), ("Step comments", tally.Steps), ("Quotes", tally.Quotes) }
            .Where(part => part.Tally.Total > 0).Select(part => $"{part.Noun}: {Describe(part.Tally)}.");

    public static void WriteTally(this Utf8JsonWriter json, CheckTally tally)
    {
        Write(json, "citations", tally.Citations);
        Write(json, "stepComments", tally.Steps);
        Write(json, "quotes", tally.Quotes);
    }

    private static string Describe(Tally tally) => $"{Counts.Of(tally.Checked)} checked" + (tally.Unchecked.Count == 0 ? ""
        : $", {Counts.Of(tally.Total - tally.Checked)} unchecked "
            + $"({Counts.Listed([.. tally.Unchecked.Select(one => (one.Count, one.Cause.Words))])})");

    private static void Write(Utf8JsonWriter json, string name, Tally tally)
    {
        json.WriteStartObject(name);
        json.WriteNumber("checked", tally.Checked);
        json.WriteNumber("unchecked", tally.Total - tally.Checked);
        json.WriteStartObject("uncheckedByCause");
        foreach (var (cause, count) in tally.Unchecked)
        {
            json.WriteNumber(cause.Name, count);
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }
}
