using System.Text.RegularExpressions;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>Mends the seam between a new quote and what followed the old one.</summary>
internal static class QuoteTail
{
    private const double LeastLikeness = 0.6;

    private const string Bracketed = @"\s\((?>[^()]+|(?<depth>\()|(?<-depth>\)))*\)(?(depth)(?!))";

    private static readonly Regex LastBrackets = new($"(?<brackets>{Bracketed})[.:,]?$");
    private static readonly Regex FirstBrackets = new($"^{Bracketed}");

    public static (string Quote, string Remarks) Join(string oldQuote, string quote, string remarks)
    {
        // Brackets that end a step look like a remark once their content has changed.
        if (FirstBrackets.Match(remarks) is { Success: true } old && LastBrackets.Match(quote) is { Success: true } today
            && !LastBrackets.IsMatch(oldQuote) && LikenessOf(old.Value, today.Value) >= LeastLikeness)
        {
            remarks = remarks.Substring(old.Length);
            quote = remarks is ['.' or ':' or ',', ..] ? quote.Substring(0, today.Index + today.Groups["brackets"].Length) : quote;
        }

        // A string of punctuation has no words to be matched by.
        remarks = remarks.Trim().Length > 2 && !remarks.Any(char.IsLetter) && quote.EndsWith(remarks.Trim(), StringComparison.Ordinal)
            ? ""
            : remarks;

        // A grammar production leaves a space before the full stop, which an author who closed it up would close up again.
        var isClosedUp = quote.EndsWith(" .", StringComparison.Ordinal) && Regex.IsMatch(oldQuote, @"\w\.$");
        return (isClosedUp ? quote.Remove(quote.Length - 2, 1) : quote, remarks);
    }

    /// <summary>The share of letter pairs in common, whatever the spacing, case and digits.</summary>
    private static double LikenessOf(string one, string other)
    {
        var (first, second) = (PairsOf(one), PairsOf(other));
        return Likeness.Of(first.Count(second.Contains), first.Count + second.Count);
    }

    private static HashSet<(char, char)> PairsOf(string text)
    {
        var letters = text.Where(char.IsLetterOrDigit).Select(c => char.IsDigit(c) ? '0' : char.ToLowerInvariant(c)).Prepend(' ').ToList();
        return [.. letters.Zip(letters.Skip(1), (left, right) => (left, right))];
    }
}
