using System.Text.RegularExpressions;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>An RFC that a comment names in words, whether or not they lead to an anchor.</summary>
/// <param name="Range">The words.</param>
/// <param name="Name">Such as <c>RFC9110</c>.</param>
/// <param name="Section">The number of the section that they name, or empty.</param>
internal sealed record RfcMention(TextRange Range, string Name, string Section);

internal static class RfcMentions
{
    private static Regex Mention => field ??= new($@"(?<![\w/.#-])(?:{WordedCitations.RfcSection}|{WordedCitations.Rfc}(?!\w))");

    public static List<RfcMention> In(List<CommentLine> lines, FileText text)
    {
        var mentions = new List<RfcMention>();
        foreach (var line in lines)
        {
            if (line.Content.Length <= WordedCitations.LongestLine
                && text.AsSpan(line.Content.Start, line.Content.Length).IndexOf("RFC".AsSpan()) >= 0)
            {
                foreach (Match found in Mention.Matches(line.Content.Of(text)))
                {
                    var range = new TextRange(line.Content.Start + found.Index, line.Content.Start + found.Index + found.Length);
                    mentions.Add(new RfcMention(range, "RFC" + found.Groups["rfc"].Value.TrimStart('0'), found.Groups["section"].Value));
                }
            }
        }

        return mentions;
    }
}
