using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Testing;

/// <summary>A made-up protocol for ordering tea, as an RFC in plain text and as the later one that obsoletes it.</summary>
internal static class MadeUpRfcs
{
    public const string Url = "https://www.rfc-editor.org/rfc/rfc9999";
    public const string OldUrl = "https://tools.ietf.org/html/rfc7999";

    public const string Size =
        "An ORDER frame with a length other than a multiple of 6 octets MUST be treated as a connection error (Section 4) of type "
        + "CUP_SIZE_ERROR.";

    public const string Sugar = "A client MUST NOT add sugar to an order before the server has confirmed it.";
    public const string Milk = "The server SHOULD warm the milk when the order is not marked as iced.";
    public const string Idle = "An endpoint MAY close a connection that has carried no order for an hour.";
    public const string Plain = "Orders are served in the sequence in which the kitchen received them.";

    public const string Outline = $"""
        1 Introduction
        The key words "MUST", "MUST NOT", and "MAY" in this document have their usual meaning.
        2 Orders
        {Plain} {Size}

        {Sugar} {Milk}
        2.1 Refills
        A client that wants a refill MUST do all of the following:

        - return the empty cup to the counter, and
        - name the blend ([BLENDS], Section 3) that was in the cup.

        ```
        Figure
        +---+
        ```

        Figure 1: Refill Frame Layout
        3 Closing the Connection
        {Idle}
        4 Errors
        An endpoint that detects a connection error SHOULD send a SPILL frame with the code 0x02.
        """;

    public static Spec Current { get; } = Parse(9999, Outline, "RFC7999");

    public static Spec Old { get; } = Parse(7999, $"""
        5 Placing Orders
        {Sugar} The server SHOULD also warm the milk when the order is not marked as iced.
        5.1 Closing the Connection
        Either side is free to hang up at will.
        6 Samovars
        A samovar MUST be lit by hand with a long match.
        """);

    public static SpecLibrary Library { get; } = SpecLibrary.Of(Current, Old);

    /// <summary>In the outline, a line that begins with a section's number is its heading. All others are Markdown.</summary>
    public static Spec Parse(int number, string outline, params string[] obsoletes)
    {
        var sections = new List<Anchor>();
        foreach (var line in outline.ReplaceLineEndings("\n").Split('\n'))
        {
            if (line.Split(' ', 2) is [[>= '1' and <= '9', ..] digits, var title])
            {
                var parent = digits.Contains('.') ? "section-" + digits[..digits.LastIndexOf('.')] : null;
                sections.Add(
                    new Anchor("section-" + digits, AnchorKind.Section) { Title = title, SectionNumber = digits, ParentId = parent });
            }
            else
            {
                sections[^1] = sections[^1] with { Prose = sections[^1].Prose.Length == 0 ? line : $"{sections[^1].Prose}\n{line}" };
            }
        }

        return new Spec(new SpecInfo($"RFC{number}", Rfcs.UrlOf($"{number}")) { Generator = "rfc", Obsoletes = obsoletes }, sections);
    }
}
