using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Coverage.Page;

/// <summary>Markup that is safe to write. Every value put into it is escaped, unless it is <see cref="Html"/> already.</summary>
internal readonly record struct Html(string Markup)
{
    public static Html None { get; } = new("");

    public static Html Of(Template template) => new(template.ToString());

    public static Html Join(IEnumerable<Html> parts, string separator = "\n") =>
        new(string.Join(separator, parts.Select(part => part.Markup)));

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder _text = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string markup) => _text.Append(markup);

        public void AppendFormatted(Html html) => _text.Append(html.Markup);

        public void AppendFormatted(IEnumerable<Html> parts) => AppendFormatted(Join(parts));

        public void AppendFormatted(string text) => _text.Append(WebUtility.HtmlEncode(Printable.Line(text)));

        public void AppendFormatted(int number) => _text.Append(number.ToString(CultureInfo.InvariantCulture));

        public override string ToString() => _text.ToString();
    }
}
