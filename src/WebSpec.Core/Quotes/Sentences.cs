using System.Runtime.CompilerServices;
using WebSpec.Core.Comments;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Core.Quotes;

/// <summary>Divides a paragraph of a spec or a comment into sentences.</summary>
internal static class Sentences
{
    private static readonly string[] Abbreviations = ["e.g", "i.e", "cf", "vs", "sec", "viz"];

    /// <summary>Without the space between them.</summary>
    [MethodImpl(AnchorLines.OptimizeAtOnce)]
    public static List<TextRange> In(string text, int start, int end)
    {
        var sentences = new List<TextRange>();
        for (var at = start; at < end; at++)
        {
            if (text[at] is '.' or '!' or '?' && EndAfter(text, at, end) is > 0 and var close)
            {
                Add(close);
                (start, at) = (close, close);
            }
        }

        Add(end);
        return sentences;

        void Add(int close)
        {
            if (CommentLines.Trim(text, start, close) is { Length: > 0 } sentence)
            {
                sentences.Add(sentence);
            }
        }
    }

    /// <summary>
    /// A sentence's words. Brackets that open with a reference, as in <c>([TEA], Section 3)</c>, hold an aside like any other.
    /// </summary>
    public static Phrase Read(string sentence)
    {
        var phrase = Phrase.Of(sentence);
        for (var at = 0; sentence.IndexOf(" ([", at, StringComparison.Ordinal) is >= 0 and var open
            && sentence.IndexOf(')', open) is > 0 and var close; at = close)
        {
            var aside = new TextRange(open, close);
            phrase = phrase.With(
                [.. phrase.Words.Select(
                    word => aside.Contains(word.Start) ? word with { Traits = word.Traits | WordTraits.InAside } : word)]);
        }

        return phrase;
    }

    /// <summary>Where the sentence ends, closing brackets and quotation marks included; 0 where this mark ends none.</summary>
    private static int EndAfter(string text, int mark, int end)
    {
        var close = mark + 1;
        while (close < end && text[close] is '"' or '”' or '\'' or '’' or ')' or '*' or '_')
        {
            close++;
        }

        var next = close;
        while (next < end && char.IsWhiteSpace(text[next]))
        {
            next++;
        }

        var isEllipsis = mark > 0 && text[mark - 1] == '.';
        var isOperator = mark == 0 || char.IsWhiteSpace(text[mark - 1]) || (text[mark] != '.' && !char.IsLetter(text[mark - 1]));
        return next == close || next == end || isEllipsis || isOperator || char.IsLower(text[next]) || IsAbbreviation(text, mark)
            ? 0
            : close;
    }

    private static bool IsAbbreviation(string text, int stop) =>
        Array.Exists(Abbreviations, word => stop - word.Length is >= 0 and var start
        && string.Compare(text, start, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0
        && (start == 0 || !char.IsLetter(text[start - 1])));
}
