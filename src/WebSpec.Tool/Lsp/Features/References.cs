using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Finds all that cites one section, under any of its addresses, and the step comments whose steps call it.</summary>
internal sealed class References(Reference wanted, SpecLibrary fullSpecs)
{
    private readonly CallTable _table = new(fullSpecs);

    private readonly Target? _callee = wanted is { Spec: { } spec, Anchor: { } anchor } ? Target.Of(spec, anchor) : null;

    public static List<Location>? To(CheckedDocument document, Position position, Workspace workspace, CancellationToken cancellation) =>
        document.CitationAt(document.Text.OffsetOf(position), cancellation) is { } citation
            ? new References(citation.Reference, document.Setup.FullSpecs).In(new(workspace, cancellation))
            : null;

    private List<Location> In(WorkspaceFiles files)
    {
        var callers = _callee is null || fullSpecs.Find(_callee.Spec) is null ? []
            : _table.AllFor(_callee).SelectMany(name => _table.Links.To(name, withHolders: true))
                .Select(caller => (caller.Spec, caller.Anchor))
                .ToHashSet();
        var specs = callers.Select(caller => caller.Spec).Append(wanted.SpecName).ToHashSet();
        var name = wanted.Anchor?.BareTitle.Trim() ?? "";

        // A URL without an anchor may be the first half of one that is wrapped. Steps that have no URL show by the name.
        return
        [
            .. files.Where((text, urls) => (callers.Count > 0 && name.Length > 0 && text.Contains(name, StringComparison.OrdinalIgnoreCase))
                    || urls.Exists(url => IsWanted(url) || (url.Reference is { Spec: { } spec, Anchor: { } anchor }
                        ? spec.AlgorithmsOf(anchor).Any(list => callers.Contains((spec.Info.Name, list.AnchorId)))
                        : specs.Contains(url.Reference.SpecName))))
                .SelectMany(file => LocationsIn(file, callers))
                .OrderBy(found => found.Uri, StringComparer.Ordinal).ThenBy(found => (found.Range.Start.Line, found.Range.Start.Character)),
        ];
    }

    private IEnumerable<Location> LocationsIn(WorkspaceFile file, HashSet<(string, string)> callers) => (file.Analysis?.Steps ?? [])
        .Where(match => match.Subject is { } subject && callers.Contains((subject.Spec.Info.Name, subject.Algorithm.AnchorId))
            && _table.In(subject).Exists(link =>
                link.From.Index == match.StepIndex && link.Use == LinkUse.Call && _table.LeadsTo(link, _callee!)))
        .Select(match => match.Comment.Range)
        .Concat(file.Citations.Where(IsWanted).Select(citation => citation.Range))
        .Select(range => new Location(file.Uri, file.Text.RangeOf(range)));

    private bool IsWanted(Citation citation) => citation.Reference is var cited
        && cited.SpecName == wanted.SpecName && (cited.Anchor?.Id ?? cited.Fragment) == (wanted.Anchor?.Id ?? wanted.Fragment);
}
