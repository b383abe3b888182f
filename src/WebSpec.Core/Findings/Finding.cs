using WebSpec.Core.Sources;

namespace WebSpec.Core.Findings;

/// <summary>One thing to tell the user about a file. The message is one line and stands alone.</summary>
internal sealed record Finding(Rule Rule, TextRange Range, string Message)
{
    /// <summary>The cited URL; for SPEC005, the one to cite.</summary>
    public string? Url { get; init; }

    /// <summary>The number that the comment gives, absolute and decimal.</summary>
    public string? Step { get; init; }

    public string? ExpectedStep { get; init; }

    public string? ExpectedText { get; init; }
}
