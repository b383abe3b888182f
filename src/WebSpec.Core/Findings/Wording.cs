using WebSpec.Core.History;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Findings;

/// <summary>The parts that messages share.</summary>
internal static class Wording
{
    public const int LongestStep = 200;

    /// <summary>Such as <c>HTML#navigate</c>.</summary>
    public static string NameOf(Subject subject) => $"{subject.Spec.Info.Name}#{subject.Anchor.Id}";

    /// <summary>Ends a message, so that a reader can tell when it is the snapshot that is behind.</summary>
    public static string DateOf(Spec spec) => spec.Info.Date.Length > 0 ? $"(spec of {spec.Info.Date})" : "(undated spec)";

    /// <summary>The same within a sentence.</summary>
    public static string TheSpec(Spec spec) => spec.Info.Date.Length > 0 ? $"the spec of {spec.Info.Date}" : "the undated spec";

    /// <summary>To follow "changed" or "removed".</summary>
    public static string ByCommit(SpecCommit commit) =>
        $"on {commit.Date} by {Quote(commit.Subject, LongestStep)} ({(commit.Url.Length > 0 ? commit.Url : commit.ShortId)})";

    /// <summary>A text in quotation marks, on one line, and cut at a word if it is long.</summary>
    public static string Quote(string text, int longest = 60)
    {
        var cut = text.Length <= longest ? text.Length
            : text.LastIndexOf(' ', longest) is var space && 2 * space > longest ? space : longest;
        cut -= cut > 0 && char.IsHighSurrogate(text[cut - 1]) ? 1 : 0;
        var line = text.Substring(0, cut);
        for (var i = 0; i < cut; i++)
        {
            line = char.IsControl(line[i]) || line[i] is '\u2028' or '\u2029' ? line.Replace(line[i], ' ') : line;
        }

        return $"'{line}{(cut < text.Length ? " ..." : "")}'";
    }

    /// <summary>A comment's first sentence, without the remarks after it.</summary>
    public static string QuoteOpening(Phrase comment) => Quote(comment.FirstSentenceCount() is var count && count < comment.Count
        && comment.Text.IndexOfAny([' ', '\n'], comment.Words[count - 1].End) is >= 0 and var end
            ? comment.Text.Substring(0, end)
            : comment.Text);

    /// <summary>A step's text. One that only leads in, as "If so, then" does, says nothing without its bullets or substeps.</summary>
    public static string QuoteStep(Subject subject, int index, int longest = LongestStep)
    {
        var (steps, end) = (subject.Algorithm.Steps, subject.Tree.EndOf(index));
        var text = steps[index].Lead;
        if (text.EndsWith(".", StringComparison.Ordinal))
        {
            return Quote(text, longest);
        }

        if (end == index + 1 || steps[index + 1].Branch.Length > 0)
        {
            return Quote(steps[index].Text, longest);
        }

        while (++index < end && text.Length <= longest)
        {
            text += $" ({steps[index].Number}) {steps[index].Lead}";
        }

        return Quote(text, longest);
    }
}
