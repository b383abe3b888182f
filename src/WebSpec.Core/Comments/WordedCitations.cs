using System.Text.RegularExpressions;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>Finds the citations that are written in words. Words that lead to no anchor are only words, and are passed over.</summary>
internal static class WordedCitations
{
    public const int LongestLine = 1_000;
    public const string Rfc = @"\[?RFC[ -]?(?<rfc>\d{1,5})\]?";
    public const string RfcSection = $@"{Rfc}[,:]?\s*(?:[-–]\s*)?{Section}|{Section}\s+(?:of|in)\s+{Rfc}";

    private const string Section = @"(?:[Ss]ection|[Ss]ec\.|§)\s*(?<section>\d+(?:\.\d+)*)";

    private static readonly Regex Worded = new(
        $@"(?<![\w/.#-])(?:{RfcSection}"
        + @"|(?<spec>ECMA[ -]?\d{3})[,:]?\s*(?:[Ss]ection\s+|§\s*)?[A-Z]?[\d.]*\d\.?,?\s+(?<name>(?:[gs]et )?[%A-Za-z][\w.%]*[\w%])"
        + @"|(?<spec>[A-Z][A-Z\d-]+)#(?<id>[^\s""<>`]*[^\s""<>`.,:;)]))");

    private static Regex Edition => field ??= new(
        @"\b(?:ES ?|ECMAScript )(?:5\.1|\d{1,2}|20\d\d)\b(?!\.\d)|\b\d+(?:\.1|st|nd|rd|th) [Ee]d(?:ition\b|\.)|\b[Ee]dition \d");

    /// <summary>Whether a text says which edition it follows, as "ES6 22.1.3" and "5th edition" do.</summary>
    public static bool NamesEdition(string text) => Edition.IsMatch(text);

    /// <summary>Null where the line has none.</summary>
    public static Citation? In(CommentLine line, FileText text, SpecLibrary library)
    {
        if (line.Content.Length > LongestLine || !CandidateComments.MayCiteInWords(text.AsSpan(line.Content.Start, line.Content.Length)))
        {
            return null;
        }

        foreach (Match found in Worded.Matches(line.Content.Of(text)))
        {
            if (Resolve(found.Groups, library) is { Spec: { } spec, Anchor: { } anchor } reference)
            {
                var range = new TextRange(line.Content.Start + found.Index, line.Content.Start + found.Index + found.Length);
                return new Citation(spec.UrlOf(anchor), range, line, reference with { Outdated = Outdated.None, CurrentUrl = null })
                {
                    IsWorded = true,
                };
            }
        }

        return null;
    }

    private static Reference? Resolve(GroupCollection parts, SpecLibrary library)
    {
        var name = parts["rfc"].Success ? "RFC" + parts["rfc"].Value : Regex.Replace(parts["spec"].Value, "^ECMA[ -]?", "ECMA-");

        // A plain word after the number is the rest of a sentence, and not worth loading the spec for.
        if (library.Find(name) is not { } entry || (parts["name"].Success && parts["name"].Value.All(char.IsLower)))
        {
            return null;
        }

        // An ECMA standard's section numbers drift with each edition, so the name decides.
        var id = parts["id"].Success ? parts["id"].Value
            : parts["section"].Success ? AnchorNames.SectionNumbered(entry.Spec, parts["section"].Value)?.Id
            : AnchorNames.SectionTitled(entry.Spec, parts["name"].Value)?.Id;
        return id is null ? null : library.Resolve($"{name}#{id}");
    }
}
