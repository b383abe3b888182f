using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History.Following;
using WebSpec.Extraction.History.Markups;

namespace WebSpec.Extraction.History.Joining;

/// <summary>Gives each of the <see cref="Pointers"/> in past steps the text that the snapshot has for it.</summary>
internal sealed class PointerTexts(Spec snapshot)
{
    private readonly Dictionary<string, string> _texts = [];

    /// <summary>Whether a source's text has a page's words, with anything in the place of each pointer.</summary>
    public static bool Fits(string source, string page) =>
        Between(StepWords.KeyOf(source).Split(Pointers.Start), StepWords.KeyOf(page)) is not null;

    /// <summary>Takes the pointers' texts from the steps of one algorithm, in its source and on the page.</summary>
    public void Learn(Step[] source, IReadOnlyList<Step> page)
    {
        foreach (var (from, to) in source.Zip(page).Where(pair => pair.First.Text.Contains(Pointers.Start)))
        {
            var parts = Pointers.Pattern().Replace(from.Text, Pointers.Start.ToString()).Split(Pointers.Start);
            foreach (var (pointer, text) in Pointers.Pattern().Matches(from.Text).Zip(Between(parts, to.Text) ?? []))
            {
                _texts.TryAdd(pointer.Groups["target"].Value, text);
            }
        }
    }

    public Step Filled(Step step)
    {
        if (!step.Text.Contains(Pointers.Start))
        {
            return step;
        }

        var pointers = Pointers.Pattern().Matches(step.Text);
        return new(step.Number, Pointers.Pattern().Replace(step.Text, TextOf))
        {
            LeadLength = Moved(step.LeadLength),
            Marks = [.. step.Marks.Select(Shifted)],
            Branch = Pointers.Pattern().Replace(step.Branch, TextOf),
        };

        Mark Shifted(Mark mark) => new(mark.Kind, Moved(mark.Start), Moved(mark.Start + mark.Length) - Moved(mark.Start));

        int Moved(int position) =>
            position + pointers.Where(pointer => pointer.Index < position).Sum(pointer => TextOf(pointer).Length - pointer.Length);
    }

    /// <summary>What a text has between the given parts. Null where it does not consist of them.</summary>
    private static List<string>? Between(string[] parts, string text)
    {
        if (parts.Length == 1 || !text.StartsWith(parts[0], StringComparison.Ordinal))
        {
            return parts[0] == text ? [] : null;
        }

        List<string> found = [];
        var position = parts[0].Length;
        foreach (var (index, part) in parts.Index().Skip(1))
        {
            var start = index < parts.Length - 1 ? text.IndexOf(part, Math.Min(position + 1, text.Length), StringComparison.Ordinal)
                : text.EndsWith(part, StringComparison.Ordinal) ? text.Length - part.Length
                : -1;
            if (start <= position || start - position > JoiningThresholds.LongestPointer)
            {
                return null;
            }

            found.Add(text[position..start]);
            position = start + part.Length;
        }

        return found;
    }

    private string TextOf(Match pointer)
    {
        var (target, fallback) = (pointer.Groups["target"].Value, pointer.Groups["fallback"].Value);
        var section = snapshot.FindAnchor(target.TrimStart('#')) is { } anchor ? snapshot.Current(anchor) : null;
        return _texts.GetValueOrDefault(target) ?? (section is not { SectionNumber.Length: > 0 } ? fallback
            : fallback == "§" ? $"§ {section.SectionNumber} {section.Title}"
            : section.SectionNumber);
    }
}
