using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.History;
using WebSpec.Core.Results;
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

    /// <summary>Set where the finding is a verdict on a comment or a URL.</summary>
    public Confidence? Confidence { get; init; }

    /// <summary>The spec's commits that the finding rests on, oldest first.</summary>
    public IReadOnlyList<SpecCommit> Commits { get; init; } = [];

    /// <summary>For SPEC001 and SPEC005: the anchors to choose from, likeliest first.</summary>
    public IReadOnlyList<Suggestion> Suggestions { get; init; } = [];

    /// <summary>The step comment that the finding is on.</summary>
    public Judgement? Match { get; init; }

    /// <summary>The URL that the finding is on.</summary>
    public Citation? Citation { get; init; }

    /// <summary>For SPEC017: the member whose comments are old.</summary>
    public JudgedMember? Member { get; init; }

    /// <summary>For SPEC008: the algorithm and the state of its steps.</summary>
    public Implementation? Implementation { get; init; }

    /// <summary>It says that a step comment is out of date. A comment has at most one such.</summary>
    public bool IsDrift => Match is not null && Rule.OfDrift.Contains(Rule);

    public static Finding FileTooLarge() =>
        FileNotChecked($"it is larger than {Limits.FileMegabytes} MB. To skip it, set generated_code = true for it.");

    public static Finding FileNotChecked(string cause) => new(Rule.UnusableInput, default, $"This file was not checked, because {cause}");
}
