using WebSpec.Core.Findings;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Baselines;

/// <summary>
/// What makes a finding the same from one run to the next. It holds only what the source says: no line, which moves, and nothing of
/// the message, which changes with the spec's date.
/// </summary>
/// <param name="Rule">The rule's id.</param>
/// <param name="Url">The cited URL.</param>
/// <param name="Text">The comment's words, whatever their wrapping and indentation.</param>
internal sealed record FindingIdentity(string Rule, string Url, string Text)
{
    private const int LongestTail = 400;

    private static readonly string[] OfSteps = ["SPEC002", "SPEC003", "SPEC004", "SPEC005", "SPEC007", "SPEC009", "SPEC015", "SPEC018"];
    private static readonly string[] OfLinks = ["SPEC001", "SPEC006", "SPEC014"];

    /// <summary>The rules whose URL is one that the engine chose, or none.</summary>
    private static readonly string[] WithoutCitedUrl = ["SPEC005", "SPEC014", "SPEC015"];

    public static FindingIdentity Of(Finding finding, string excerpt)
    {
        var url = finding.Url ?? "";
        if (finding.Rule == Findings.Rule.UncheckedSpec)
        {
            // It stands on whichever of the spec's URLs comes first in the file.
            return new(finding.Rule.Id, url.Split('#')[0], "");
        }

        var words = excerpt.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word.Trim('/', '*', '#', '!').Length > 0);
        return new(finding.Rule.Id, url, string.Join(" ", words));
    }

    /// <summary>The source from a finding's start to the end of its last line.</summary>
    public static string ExcerptOf(Finding finding, FileText source)
    {
        var (start, end) = finding.Range;
        var most = Math.Min(source.Length - end, LongestTail);
        var lineEnd = source.AsSpan(end, most).IndexOfAny("\r\n\u0085\u2028\u2029".AsSpan());
        return source.Substring(start, end + (lineEnd < 0 ? most : lineEnd) - start);
    }

    /// <summary>Whether both are verdicts on one comment. Another reading may also take in more or fewer of its lines.</summary>
    public bool IsOnCommentOf(FindingIdentity other) =>
        Array.Exists([OfSteps, OfLinks], rules => rules.Contains(Rule) && rules.Contains(other.Rule))
        && (Rule == other.Rule
            ? Text == other.Text && WithoutCitedUrl.Contains(Rule)
            : (Url == other.Url || WithoutCitedUrl.Contains(Rule) || WithoutCitedUrl.Contains(other.Rule))
                && (Begins(Text, other.Text) || Begins(other.Text, Text)));

    private static bool Begins(string text, string start) => (text + " ").StartsWith(start + " ", StringComparison.Ordinal);
}
