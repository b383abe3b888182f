using System.Text.RegularExpressions;
using WebSpec.Core.Words;

namespace WebSpec.Extraction.Indexing;

/// <summary>
/// The keys of a <see cref="LookupIndex"/>. A word's key is its stem, and every other key starts with a sign of its kind.
/// </summary>
internal static partial class IndexTerms
{
    public static string Id(string id) => $"={id}";

    /// <summary>Followed by the address of the page that is linked to, which is empty within a spec.</summary>
    public static string LinkTo(string id) => $"#{id}#";

    /// <summary>Of an interface, of <c>Interface.member</c>, or of a member alone.</summary>
    public static string IdlName(string name) => $"@{name.ToLowerInvariant()}";

    /// <summary>Followed by the name of an interface's parent or mixin.</summary>
    public static string BaseOf(string name) => $"^{name.ToLowerInvariant()} ";

    public static string PartOf(string name) => $"+{name.ToLowerInvariant()}";

    /// <summary>A title without its list of arguments.</summary>
    public static string NameIn(string title) => title.IndexOf('(') is > 0 and var bracket ? title[..bracket].TrimEnd() : title;

    /// <summary>The stem of each word of a text, and where the word stands. A Markdown link's address has no words.</summary>
    public static IEnumerable<(string Stem, Range Range)> WordsOf(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && char.IsLetterOrDigit(text[end]))
            {
                end++;
            }

            if (end > start)
            {
                yield return (Spelling.Stem(text[start..end].ToLowerInvariant()), start..end);
                start = end - 1;
            }
            else if (text[start] == ']' && (text.AsSpan(start).StartsWith("](http") || text.AsSpan(start).StartsWith("](<http")))
            {
                start = Math.Max(start, text.IndexOf(')', start));
            }
        }
    }

    /// <summary>The stems of a name's parts: <c>createTreeWalker</c> has three.</summary>
    public static IEnumerable<string> PartsOf(string name) => WordsOf(Hump().Replace(name, " ")).Select(word => word.Stem);

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")]
    private static partial Regex Hump();
}
