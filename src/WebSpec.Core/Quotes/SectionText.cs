using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Quotes;

/// <summary>A paragraph or an item of a list.</summary>
/// <param name="Marker">An item's <c>-</c> or <c>1.</c>, else empty.</param>
/// <param name="Sentences">All of its text, in order.</param>
internal sealed record SpecParagraph(string Marker, IReadOnlyList<SpecSentence> Sentences);

/// <summary>The sentences of sections and algorithms. Each is divided once, and shared between threads.</summary>
internal static class SectionText
{
    private const int MostLevels = 64;
    private const int LongestMarker = 5;

    private static readonly ConditionalWeakTable<Anchor, Divided> Sections = new();
    private static readonly ConditionalWeakTable<Algorithm, SpecSentence[]> Algorithms = new();

    /// <summary>A section's own prose, without its subsections.</summary>
    public static IReadOnlyList<SpecParagraph> ParagraphsOf(Spec spec, Anchor section) => DividedOf(spec, section).Paragraphs;

    public static SpecSentence[] Of(Spec spec, Anchor section) => DividedOf(spec, section).Sentences;

    public static SpecSentence[] Of(Spec spec, Algorithm algorithm) => Algorithms.GetValue(algorithm, _ =>
    [
        .. algorithm.Steps.SelectMany((step, index) => Sentences.In(step.Text, 0, step.LeadLength)
            .Concat(Sentences.In(step.Text, step.LeadLength, step.Text.Length))
            .Select(range => new SpecSentence(spec, spec.FindAnchor(algorithm.AnchorId)!, step.Text, range)
            {
                Algorithm = algorithm,
                StepIndex = index,
            })),
    ]);

    /// <summary>Divides a text that has a line for each paragraph.</summary>
    public static List<SpecParagraph> Divide(Spec spec, Anchor section, string text)
    {
        var paragraphs = new List<SpecParagraph>();
        foreach (var line in text.Split(['\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            var marker = line.IndexOf(' ') is > 0 and <= LongestMarker and var space && line.Substring(0, space) is var word
                && (word == "-" || (word[space - 1] == '.' && space > 1 && word.Take(space - 1).All(char.IsDigit))) ? word : "";
            var sentences = Sentences.In(line, marker.Length, line.Length);
            paragraphs.Add(new SpecParagraph(marker, sentences.ConvertAll(range => new SpecSentence(spec, section, line, range))));
        }

        return paragraphs;
    }

    /// <summary>An anchor, and then the sections that hold it from the inside out.</summary>
    public static IEnumerable<Anchor> Outwards(Spec spec, Anchor? anchor)
    {
        for (var level = 0; anchor is not null && level < MostLevels; level++, anchor = spec.FindAnchor(anchor.ParentId ?? ""))
        {
            yield return anchor;
        }
    }

    private static Divided DividedOf(Spec spec, Anchor section) => Sections.TryGetValue(section, out var known)
        ? known
        : Sections.GetValue(section, _ => new(Divide(spec, section, spec.Text.Of(section.Id))));

    private sealed record Divided(List<SpecParagraph> Paragraphs)
    {
        public SpecSentence[] Sentences { get; } = [.. Paragraphs.SelectMany(paragraph => paragraph.Sentences)];
    }
}
