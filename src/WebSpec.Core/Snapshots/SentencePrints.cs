using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace WebSpec.Core.Snapshots;

/// <summary>
/// Fingerprints of the sentences of an anchor's prose. Authors number those as they do steps, and the analyzer's snapshots have no room for
/// the prose itself.
/// </summary>
internal static class SentencePrints
{
    /// <summary>A shorter sentence, such as "Otherwise:", says nothing of where it is from.</summary>
    private const int LeastLetters = 12;

    private const int Digits = 6;

    private static readonly ConditionalWeakTable<Anchor, string> OfProse = new();

    /// <summary>The prints of some Markdown, one after another. Its numbered steps are left out.</summary>
    public static string Of(string prose) => string.Concat(prose.Split('\n').Where(line => !Markdown.NumberedItem.IsMatch(line))
        .SelectMany(line => SentencesOf(Markdown.LinkTarget.Replace(line, ""))).Select(PrintOf).OfType<string>().Distinct());

    /// <summary>Whether a text's first sentence is one of an anchor's prose, word for word.</summary>
    public static bool Has(Anchor anchor, string text)
    {
        var prints = anchor.SentencePrints.Length > 0 || anchor.Prose.Length == 0 ? anchor.SentencePrints
            : OfProse.GetValue(anchor, static one => Of(one.Prose));
        var print = prints.Length > 0 ? PrintOf(SentencesOf(text).First()) : null;
        for (var at = 0; print is not null && at < prints.Length; at += Digits)
        {
            if (string.CompareOrdinal(prints, at, print, 0, Digits) == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One ends at space after a full stop or colon, which a bracket or quotation mark may follow.</summary>
    private static IEnumerable<string> SentencesOf(string text)
    {
        var start = 0;
        for (var at = 1; at < text.Length; at++)
        {
            var last = text[at - 1];
            if (char.IsWhiteSpace(text[at])
                && (last is '.' or ':' || (at > 1 && text[at - 2] is '.' or ':' && !char.IsLetterOrDigit(last))))
            {
                yield return text.Substring(start, at - start);
                start = at;
            }
        }

        yield return text.Substring(start);
    }

    private static string? PrintOf(string sentence) => IdSpellings.Letters(sentence) is { Length: >= LeastLetters } letters
        ? Fingerprint.OfId(letters).ToString("x8", CultureInfo.InvariantCulture).Substring(0, Digits)
        : null;

    /// <summary>Apart, so that a check against the bundled specs loads no regular expression.</summary>
    private static class Markdown
    {
        public static readonly Regex LinkTarget = new(@"\]\((?:[^()\s]|\([^()\s]*\))*\)");
        public static readonly Regex NumberedItem = new(@"^[\s>]*\d+\. ");
    }
}
