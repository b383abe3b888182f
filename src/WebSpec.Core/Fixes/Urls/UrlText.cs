using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Fixes.Urls;

/// <summary>Writes URLs that stay whole and harmless in any comment.</summary>
internal static class UrlText
{
    private static readonly Regex Unsafe = new(@"[\s\p{Cc}""<>`\\“”]|\*(?=/|$)|(?<=/)\*|'(?='')");
    private static readonly Regex BeyondAscii = new(@"\P{IsBasicLatin}+");

    /// <param name="url">As a browser would take it.</param>
    /// <param name="form">The comment that it goes into.</param>
    public static string Write(string url, CommentForm form) =>
        form.Escape(Unsafe.Replace(form.Dialect.CanStore(url) ? url : BeyondAscii.Replace(url, PercentEncoded), PercentEncoded));

    /// <summary>Such as <c>HTML#navigate</c>, for a title.</summary>
    public static string NameOf(Spec spec, Anchor anchor) => $"{spec.Info.Name}#{anchor.Id}";

    private static string PercentEncoded(Match found) => string.Concat(Encoding.UTF8.GetBytes(found.Value).Select(octet => $"%{octet:X2}"));
}
