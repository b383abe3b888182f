using WebSpec.Analyzers.Tests.Fixes;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>The engine run on one method, against an algorithm that the test makes up.</summary>
internal static class Brewing
{
    /// <summary>Two first steps, which with their <see cref="Quotes"/> show that the author quotes, and which algorithm.</summary>
    public const string Start = "1 Warm |pot| on the stove.\n2 Empty |pot| into the sink.\n";
    public const string Quotes = "// 1. Warm pot on the stove.\n// 2. Empty pot into the sink.\n";

    /// <summary>A fourth step and its quote, which hold a third in its place.</summary>
    public const string Last = "\n4 Carry |pot| to the garden table with |tray| and |cloth|.";
    public const string LastQuote = "\n// 4. Carry pot to the garden table with tray and cloth.";

    /// <inheritdoc cref="Tea.Findings"/>
    public static string Findings(string steps, string body) => Tea.Describe(Fixing.Of(steps).Analyze(Tea.Class(Tea.Method(body))));

    /// <summary>The findings on a third step's comment, among true quotes.</summary>
    public static string Between(string step, string comment) => Findings($"{Start}3 {step}{Last}", $"{Quotes}// 3. {comment}{LastQuote}");
}
