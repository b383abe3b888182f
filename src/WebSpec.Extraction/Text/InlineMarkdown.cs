using System.Text;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Text;

/// <summary>Writes one paragraph as a line of Markdown.</summary>
internal sealed class InlineMarkdown
{
    private readonly StringBuilder _line = new();
    private readonly Func<Node, string?> _urlOf;
    private bool _spaceIsDue;
    private bool _inEmphasis;

    private InlineMarkdown(Func<Node, string?> urlOf) => _urlOf = urlOf;

    public static string Of(Node block, Func<Node, string?> urlOf)
    {
        var writer = new InlineMarkdown(urlOf);
        writer.WriteChildren(block);
        return writer._line.ToString();
    }

    private void WriteChildren(Node node)
    {
        foreach (var child in node.Children)
        {
            if (child.Text is not null)
            {
                WriteText(child.Text);
            }
            else if (child.IsShown)
            {
                WriteElement(child);
            }
        }
    }

    private void WriteElement(Node element)
    {
        var standsApart = element.Shape != Shape.Inline || element.Name is "br" or "emu-rhs";
        _spaceIsDue |= standsApart;
        if (MarkedText.IsCode(element))
        {
            WriteCode(element);
        }
        else if (element.Name == "img")
        {
            WriteText(element["alt"] ?? "");
        }
        else if (element.Name is "var" or "em" or "i" or "dfn" or "strong" or "b" && !_inEmphasis)
        {
            var delimiter = element.Name is "var" or "em" or "i" ? "*" : "**";
            _inEmphasis = true;
            Surround(element, (delimiter, delimiter));
            _inEmphasis = false;
        }
        else
        {
            Surround(element, element.Name switch
            {
                "sup" => MarkedText.Superscript(element),
                "q" => ("\"", "\""),
                "a" when _urlOf(element) is { } url => ("[", Destination(url)),
                _ => ("", ""),
            });
        }

        _spaceIsDue |= standsApart;
    }

    // Markdown has no link within code, so the link goes around it.
    private void WriteCode(Node element)
    {
        var code = MarkedText.Of(element);
        if (code.Length == 0)
        {
            _spaceIsDue = true;
            return;
        }

        code = code.Contains('`') ? $"`` {code} ``" : $"`{code}`";
        var url = element.ShownElements().Select(_urlOf).FirstOrDefault(url => url is not null);
        WriteDueSpace();
        _line.Append(url is null ? code : $"[{code}{Destination(url)}");
    }

    private static string Destination(string url) => url.AsSpan().ContainsAny("() ") ? $"](<{url}>)" : $"]({url})";

    private void Surround(Node element, (string Before, string After) delimiters)
    {
        var start = _line.Length;
        WriteChildren(element);
        if (_line.Length > start && delimiters.Before.Length > 0)
        {
            start += _line[start] == ' ' ? 1 : 0;

            // "![" would start an image.
            var escape = delimiters.Before == "[" && start > 0 && _line[start - 1] == '!';
            _line.Insert(start, delimiters.Before).Append(delimiters.After).Insert(escape ? start - 1 : start, escape ? "\\" : "");
        }
    }

    private void WriteText(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var character = text[i];
            if (char.IsWhiteSpace(character) || char.IsControl(character))
            {
                _spaceIsDue = true;
            }
            else if (!MarkedText.IsInvisible(character))
            {
                WriteDueSpace();
                var opensTag = character == '<' && (i + 1 == text.Length || !char.IsWhiteSpace(text[i + 1]));
                if (character is '\\' or '*' or '`' || opensTag || (_line.Length == 0 && character is '#' or '>'))
                {
                    _line.Append('\\');
                }

                _line.Append(character);
            }
        }
    }

    private void WriteDueSpace()
    {
        if (_spaceIsDue && _line.Length > 0)
        {
            _line.Append(' ');
        }

        _spaceIsDue = false;
    }
}
