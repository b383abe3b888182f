namespace WebSpec.Core.Findings;

internal enum Severity
{
    Off,
    Hidden,
    Info,
    Warning,
    Error,
}

/// <summary>The rule table.</summary>
internal sealed record Rule(string Id, Severity DefaultSeverity, string Title)
{
    public const string Category = "WebSpec";

    public static readonly Rule UnknownAnchor = new("SPEC001", Severity.Warning, "The spec has no such anchor");
    public static readonly Rule UnknownStep = new("SPEC002", Severity.Warning, "The algorithm has no such step");
    public static readonly Rule ChangedStep = new("SPEC003", Severity.Warning, "The comment says something that the step does not");
    public static readonly Rule MovedStep = new("SPEC004", Severity.Warning, "The step has another number");
    public static readonly Rule MissingUrl = new("SPEC005", Severity.Warning, "No URL cites the quoted algorithm");
    public static readonly Rule OutdatedUrl = new("SPEC006", Severity.Info, "The link uses an old id, page or host");
    public static readonly Rule RewordedStep = new("SPEC007", Severity.Info, "The step's wording drifted");
    public static readonly Rule MissingSteps = new("SPEC008", Severity.Info, "Some steps have no comment");
    public static readonly Rule StepOutOfOrder = new("SPEC009", Severity.Info, "The step stands out of the spec's order");
    public static readonly Rule UncheckedSpec = new("SPEC010", Severity.Info, "The spec is not in the snapshot");
    public static readonly Rule MatchingStep = new("SPEC011", Severity.Off, "The step matches the spec");
    public static readonly Rule SectionSummary = new("SPEC012", Severity.Off, "What the cited section says");
    public static readonly Rule UnreviewedChange =
        new("SPEC013", Severity.Warning, "The cited algorithm has changed since it was reviewed");
    public static readonly Rule WrongUrl = new("SPEC014", Severity.Warning, "The steps quote another algorithm than the URL's");
    public static readonly Rule UncheckedSteps = new("SPEC015", Severity.Info, "These steps were not checked");
    public static readonly Rule DeprecatedFeature = new("SPEC016", Severity.Info, "The cited feature is deprecated or discouraged");
    public static readonly Rule MissedChange = new("SPEC017", Severity.Warning, "The comments are older than a change to the algorithm");
    public static readonly Rule SuspectedDrift = new("SPEC018", Severity.Info, "The comment may be out of date");
    public static readonly Rule ChangedQuote = new("SPEC019", Severity.Warning, "The quote says something that the section does not");
    public static readonly Rule UnusableInput = new("SPEC100", Severity.Warning, "A setting or snapshot file cannot be used");

    public static IReadOnlyList<Rule> All { get; } =
    [
        UnknownAnchor, UnknownStep, ChangedStep, MovedStep, MissingUrl, OutdatedUrl, RewordedStep,
        MissingSteps, StepOutOfOrder, UncheckedSpec, MatchingStep, SectionSummary, UnreviewedChange, WrongUrl, UncheckedSteps,
        DeprecatedFeature, MissedChange, SuspectedDrift, ChangedQuote, UnusableInput,
    ];

    /// <summary>The rules of which a step comment gets at most one.</summary>
    public static IReadOnlyList<Rule> OfDrift { get; } = [UnknownStep, ChangedStep, MovedStep, RewordedStep, SuspectedDrift];
}
