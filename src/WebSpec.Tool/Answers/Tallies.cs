using System.Text.Json;
using WebSpec.Core.Coverage;

namespace WebSpec.Tool.Answers;

/// <summary>Says how many citations and step comments were checked, and why the others were not.</summary>
internal static class Tallies
{
    /// <summary>One for citations and one for step comments, where there are any.</summary>
    public static IEnumerable<string> Sentences(this CheckTally tally) =>
        new[] { (Noun: "Citations", Tally: tally.Citations), (Noun: "Step comments", Tally: tally.Steps) }
            .Where(part => part.Tally.Total > 0).Select(part => $"{part.Noun}: {Describe(part.Tally)}.");

    public static void WriteTally(this Utf8JsonWriter json, CheckTally tally)
    {
        Write(json, "citations", tally.Citations);
        Write(json, "stepComments", tally.Steps);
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
