using WebSpec.Tool.Checking;

namespace WebSpec.Tool.Baselines;

/// <summary>
/// What makes a finding the same from one run to the next. It holds only what the source says: no line, which moves, and nothing of
/// the message, which changes with the spec's date.
/// </summary>
/// <param name="Rule">The rule's id.</param>
/// <param name="Url">The cited URL.</param>
/// <param name="Text">The comment's words, whatever their wrapping and indentation.</param>
internal sealed record FindingIdentity(string Rule, string Url, string Text)
{
    public static FindingIdentity Of(ReportedFinding finding)
    {
        var url = finding.Finding.Url ?? "";
        if (finding.Rule == Core.Findings.Rule.UncheckedSpec)
        {
            // It stands on whichever of the spec's URLs comes first in the file.
            return new(finding.Rule.Id, url.Split('#')[0], "");
        }

        var words = finding.Excerpt.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word.AsSpan().ContainsAnyExcept("/*#!"));
        return new(finding.Rule.Id, url, string.Join(' ', words));
    }
}
