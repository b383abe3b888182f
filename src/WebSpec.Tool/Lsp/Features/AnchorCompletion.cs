using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Fixes.Urls;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Completes the anchor after a spec URL's <c>#</c>.</summary>
internal static partial class AnchorCompletion
{
    private const int MostItems = 100;
    private const int LongestUrl = 2_000;

    private static readonly ConditionalWeakTable<Spec, string[]> DefinedIds = [];
    private static readonly CommentForm AnyComment = CommentForm.Plain(new(), "");

    /// <summary>Null where the caret is not in a spec URL's fragment.</summary>
    public static CompletionList? At(OpenDocument document, Position position, Workspace workspace)
    {
        var (text, caret) = (document.Text, document.Text.OffsetOf(position));
        var start = Math.Max(text.LineAt(caret).Start, caret - LongestUrl);
        if (TypedUrl().Match(text.Value, start, caret - start) is not { Success: true } url)
        {
            return null;
        }

        var (page, typed) = (url.Groups["page"], url.Groups["typed"]);
        var specs = workspace.SetupOf(document.Folder).Checker.LibraryFor(document.Path);
        if (specs.Resolve(page.Value) is not { Status: ReferenceStatus.WholeSpec } whole
            || specs.Find(whole.SpecName)?.Spec is not { } spec)
        {
            return null;
        }

        var replaced = text.RangeOf(new(typed.Index, caret + RestOfId().Match(text.Value, caret).Length));
        var pageRange = text.RangeOf(new TextRange(page.Index, page.Index + page.Length));
        return CompletionList.Ranked(Fitting(spec, typed.Value).Select(id =>
        {
            // In a multipage spec the anchor may be on another page than the one typed.
            var written = UrlText.Write(id, AnyComment);
            var rightPage = specs.Resolve($"{page.Value}#{written}").CurrentUrl?.Split('#')[0];
            var title = Target.Of(spec, spec.FindAnchor(id)!).Heading;
            return new CompletionItem(id, CompletionItemKind.Reference, title, id, new(replaced, written))
            {
                AdditionalTextEdits = rightPage is null ? null : [new(pageRange, rightPage)],
            };
        }));
    }

    /// <summary>Those that begin with what is typed come first, then those with a word that does. Among equals, the shorter.</summary>
    private static IEnumerable<string> Fitting(Spec spec, string typed) =>
    (
        from id in DefinedIds.GetValue(spec, _ => [.. spec.DefinedIds.Where(IsCurrent(spec)).OrderBy(id => id.Length)])
        let at = id.IndexOf(typed, StringComparison.OrdinalIgnoreCase)
        where at >= 0
        orderby at == 0 ? 0 : char.IsLetterOrDigit(id[at - 1]) ? 2 : 1
        select id
    ).Take(MostItems);

    private static Func<string, bool> IsCurrent(Spec spec) => id => spec.Table.KindAt(spec.Table.PositionOf(id)) != AnchorKind.OldId;

    [GeneratedRegex(@"(?<page>https?://[^\s""<>`#]+?)#(?<typed>[^\s""<>`#]*)$", RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex TypedUrl();

    [GeneratedRegex(@"\G(?:[-.:%@]*\w+)*")]
    private static partial Regex RestOfId();
}
