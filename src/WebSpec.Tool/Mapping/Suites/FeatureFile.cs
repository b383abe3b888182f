using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;
using YamlDotNet.Core;

namespace WebSpec.Tool.Mapping.Suites;

/// <summary>Gives some features to the tests that its patterns match.</summary>
/// <param name="Ids">The features.</param>
/// <param name="Patterns">The last that matches decides, and one that begins with <c>!</c> excludes.</param>
/// <param name="Tags">What a test262 test must have among its own <c>features</c>, or with <c>!</c> must not.</param>
internal sealed record FeatureRule(string[] Ids, string[] Patterns, string[] Tags)
{
    public bool Takes(Func<string, bool> matches) =>
        Array.FindLast(Patterns, pattern => matches(pattern.TrimStart('!'))) is { } last && last[0] != '!';
}

/// <summary>A <c>WEB_FEATURES.yml</c>, in either form.</summary>
/// <param name="Rules">In order.</param>
/// <param name="FirstMatchWins">As in the form with <c>rules</c>. In the one with <c>features</c>, all that match count.</param>
internal sealed record FeatureFile(IReadOnlyList<FeatureRule> Rules, bool FirstMatchWins)
{
    public const string Name = "WEB_FEATURES.yml";

    /// <summary>Set where the file cannot be used. It then has no rules.</summary>
    public SuiteProblem? Problem { get; init; }

    /// <summary>Null where the folder has none.</summary>
    public static FeatureFile? In(string folder)
    {
        var path = Path.Combine(folder, Name);
        try
        {
            return new FileInfo(path).LinkTarget is null && SourceFile.ReadIfPresent(path) is { } text
                ? Of(YamlTree.Read(text).FirstOrDefault())
                : null;
        }
        catch (Exception failure) when (failure is YamlException or ToolException)
        {
            return new([], false) { Problem = new(path, Math.Max(1, (failure as YamlException)?.Start.Line ?? 1), failure.Message) };
        }
    }

    /// <summary>Without the rules that have no bearing on some features, so that no test is held against those.</summary>
    public FeatureFile For(Func<string, bool> isWanted) =>
        FirstMatchWins ? this : this with { Rules = [.. Rules.Where(rule => rule.Ids.Any(isWanted))] };

    public IEnumerable<string> IdsOf(Func<FeatureRule, bool> applies) =>
        Rules.Where(applies).Take(FirstMatchWins ? 1 : Rules.Count).SelectMany(rule => rule.Ids);

    private static FeatureFile Of(YamlValue? root) => root is null ? new([], false)
        : root.Find("rules") is { } rules ? new([.. rules.AsList().Select(RuleOf)], FirstMatchWins: true)
        : root.Find("features") is { } features ? new([.. features.AsList().Select(FeatureOf)], FirstMatchWins: false)
        : throw root.Unexpected("'rules' or 'features'");

    private static FeatureRule FeatureOf(YamlValue feature) =>
        new([feature.Get("name").AsText()], feature.Get("files").AsTexts(), feature.Find("tags")?.AsTexts() ?? []);

    private static FeatureRule RuleOf(YamlValue rule)
    {
        var (pattern, ids) = rule.Pairs is [var only] ? only : throw rule.Unexpected("one pattern with its ids");
        return new((ids.Pairs is not null ? ids.Get("ids") : ids).AsTexts(), [pattern.AsText()], []);
    }
}
