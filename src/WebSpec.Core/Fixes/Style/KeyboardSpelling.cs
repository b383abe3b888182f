using System.Text.RegularExpressions;
using WebSpec.Core.Words;

namespace WebSpec.Core.Fixes.Style;

/// <summary>Spells the symbols that a file's code page lacks, in ways that still read as a true quote.</summary>
internal static class KeyboardSpelling
{
    private static readonly Regex BeyondAscii = new(@"\p{Cs}{2}|\P{IsBasicLatin}");

    /// <summary>A symbol with no such spelling stays, and the fix is then withheld.</summary>
    public static string Of(string text, CommentDialect dialect) => BeyondAscii.Replace(text, found => found.Value switch
    {
        var symbol when dialect.CanStore(symbol) => symbol,
        "‘" or "’" => "'",
        "“" or "”" => "\"",
        "−" or "–" or "‑" => "-",
        "—" => "--",
        "…" => "...",
        "𝔽" => "F",
        "ℝ" => "R",
        "ℤ" => "Z",
        var symbol => Notation.Typed(symbol[0]) ?? symbol,
    });
}
