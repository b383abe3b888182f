using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Snapshots;

/// <summary>
/// Turns a section's Markdown into plain paragraphs, and leaves out what code seldom quotes, so that the rest fits into the analyzer.
/// A paragraph with a BCP 14 keyword always stays.
/// </summary>
internal static class PlainProse
{
    private const int FewestWords = 5;
    private const int MostLevels = 64;

    /// <summary>Laid-out text with a smaller share of letters is a diagram, a grammar or an example.</summary>
    private const double LettersInProse = 0.85;

    private static readonly Regex Markup = new(
        @"\\(?<kept>[\\*`<>#!|])|`` (?<kept>.*?) ``|`(?<kept>[^`]*)`|\*+|\]\((?:<[^>]*>|[^()\s]*)\)|[\[\]]");

    private static readonly Regex Margin = new(@"^(?:[ >]|- |\d+\. )*");
    private static readonly Regex Marker = new(@"(?:-|\d+\.) (?=[ >]*$)");
    private static readonly Regex Space = new(@"[\s\p{Cc}]+");

    private static readonly Regex BackMatter = new(
        @"^(?:(?:Normative |Informative |Non-normative )?References|(?:\w+ )?Index|Acknowledge?ments?|Contributors|Bibliography|Changes\b.*"
        + @"|Change ?log|Revision history|Table of contents|Status of this \w+|Author.{1,2} Address(?:es)?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>Each paragraph ends in a line feed. An item of a list begins with its <c>- </c> or <c>1. </c>.</summary>
    public static string Of(Spec spec, Anchor section)
    {
        // An RFC has no markup for what is not normative, and its numbered lists are quoted as prose.
        var (isRfc, isBackMatter) = (spec.Info.Generator == "rfc", IsBackMatter(spec, section));
        var hasSteps = !isRfc && spec.HasStepsAt(section);
        var sentences = new HashSet<string>(spec.ChildrenOf(section).Where(child => child.Kind != AnchorKind.Section).Append(section)
            .SelectMany(anchor => anchor.Algorithms).Where(list => list.IsSentence)
            .Select(list => IdSpellings.Letters(list.Steps[0].Text)));
        var (output, lines, stepIndent) = (new StringBuilder(), section.Prose.Split('\n'), int.MaxValue);
        for (var index = 0; index < lines.Length; index++)
        {
            var margin = Margin.Match(lines[index]).Value;
            var (content, marker) = (lines[index].Substring(margin.Length), Marker.Match(margin));
            if (content.Length == 0)
            {
                continue;
            }

            var indent = margin.Length - margin.TrimStart(' ').Length;
            stepIndent = indent > stepIndent ? stepIndent : hasSteps && margin.Any(char.IsDigit) ? indent : int.MaxValue;
            var isLaidOut = content.StartsWith("```", StringComparison.Ordinal);
            var text = Space.Replace(isLaidOut ? ReadFence(lines, ref index, margin.Length) : WithoutMarkup(content), " ").Trim();
            var isQuotable = isLaidOut ? isRfc && ReadsAsProse(text)
                : content[0] != '|' && (isRfc || (stepIndent == int.MaxValue && margin.IndexOf('>') < 0
                    && CountWords(text) >= FewestWords && !sentences.Contains(IdSpellings.Letters(text))));
            if (text.Length > 0 && ((isQuotable && !isBackMatter) || RequirementKeywords.AreIn(text.AsSpan())))
            {
                output.Append(marker.Value).Append(text).Append('\n');
            }
        }

        return output.ToString();
    }

    /// <summary>References, indexes, acknowledgements and change logs.</summary>
    public static bool IsBackMatter(Spec spec, Anchor? section)
    {
        for (var level = 0; section is not null && level < MostLevels; level++, section = spec.FindAnchor(section.ParentId ?? ""))
        {
            if (BackMatter.IsMatch(section.Title) && (section.SectionNumber.Length == 0 || !char.IsDigit(section.SectionNumber[0])
                || spec.Info.Generator == "rfc"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Leaves the index on the closing fence.</summary>
    private static string ReadFence(string[] lines, ref int index, int margin)
    {
        var (code, opening) = (new StringBuilder(), lines[index].Substring(margin));
        var fence = opening.Substring(0, opening.Length - opening.TrimStart('`').Length);
        while (++index < lines.Length && (lines[index].Length > margin ? lines[index].Substring(margin) : "") is var line && line != fence)
        {
            code.Append(line).Append(' ');
        }

        return code.ToString();
    }

    private static string WithoutMarkup(string markdown)
    {
        var (text, openBrackets, next) = (new StringBuilder(), new Stack<int>(), 0);
        foreach (Match mark in Markup.Matches(markdown))
        {
            text.Append(markdown, next, mark.Index - next);
            next = mark.Index + mark.Length;
            if (mark.Value == "[")
            {
                openBrackets.Push(text.Length);
            }
            else if (mark.Value[0] == ']' && openBrackets.Count > 0 && openBrackets.Pop() is var start && mark.Length > 1)
            {
                text.Remove(start, 1);
            }

            text.Append(mark.Value is "[" or "]" ? mark.Value : mark.Groups["kept"].Value);
        }

        return text.Append(markdown, next, markdown.Length - next).ToString();
    }

    private static int CountWords(string text) => text.Count(character => character == ' ') + 1;

    private static bool ReadsAsProse(string text) => CountWords(text) >= FewestWords && (text + " ").Contains(". ")
        && text.Count(character => char.IsLetter(character) || character == ' ') >= LettersInProse * text.Length;
}
