using System.Buffers;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Coverage;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Coverage;

/// <summary>A member that cites nothing, and has an anchor's name.</summary>
/// <param name="Path">As the answer shows it.</param>
/// <param name="Line">Counted from 1.</param>
/// <param name="Member">Such as <c>Washer.Start</c>.</param>
/// <param name="Range">Its name in the file.</param>
internal sealed record NamedMember(string Path, int Line, string Member, TextRange Range)
{
    public const string Label = "probably here, not cited";

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("path", Path);
        json.WriteNumber("line", Line);
        json.WriteString("member", Member);
    }

    /// <summary>Writes it as the field <c>probablyAt</c> of an open object.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject("probablyAt");
        WriteMembers(json);
        json.WriteEndObject();
    }

    public override string ToString() => $"{Path}:{Line}";
}

/// <summary>Finds the code that no comment ties to a spec, by its names. Tests and generated code are left out.</summary>
/// <param name="paths">The source files, in full.</param>
/// <param name="root">The project's folder. The names of the folders above it do not make a file a test.</param>
/// <param name="check">Gives a file's check, with its analysis. Any thread may call it.</param>
/// <param name="displayPath">Gives a full path as the answer should show it.</param>
internal sealed partial class UncitedCode(
    IReadOnlyList<string> paths, string root, Func<string, CheckedFile> check, Func<string, string> displayPath)
{
    /// <summary>Gives a file's text; null where it is too large.</summary>
    public Func<string, string?> Read { get; init; } = path => SourceFile.Read(path)?.Text;

    /// <summary>Of a run that kept its analyses.</summary>
    public static UncitedCode In(CheckRun run, string root, Func<string, string> displayPath)
    {
        var files = run.Files.ToDictionary(file => file.Path);
        return new([.. run.Files.Select(file => file.Path)], root, path => files[path], displayPath);
    }

    /// <summary>The likeliest member for each of some anchors that has one. Only the files that spell such a name are parsed.</summary>
    public Dictionary<(string Spec, string Id), NamedMember> Find(
        IEnumerable<(Spec Spec, Anchor Anchor)> wanted, CancellationToken cancellation)
    {
        var specs = wanted.GroupBy(one => one.Spec, one => one.Anchor)
            .Select(spec => (spec.Key.Info.Name, Namesakes: new SpecNamesakes(spec.Key), Anchors: spec.ToList())).ToList();
        string[] spellings = [.. specs.SelectMany(spec => spec.Anchors.SelectMany(spec.Namesakes.SpellingsOf)).Distinct()];
        var (search, found) =
            (SearchValues.Create(spellings, StringComparison.OrdinalIgnoreCase), new List<(MemberName, NamedMember)>[paths.Count]);
        Cores.ForEach(
            paths.Count, index => found[index] = spellings.Length == 0 ? [] : MembersIn(paths[index], search, cancellation), cancellation);

        var ids = specs.SelectMany(spec => spec.Anchors, (spec, anchor) => (spec.Name, anchor.Id)).ToHashSet();
        return found.SelectMany(members => members)
            .SelectMany(member => specs.SelectMany(spec =>
                spec.Namesakes.Of(member.Item1).Select(fit => (Key: (spec.Name, fit.Anchor.Id), fit.Rank, Member: member.Item2))))
            .Where(match => ids.Contains(match.Key)).GroupBy(match => match.Key)
            .ToDictionary(matches => matches.Key, matches => matches.MaxBy(match => match.Rank).Member);
    }

    private static MemberName NameOf(Scope member, TextRange name, string text)
    {
        var rest = text[name.End..Math.Max(name.End, member.BodyStart)];
        var list = rest.IndexOf('(') is >= 0 and var open ? Nested().Replace(rest[(open + 1)..], "").Split(')')[0] : null;
        return new(member.Owner, member.Name)
        {
            Parameters = list?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Length ?? -1,
            IsOverride = Override().IsMatch(text.AsSpan(member.DeclarationStart, Math.Max(0, member.BodyStart - member.DeclarationStart))),
        };
    }

    private List<(MemberName, NamedMember)> MembersIn(string path, SearchValues<string> names, CancellationToken cancellation)
    {
        try
        {
            // A Web IDL file declares members, and implements none.
            if (Language.Of(path) is not { Name: not "WebIDL" } language || Read(path) is not { } text || !text.AsSpan().ContainsAny(names)
                || TestCode.IsTestFile(path, root) || check(path) is not { IsGenerated: false } file)
            {
                return [];
            }

            var cited = (file.Analysis?.Citations ?? []).Where(citation => citation.Reference.Anchor is not null && !citation.IsPassing)
                .ToList();
            var sections = cited.ConvertAll(citation => citation.Reference.Anchor!.ParentId ?? "");
            var (lines, shown) = (SourceText.From(text).Lines, displayPath(path));
            return
            [
                .. from member in DeclaredMembers.In(text, language, cancellation)
                   where member.Name.AsSpan().ContainsAny(names) || member.Name is "constructor" or "__init__"
                   where !cited.Exists(citation => member.Range.Contains(citation.Range.Start)) && !TestCode.IsInTest(text, member)
                   let name = DeclaredMembers.NameOf(member, text)
                   select (NameOf(member, name, text) with { CitedSections = sections },
                       new NamedMember(shown, lines.IndexOf(name.Start) + 1, $"{member.Owner}.{member.Name}".TrimStart('.'), name)),
            ];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The check has said which files cannot be read.
            return [];
        }
    }

    /// <summary>Brackets within a list of parameters, whose commas part none.</summary>
    [GeneratedRegex(@"<[^<>()]*>|\[[^\[\]]*\]|\([^()]*\)")]
    private static partial Regex Nested();

    [GeneratedRegex(@"\b[Oo]verride\b")]
    private static partial Regex Override();
}
