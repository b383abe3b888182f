using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Baselines;
using WebSpec.Core.Findings;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Tool.Checking;

/// <summary>A step comment, and the algorithm that it was held against.</summary>
internal sealed record DriftedComment(Spec Spec, Algorithm Algorithm, TextRange Range);

/// <summary>A finding that is neither off nor suppressed, with the severity that is configured for it.</summary>
/// <param name="Path">The file's full path.</param>
/// <param name="Finding">What the engine said.</param>
/// <param name="Severity">Never <see cref="Severity.Off"/>.</param>
/// <param name="Span">Lines and UTF-16 columns, counted from 0.</param>
internal sealed record ReportedFinding(string Path, Finding Finding, Severity Severity, LinePositionSpan Span)
{
    /// <summary>The source from the finding's start to the end of its last line.</summary>
    public string Excerpt { get; init; } = "";

    /// <summary>The name of the member that holds its comment or URL.</summary>
    public string? MemberName { get; } = (Finding.Match?.Comment.Scope ?? Finding.Citation?.Scope)?.Body.Name;

    /// <summary>Set where it says that a step comment is out of date, and no review record says so.</summary>
    public DriftedComment? Drifted { get; } = Finding is { IsDrift: true, Match: { IsRecalled: false, Subject: { } subject } match }
        ? new(subject.Spec, subject.Algorithm, match.Comment.Range)
        : null;

    public FindingIdentity Identity => FindingIdentity.Of(Finding, Excerpt);

    public Rule Rule => Finding.Rule;

    /// <summary>Counted from 1, as are the other positions.</summary>
    public int Line => Span.Start.Line + 1;

    public int Column => Span.Start.Character + 1;

    public int EndLine => Span.End.Line + 1;

    /// <summary>The column after the finding's last character.</summary>
    public int EndColumn => Span.End.Character + 1;

    /// <summary>
    /// The same without its links into the file's analysis, which a report does not need and which would keep all of that.
    /// </summary>
    public ReportedFinding Detached() =>
        this with { Finding = Finding with { Match = null, Citation = null, Member = null, Implementation = null } };

    public static int Compare(ReportedFinding left, ReportedFinding right) =>
        string.CompareOrdinal(left.Path, right.Path) is not 0 and var byPath ? byPath
        : left.Span.Start.CompareTo(right.Span.Start) is not 0 and var byPosition ? byPosition
        : string.CompareOrdinal(left.Rule.Id, right.Rule.Id) is not 0 and var byRule ? byRule
        : string.CompareOrdinal(left.Finding.Message, right.Finding.Message);
}
