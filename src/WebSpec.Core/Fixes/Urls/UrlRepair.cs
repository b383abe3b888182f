using WebSpec.Core.Comments;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Urls;

/// <summary>SPEC001 and SPEC006: replaces a URL.</summary>
internal sealed class UrlRepair(FileStyle style, SpecLibrary library)
{
    public IEnumerable<Fix> To(IReadOnlyList<Suggestion> suggestions, Citation citation) => suggestions.Select(suggestion =>
    {
        var name = suggestion.Spec == citation.Reference.Spec
            ? $"#{suggestion.Anchor.Id}"
            : UrlText.NameOf(suggestion.Spec, suggestion.Anchor);
        var edits = Replace(citation, UrlOf(suggestion, citation));
        return new Fix(FixKind.RepairUrl, $"Link to {name}", edits, suggestion.IsCertain ? null : Hazard.UncertainAnchor);
    });

    public IEnumerable<Fix> Update(Citation citation) => citation.Reference.CurrentUrl is { } url
        ? [new Fix(FixKind.RepairUrl, $"Link to {url}", Replace(citation, url), LosesName(citation.Reference) ? Hazard.LosesName : null)]
        : [];

    /// <summary>
    /// The refactoring that gives a citation in words its URL. <c>SPEC#anchor</c> says nothing else, and gives way to it.
    /// </summary>
    public IEnumerable<Fix> AddToWords(Citation citation)
    {
        var (url, end) = (UrlText.Write(citation.Url, style.FormOf(citation.Line)), citation.Range.End);
        var endsLine = end == citation.Line.Content.End;
        var edit = citation.Range.Of(style.Text).Contains("#")
            ? new TextEdit(citation.Range, url)
            : TextEdit.Insert(end, endsLine ? $", {url}" : $" ({url})");
        yield return new Fix(FixKind.InsertUrl, $"Insert the URL {citation.Url}", [edit], Hazard.NothingWrong);
    }

    /// <summary>Editors park the ids of what has left their spec on one section. The old link then says more than the new.</summary>
    private static bool LosesName(Reference link) =>
        (link.Outdated & Outdated.Id) != 0 && link.Anchor is { Kind: AnchorKind.Section, Algorithms.Count: 0 } section
        && IdSpellings.Letters(section.Id + section.Title) is var name
        && !link.Fragment.Split('-', '.').Any(part => part != "sec" && part.Length > 2 && name.Contains(IdSpellings.Letters(part)));

    /// <summary>The author's own address of the spec stays, where it is as good as the usual one.</summary>
    private string UrlOf(Suggestion suggestion, Citation citation)
    {
        var own = $"{citation.Url.Split('#')[0]}#{suggestion.Anchor.Fragment}";
        var reference = library.Resolve(own);
        return reference.Outdated == Outdated.None && reference.Spec == suggestion.Spec && reference.Anchor == suggestion.Anchor
            ? own
            : suggestion.Url;
    }

    private List<TextEdit> Replace(Citation citation, string url)
    {
        // What follows the second half of a wrapped URL moves up behind the whole.
        var range = new TextRange(citation.Range.Start, (citation.SecondHalf ?? citation.Range).End);
        return [new TextEdit(range, UrlText.Write(url, style.FormOf(citation.Line)))];
    }
}
