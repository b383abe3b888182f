using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;
using static WebSpec.Core.Suggesting.SuggestingThresholds;

namespace WebSpec.Core.Suggesting;

/// <summary>Finds the section that a link to an RFC meant, where it has dashes for dots, or an id that no title gives.</summary>
internal static class RfcSuggestions
{
    /// <summary>Null for any other fault.</summary>
    public static List<Suggestion>? For(Spec rfc, string fragment)
    {
        if (Rfcs.DashedIn(rfc, fragment) is { } number)
        {
            var meant = AnchorNames.SectionNumbered(rfc, number);
            var outer = meant ?? AnchorNames.SectionNumbered(rfc, number.Substring(0, number.LastIndexOf('.')));
            return outer is null ? [] : [new Suggestion(rfc, outer, IsCertain: meant is not null)];
        }

        if (!RfcNames.IsName(fragment) || rfc.Info.Generator != "rfc")
        {
            return null;
        }

        if (RfcNames.Sections(rfc, fragment) is [_, ..] titled)
        {
            return [.. titled.Take(MostSuggested).Select(section => new Suggestion(rfc, section, IsCertain: titled.Count == 1))];
        }

        var words = WordsOf(fragment.Substring(RfcNames.Prefix.Length));
        var byLikeness = AnchorNames.Sections(rfc).Where(section => section.SectionNumber.Length > 0)
            .GroupBy(section => LikenessOf(WordsOf(section.Title), words))
            .Where(same => same.Key >= LikenessOfTitle).OrderByDescending(same => same.Key).FirstOrDefault();
        return [.. (byLikeness?.Take(MostSuggested) ?? []).Select(section => new Suggestion(rfc, section, IsCertain: false))];
    }

    private static double LikenessOf(List<long> one, List<long> other) =>
        Likeness.Of(one.Intersect(other).Count(), one.Count + other.Count);

    private static List<long> WordsOf(string text)
    {
        var phrase = Phrase.Of(text.Replace('-', ' '));
        return [.. phrase.Telling(0, phrase.Count).Select(word => word.Key).Distinct()];
    }
}
