using System.Globalization;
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

    private static readonly Regex LinkTarget = new(@"\]\((?:[^()\s]|\([^()\s]*\))*\)");
    private static readonly Regex NumberedItem = new(@"^[\s>]*\d+\. ");
    private static readonly Regex SentenceEnd = new(@"(?<=[.:]\W?)\s+");

    /// <summary>The prints of some Markdown, one after another. Its numbered steps are left out.</summary>
    public static string Of(string prose) => string.Concat(prose.Split('\n').Where(line => !NumberedItem.IsMatch(line))
        .SelectMany(line => SentenceEnd.Split(LinkTarget.Replace(line, ""))).Select(PrintOf).OfType<string>().Distinct());

    /// <summary>Whether a text's first sentence is one of an anchor's prose, word for word.</summary>
    public static bool Has(Anchor anchor, string text)
    {
        var prints = anchor.SentencePrints.Length > 0 ? anchor.SentencePrints : Of(anchor.Prose);
        return prints.Length > 0 && PrintOf(SentenceEnd.Split(text, 2)[0]) is { } print
            && Enumerable.Range(0, prints.Length / Digits).Any(i => string.CompareOrdinal(prints, i * Digits, print, 0, Digits) == 0);
    }

    private static string? PrintOf(string sentence)
    {
        var letters = sentence.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant).ToArray();
        return letters.Length < LeastLetters
            ? null
            : Fingerprint.OfId(new string(letters)).ToString("x8", CultureInfo.InvariantCulture).Substring(0, Digits);
    }
}
