using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Urls;

/// <summary>SPEC001, SPEC006 and SPEC014: replaces a URL, or the number of the heading beside it.</summary>
internal sealed class UrlRepair(FileStyle style, SpecLibrary library)
{
    private static readonly string[] GenericPrefixes = ["concept-", "dfn-", "def-", "sec-"];

    /// <summary>For SPEC006.</summary>
    public IEnumerable<Fix> Update(Finding finding, Citation citation) => finding switch
    {
        { ExpectedText: { } number } =>
            [new Fix(FixKind.RepairUrl, $"Write the section's number, {number}", [new TextEdit(finding.Range, number)], null)],
        { Suggestions.Count: > 0 } => To(finding.Suggestions, citation),
        _ => Update(citation),
    };

    public IEnumerable<Fix> To(IReadOnlyList<Suggestion> suggestions, Citation citation) => suggestions.Select(suggestion =>
    {
        var (spec, anchor, _) = suggestion;
        var rfcLink = Rfcs.LinkTo(spec, anchor, citation.IsWorded ? null : citation.Url);
        var name = rfcLink is not null ? QuoteFindings.NameOf(spec, anchor)
            : spec == citation.Reference.Spec ? $"#{anchor.Id}"
            : UrlText.NameOf(spec, anchor);
        var edits = rfcLink is not null && citation.IsWorded && !citation.Range.Of(style.Text).Contains("#")
            ? [new TextEdit(citation.Range, $"RFC {spec.Info.Name.Substring("RFC".Length)}, Section {anchor.SectionNumber}")]
            : Replace(citation, rfcLink ?? UrlOf(suggestion, citation));
        return new Fix(FixKind.RepairUrl, $"Link to {name}", edits, suggestion.IsCertain ? null : Hazard.UncertainAnchor);
    });

    public IEnumerable<Fix> Update(Citation citation)
    {
        if (citation.Reference is not { CurrentUrl: { } url } link)
        {
            return [];
        }

        var rivals = Namesakes(link);
        var hazard = rivals.Count > 0 ? Hazard.UncertainAnchor : LosesName(link) ? Hazard.LosesName : null;
        return To(rivals, citation).Prepend(new Fix(FixKind.RepairUrl, $"Link to {url}", Replace(citation, url), hazard));
    }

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

    /// <summary>An old id may have gone with a concept that was renamed, while its name went to a new one.</summary>
    private static List<Suggestion> Namesakes(Reference link)
    {
        if (link is not { Spec: { } spec, Anchor: { } current } || (link.Outdated & Outdated.Id) == 0)
        {
            return [];
        }

        var own = Array.Find(GenericPrefixes, prefix => link.Fragment.StartsWith(prefix, StringComparison.Ordinal)) ?? "";
        return
        [
            .. GenericPrefixes.Prepend("").Select(prefix => spec.FindAnchor(prefix + link.Fragment.Substring(own.Length)))
                .Where(other => other is not null && other.Kind == current.Kind && other.Id != current.Id)
                .Select(other => new Suggestion(spec, other!, IsCertain: false)),
        ];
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
