using System.Text.RegularExpressions;
using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Urls;

/// <summary>How a file cites the algorithms of its members.</summary>
/// <param name="Form">The kind of comment, without indentation.</param>
/// <param name="Template">The line, with marks where the URL, the section's number and its title go.</param>
internal sealed record CitationStyle(CommentForm Form, string Template)
{
    private const string UrlMark = "\u0001";
    private const string NumberMark = "\u0002";
    private const string TitleMark = "\u0003";

    private static readonly Regex Section = new(@"</?(summary|remarks)>");
    private static readonly Regex Heading = new(@"^(§\s*)?[A-Z]?[\d.]*\d\.? .*?([,:]| [-–—])?\s*$");
    private static readonly Regex Label =
        new(@"^(?:(?:see|spec|specification|docs?|ref|reference|implements|from|per|link)\b:?\s*|@\w+\s+){0,2}", RegexOptions.IgnoreCase);
    private static readonly Regex Link = new(@"<(see|a) href=""$");

    /// <summary>The URL is the first thing in the body, rather than above the declaration.</summary>
    public bool IsInBody { get; init; }

    /// <summary>The XML element that holds the URL: <c>summary</c>, <c>remarks</c> or none.</summary>
    public string Element { get; init; } = "";

    /// <summary>That element opens and closes on the URL's line.</summary>
    public bool IsOneLine { get; init; }

    public static CitationStyle Plain(CommentForm form) => new(form, UrlMark);

    /// <summary>The style of most of the file's citations; null if it has none.</summary>
    public static CitationStyle? Of(FileStyle file)
    {
        var cited = file.Analysis.Citations.Where(citation => citation.Reference.Status != ReferenceStatus.Foreign && !citation.IsPassing)
            .Where(citation => citation.Line.IsHeader || citation.Scope.Kind is ScopeKind.Member or ScopeKind.Function)
            .GroupBy(citation => citation.Scope.Body).Select(ofMember => ofMember.First()).ToList();
        var ofMembers = cited.FindAll(citation => citation.Scope.Kind != ScopeKind.Type);
        return (ofMembers.Count > 0 ? ofMembers : cited).Select(citation => Of(citation, file))
            .GroupBy(style => style).OrderByDescending(group => group.Count()).FirstOrDefault()?.Key;
    }

    /// <summary>The line's content, for a comment of the given form.</summary>
    public string Write(Spec spec, Anchor anchor, CommentForm form)
    {
        var template = form.IsXml == Form.IsXml ? Template : UrlMark;
        template = anchor.SectionNumber.Length > 0 ? template : Regex.Replace(template, $@"(§\s*)?{NumberMark} ", "");
        var title = form.Seal(form.Escape(anchor.Title.Length > 0 ? anchor.Title : anchor.Id));
        return template.Replace(NumberMark, form.Escape(anchor.SectionNumber)).Replace(TitleMark, title)
            .Replace(UrlMark, UrlText.Write(spec.UrlOf(anchor), form));
    }

    private static CitationStyle Of(Citation citation, FileStyle file)
    {
        var (text, line) = (file.Text, citation.Line);
        var form = file.FormOf(line) with { Indent = "" };
        var (before, after) = (text.Between(line.Content.Start, citation.Range.Start), text.Between(citation.Range.End, line.Content.End));
        var opened = Section.Matches(text.Between(Math.Min(citation.Scope.Range.Start, citation.Range.Start), citation.Range.Start))
            .Cast<Match>().LastOrDefault();
        var element = form.IsXml && opened is not null && opened.Value[1] != '/' ? opened.Groups[1].Value : "";
        return new(form, TemplateOf(Section.Replace(before, "").TrimStart(), Section.Replace(after, "").TrimEnd()))
        {
            IsInBody = !line.IsHeader,
            Element = element,
            IsOneLine = Section.IsMatch(before) && Section.IsMatch(after),
        };
    }

    /// <summary>Keeps what would stand around any URL, and drops what is about this one.</summary>
    private static string TemplateOf(string before, string after)
    {
        var label = Label.Match(before).Value;
        var link = Link.Match(before);
        if (link.Success)
        {
            var close = after.StartsWith("\">", StringComparison.Ordinal)
                ? $"\">{(after.Contains("://") ? UrlMark : TitleMark)}</{link.Groups[1].Value}>"
                : after.StartsWith("\" ", StringComparison.Ordinal) ? "\" />" : "\"/>";
            return (label.Length == link.Index ? label : "") + link.Value + UrlMark + close;
        }

        var heading = Heading.Match(before);
        return heading.Success ? $"{heading.Groups[1].Value}{NumberMark} {TitleMark}{heading.Groups[2].Value} {UrlMark}"
            : label == before ? label + UrlMark
            : label + "<" == before && after.StartsWith(">", StringComparison.Ordinal) ? $"{before}{UrlMark}>"
            : UrlMark;
    }
}
