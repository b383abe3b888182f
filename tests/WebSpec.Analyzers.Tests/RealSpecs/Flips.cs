using System.Text.RegularExpressions;

namespace WebSpec.Analyzers.Tests.RealSpecs;

/// <summary>The changes of one condition, flag or value that give a step another meaning.</summary>
internal static class Flips
{
    private static readonly (Regex Old, string New)[] Table =
    [
        .. Swap("true", "false"),
        .. Swap("null", "undefined"),
        .. Swap("TypeError", "RangeError"),
        .. Swap("is set", "is unset"),
        .. Swap("first", "last"),
        .. Swap("before", "after"),
        .. Swap("greater than", "less than"),
        .. Swap("<", "≥"),
        .. Swap(">", "≤"),
        .. Swap("=", "≠"),
        .. Swap("0", "1"),
        .. Swap("contains", "does not contain"),
        .. Swap("exists", "does not exist"),
        Replace("is not", "is"),
        Replace("are not", "are"),
        Replace("is non-null", "is null"),
        Replace("does not have", "has"),
        Replace("Unset", "Set"),
        (new(@"^Set(?= [^,.]* flag\.$)"), "Unset"),
        (new(@"(?<=^(?:If|While|Otherwise, if|Else if|Assert:) [^,.]* )is(?= (?!not|non-|neither))"), "is not"),
        (new(@"(?<=^(?:If|While) [^,.]* is [^,.]* )and(?= [^,.]* is )"), "or"),
        (new(@"(?<=^(?:If|While) [^,.]* is [^,.]* )or(?= [^,.]* is )"), "and"),
    ];

    /// <summary>Each text that one flip makes of this one.</summary>
    public static string[] Of(string text) =>
    [
        .. from flip in Table
           from found in flip.Old.Matches(text)
           select text[..found.Index] + flip.New + text[(found.Index + found.Length)..],
    ];

    private static (Regex, string)[] Swap(string one, string other) => [Replace(one, other), Replace(other, one)];

    /// <summary>The number of another step is no value: it changes whenever the list does.</summary>
    private static (Regex, string) Replace(string words, string others) => (new($@"(?<=^| )(?<!step ){words}(?=[,.;:]?(?: |$))"), others);
}
