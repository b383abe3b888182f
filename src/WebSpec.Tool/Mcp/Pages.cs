using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Mcp;

/// <summary>Bounds an answer's size without losing any of it: a long one comes in pages.</summary>
internal static class Pages
{
    public const int MostCharacters = 20_000;

    private const int RoomForFooter = 100;

    /// <summary>As plain text, because Markdown's escapes would find their way into the comments that an agent writes.</summary>
    public static string Page(this Document document, int number)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TextForm.WritePlain(document, text);
        var pages = Cut(text.ToString()).ToList();
        return number < 1 || number > pages.Count ? throw new ToolException($"There is no page {number}. The answer has {pages.Count}.")
            : number < pages.Count ? $"{pages[number - 1]}\n[Page {number} of {pages.Count}. Call again with page={number + 1} for more.]"
            : pages[^1];
    }

    /// <summary>At line ends, unless one line is longer than a page.</summary>
    public static IEnumerable<string> Cut(string text)
    {
        const int Length = MostCharacters - RoomForFooter;
        var start = 0;
        while (text.Length - start > Length)
        {
            var lines = text.AsSpan(start, Length).LastIndexOf('\n') + 1;
            var length = lines > 0 ? lines : char.IsHighSurrogate(text[start + Length - 1]) ? Length - 1 : Length;
            yield return text.Substring(start, length);
            start += length;
        }

        yield return text[start..];
    }
}
