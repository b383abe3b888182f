namespace WebSpec.Core.Sources;

/// <summary>How binding a requirement is, weakest first.</summary>
internal enum RequirementLevel
{
    None,
    May,
    Should,
    Must,
}

/// <summary>Finds the keywords of BCP 14. They count only in capitals, and not where they are mentioned in quotation marks.</summary>
internal static class RequirementKeywords
{
    private static readonly string[] Words = ["MUST", "SHALL", "REQUIRED", "SHOULD", "RECOMMENDED", "MAY", "OPTIONAL"];

    /// <summary>That of the strongest keyword in a text.</summary>
    public static RequirementLevel LevelOf(ReadOnlySpan<char> text)
    {
        var strongest = RequirementLevel.None;
        for (var at = 0; text.Slice(at).IndexOfAny("MSRO".AsSpan()) is >= 0 and var distance; at++)
        {
            at += distance;
            if (at + 2 < text.Length && char.IsUpper(text[at + 1]) && LevelAt(text, at) is var level && level > strongest)
            {
                strongest = level;
            }
        }

        return strongest;
    }

    public static bool AreIn(ReadOnlySpan<char> text) => LevelOf(text) != RequirementLevel.None;

    /// <summary>That of the keyword which begins at an offset.</summary>
    public static RequirementLevel LevelAt(ReadOnlySpan<char> text, int at)
    {
        for (var index = 0; index < Words.Length && (at == 0 || !IsOfName(text[at - 1])); index++)
        {
            var end = at + Words[index].Length;
            if (text.Slice(at).StartsWith(Words[index].AsSpan()) && (end == text.Length || !IsOfName(text[end])))
            {
                return IsMentioned(text.Slice(0, at), text.Slice(end)) ? RequirementLevel.None
                    : index < 3 ? RequirementLevel.Must
                    : index < 5 ? RequirementLevel.Should
                    : RequirementLevel.May;
            }
        }

        return RequirementLevel.None;
    }

    private static bool IsOfName(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static bool IsMentioned(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before is [.., '"' or '“'] or [.., '"' or '“', 'N', 'O', 'T', ' ']
        && after is ['"' or '”', ..] or [' ', 'N', 'O', 'T', '"' or '”', ..];
}
