using WebSpec.Core.Comments;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Extraction.Indexing;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Lookup.Calls;
using WebSpec.Tool.Lsp.Documents;
using WebSpec.Tool.Lsp.Protocol;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Lsp.Features;

/// <summary>Leads from an operation that a step comment names to the members that implement it.</summary>
internal sealed class Definitions(Spec spec, Anchor anchor, Workspace workspace, CancellationToken cancellation)
{
    private readonly WorkspaceFiles _files = new(workspace, cancellation);

    /// <summary>Null anywhere else, which leaves the answer to the language's own server.</summary>
    public static List<Location>? At(CheckedDocument document, Position position, Workspace workspace, CancellationToken cancellation)
    {
        var offset = document.Text.OffsetOf(position);
        return document.Analysis.Steps.FirstOrDefault(match => match.Comment.Range.Touches(offset)) is { Subject: not null } step
            && NamedAt(step, offset, document.Text.Value, document.Setup.FullSpecs) is { } target
            && document.Specs.Resolve(target.Reference) is { Spec: { } spec, Anchor: { } anchor }
            ? new Definitions(spec, anchor, workspace, cancellation).Find()
            : null;
    }

    /// <summary>A link of the comment's own step comes first. One that has drifted may name another step's, or any of its spec.</summary>
    private static Target? NamedAt(Judgement step, int offset, string text, SpecLibrary specs)
    {
        var range = step.Comment.Range;
        var words = IndexTerms.WordsOf(range.Of(text)).ToList();
        var caret = words.FindIndex(word => word.Range.Start.Value <= offset - range.Start && offset - range.Start <= word.Range.End.Value);
        if (caret < 0)
        {
            return null;
        }

        var linked = new CallTable(specs).In(step.Subject!).Where(link => link.Target is not null && IsAtCaret(link.Words))
            .OrderByDescending(link => link.From.Index == step.StepIndex).ThenByDescending(link => link.Use)
            .ThenByDescending(link => link.Words.Length);
        var name = range.Of(text)[words[caret].Range];
        return linked.FirstOrDefault()?.Target ?? specs.Find(step.Subject!.Spec.Info.Name)?.TargetsWith(words[caret].Stem)
            .FirstOrDefault(target => target.HasSteps && target.Title.Contains('(') && IndexTerms.NameIn(target.Title) == name);

        bool IsAtCaret(string link)
        {
            var stems = IndexTerms.WordsOf(link).Select(word => word.Stem).ToList();
            return Enumerable.Range(0, Math.Min(stems.Count, caret + 1))
                .Any(before => words.Skip(caret - before).Take(stems.Count).Select(word => word.Stem).SequenceEqual(stems));
        }
    }

    private List<Location> Find() => Citing() is [_, ..] members ? members : Named();

    /// <summary>Those with the most of its steps come first.</summary>
    private List<Location> Citing() =>
    [
        .. _files.Where((_, urls) => urls.Exists(url => IsWanted(url)
            || url.Reference is { Anchor: null, SpecName: var name } && name == spec.Info.Name))
            .Where(file => file.Analysis is not null && !TestCode.IsTestFile(file.Path, RootOf(file.Path)))
            .SelectMany(file => ScopesIn(file).Where(scope => scope.Kind != ScopeKind.File && !TestCode.IsInTest(file.Text.Value, scope))
                .CountBy(scope => scope).Select(member => (member.Value, Place: Locate(file, member.Key))))
            .OrderByDescending(found => found.Value).ThenBy(found => found.Place.Uri, StringComparer.Ordinal).Select(found => found.Place),
    ];

    private static Location Locate(WorkspaceFile file, Scope member) =>
        new(file.Uri, file.Text.RangeOf(DeclaredMembers.NameOf(member, file.Text.Value)));

    private IEnumerable<Scope> ScopesIn(WorkspaceFile file) => file.Citations
        .Where(citation => IsWanted(citation) && (!citation.IsPassing || citation.Line.IsHeader)).Select(citation => citation.Scope.Body)
        .Concat(file.Analysis!.Steps.Where(match => match.Subject is { } subject && IsWanted(subject.Spec, subject.Algorithm))
            .Select(match => match.Comment.Scope.Body));

    private bool IsWanted(Citation citation) =>
        citation.Reference is { Spec: { } other, Anchor: { } cited } && other.Info.Name == spec.Info.Name
        && (cited.Id == anchor.Id || other.AlgorithmsOf(cited).Any(list => IsWanted(other, list)));

    private bool IsWanted(Spec other, Algorithm list) =>
        other.Info.Name == spec.Info.Name && spec.AlgorithmsOf(anchor).Any(own => own.AnchorId == list.AnchorId);

    private string RootOf(string path) => workspace.Folders.Find(folder => RealPath.IsWithin(path, folder)) ?? Path.GetDirectoryName(path)!;

    private List<Location> Named()
    {
        var open = workspace.Documents.DistinctBy(document => document.Path).ToDictionary(document => document.Path);
        return
        [
            .. from folder in _files.OnDisk.Union(open.Keys).GroupBy(RootOf)
               let code = new UncitedCode(
                   [.. folder], folder.Key, path => _files.Checker.CheckText(path, Read(path) ?? "", cancellation), path => path)
               {
                   Read = Read,
               }
               from member in code.Find([(spec, anchor)], cancellation).Values
               select new Location(
                   open.GetValueOrDefault(member.Path)?.Uri ?? FileUri.Of(member.Path),
                   new DocumentText(Read(member.Path) ?? "").RangeOf(member.Range)),
        ];

        string? Read(string path) => open.GetValueOrDefault(path)?.Text.Value ?? SourceFile.Read(path)?.Text;
    }
}
