using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Records;

/// <summary>The part of a spec that one citation stands for, as a small spec whose first anchor is the cited one.</summary>
internal static class Excerpt
{
    private static Regex LinkTarget => field ??= new(@"\[((?:\\.|\[[^\]]*\]|[^\[\]\\])*)\]\((?:<[^>]*>|(?:[^()\s]|\([^()\s]*\))*)\)");

    private static Regex Emphasis => field ??= new(@"\\(\W|_)|[*`]");

    /// <summary>It has the spec's own <see cref="Algorithm"/> instances: the anchor's, and those of a section's definitions.</summary>
    public static Spec Of(Spec spec, Anchor anchor, bool withProse)
    {
        var within = anchor.Kind == AnchorKind.Section ? spec.ChildrenOf(anchor).Where(child => child.Kind != AnchorKind.Section) : [];
        var owners = anchor.StepsFrom.Select(spec.FindAnchor).OfType<Anchor>().Concat(within)
            .Where(owner => owner.Algorithms.Count > 0 && owner.Id != anchor.Id).Distinct();
        var cited = Bare(anchor) with { Prose = withProse ? ProseOf(spec, anchor) : "", Idl = withProse ? anchor.Idl : "" };
        return new Spec(new SpecInfo(spec.Info.Name, spec.Info.Url) { Date = spec.Info.Date }, [cited, .. owners.Select(Bare)]);

        static Anchor Bare(Anchor one) => new(one.Id, one.Kind) { Algorithms = one.Algorithms };
    }

    public static List<Algorithm> ListsOf(Spec excerpt) => [.. excerpt.Anchors.SelectMany(anchor => anchor.Algorithms)];

    /// <summary>A line for each paragraph, without what is watched otherwise or changes by itself: steps, link targets, emphasis.</summary>
    public static string ProseOf(Spec spec, Anchor anchor)
    {
        var (lines, isInSteps, hasSteps) = (new List<string>(), false, anchor.Prose.Length > 0 && spec.HasStepsAt(anchor));
        foreach (var line in anchor.Prose.Split('\n').Where(line => line.Trim().Length > 0))
        {
            var isNumbered = line.TrimStart() is var text && char.IsDigit(text[0]) && text.SkipWhile(char.IsDigit).FirstOrDefault() == '.';
            isInSteps = hasSteps && (isNumbered || (isInSteps && line[0] == ' '));
            lines.AddRange(isInSteps ? [] : [Emphasis.Replace(LinkTarget.Replace(line, "$1"), "$1").Trim()]);
        }

        var sentences = new HashSet<string>(
            anchor.Algorithms.Where(list => list.IsSentence).Select(list => WordsOf(list.Steps[0].Text)), StringComparer.Ordinal);
        return string.Join("\n", lines.Where(line => !sentences.Contains(WordsOf(line))));

        static string WordsOf(string text) => string.Concat(text.Where(char.IsLetterOrDigit));
    }
}
