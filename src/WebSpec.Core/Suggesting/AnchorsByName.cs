using System.Text.RegularExpressions;
using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Suggesting;

/// <summary>
/// Finds the anchors that fit a member's type and name. Loading every spec for a menu would be slow, so those that the file cites and
/// the team's own are searched, and the others are only asked for the ids that spec generators make of such names.
/// </summary>
internal sealed class AnchorsByName(SpecLibrary library, IReadOnlyList<Citation> citations, Settings settings)
{
    private static readonly Regex NameWords = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+");

    /// <summary>What code adds to the name that a spec gives a type.</summary>
    public static readonly Regex TypeAffixes =
        new(@"^(?:I|Js|JS)(?=\p{Lu}\p{Ll})|(?<=.)(?:Prototype|Constructor|Instance|Impl|Extensions|Object)$");

    public IReadOnlyList<Suggestion> For(Scope member, IReadOnlyList<Judgement> steps)
    {
        var name = WordsOf(Regex.Replace(member.Name, "(?<=.)Async$", ""));
        var typeName = member.Parent is { Kind: ScopeKind.Type } parent ? parent.Name : "";
        var types =
            new[] { typeName, TypeAffixes.Replace(typeName, "") }.Distinct().Select(WordsOf).Where(words => words.Count > 0).ToList();
        if (string.Concat(name).Length < 3)
        {
            return [];
        }

        var cited = citations.Select(citation => citation.Reference.Spec).OfType<Spec>().Distinct().ToList();
        var searched = cited.Union(library.Entries.Where(entry => entry.Path is not null).Select(entry => entry.Spec));
        var found = UsualIds(name, types).Distinct().SelectMany(library.FindElsewhere)
            .Concat(searched.SelectMany(spec => EndingIn(string.Concat(name), spec)));
        return
        [
            .. found.Where(entry => entry.Anchor.Kind != AnchorKind.Plain && !settings.Ignores(entry.Spec.Info.Name))
                .Select(entry => new Suggestion(entry.Spec, entry.Anchor, IsCertain: false))
                .GroupBy(suggestion => suggestion.Url).Select(same => same.First())
                .Select(suggestion => (Suggestion: suggestion, Fit: Fit(suggestion, name, types, steps)))
                .Where(entry => entry.Fit > 0)
                .OrderByDescending(entry => entry.Fit + (cited.Contains(entry.Suggestion.Spec) ? 2 : 0))
                .ThenBy(entry => entry.Suggestion.Anchor.Id.Length)
                .Select(entry => entry.Suggestion),
        ];
    }

    public static List<string> WordsOf(string name) =>
        [.. NameWords.Matches(name).Cast<Match>().Select(word => word.Value.ToLowerInvariant())];

    private static string LettersOf(string text) => new([.. text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)]);

    private static IEnumerable<string> UsualIds(List<string> name, List<List<string>> types)
    {
        var (joined, dashed) = (string.Concat(name), string.Join("-", name));
        string[] alone =
            [$"sec-{joined}", $"sec-{dashed}", $"concept-{dashed}", $"dom-{joined}", $"abstract-opdef-{joined}", dashed, joined];
        return alone.Concat(types.SelectMany(words =>
        {
            var (type, dashedType) = (string.Concat(words), string.Join("-", words));
            return new[]
            {
                $"dom-{type}-{joined}", $"concept-{dashedType}-{dashed}", $"concept-{type}-{dashed}", $"{dashedType}-{dashed}",
                $"sec-{type}.{joined}", $"sec-{type}.prototype.{joined}", $"sec-get-{type}.prototype.{joined}",
                $"sec-%{type}%.prototype.{joined}", $"sec-temporal.{type}.prototype.{joined}", $"sec-intl.{type}.prototype.{joined}",
            };
        }));
    }

    private static IEnumerable<(Spec Spec, Anchor Anchor)> EndingIn(string name, Spec spec) => spec.DefinedIds
        .Where(id => id.Length >= name.Length && LettersOf(id).EndsWith(name, StringComparison.Ordinal))
        .Select(id => (spec, spec.Current(spec.FindAnchor(id)!)));

    /// <summary>0 where only a common word is shared: <c>Parse</c> alone names nothing.</summary>
    private static int Fit(Suggestion suggestion, List<string> name, List<List<string>> types, IReadOnlyList<Judgement> steps)
    {
        var (anchor, joined) = (suggestion.Anchor, string.Concat(name));
        var (id, title) = (LettersOf(anchor.Id), LettersOf(anchor.BareTitle));
        var lists = suggestion.Spec.AlgorithmsOf(anchor);
        var owner = id.EndsWith(joined, StringComparison.Ordinal) ? id.Substring(0, id.Length - joined.Length) : id;
        var hasType = types.Exists(words => owner.Contains(string.Concat(words)));
        var isWholeName = (title == joined || owner is "" or "sec" or "concept") && lists.Count > 0;
        var hasNumbers = steps.Count > 0 && lists.Any(list => steps.All(step => Numbering.Named(step.Placed, StepTree.Of(list)).Count > 0));
        return !hasType && !isWholeName ? 0 : (hasType ? 5 : name.Count > 1 ? 3 : 1) + (lists.Count > 0 ? 1 : 0) + (hasNumbers ? 2 : 0);
    }
}
