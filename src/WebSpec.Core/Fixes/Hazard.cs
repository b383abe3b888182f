namespace WebSpec.Core.Fixes;

/// <summary>Why a fix is left to a person.</summary>
/// <param name="Name">For JSON.</param>
/// <param name="Words">It in plain words, to follow "because".</param>
internal sealed record Hazard(string Name, string Words)
{
    public static readonly Hazard UncertainAnchor = new("uncertain-anchor", "another anchor may be meant");

    public static readonly Hazard LosesName = new("loses-name", "the old id leads to a section that does not name its subject");

    public static readonly Hazard UrlInDoubt = new("url-in-doubt", "the steps quote another algorithm than their URL's; settle that first");

    public static readonly Hazard TwoStepsFit = new("two-steps-fit", "two steps have that text, and nothing tells which is meant");

    public static readonly Hazard WeakEvidence = new("weak-evidence", "too little shows that this is the step meant");

    public static readonly Hazard InCallee = new("in-callee", "the step is another algorithm's, so its number would not fit the list");

    public static readonly Hazard NotCited = new("not-cited", "it would change the meaning to that of a step which no URL cites");

    public static readonly Hazard ReplacesText = new("replaces-text", "it would overwrite words that are not the step's");

    public static readonly Hazard Regrouped = new("regrouped", "the spec divides its steps otherwise than the comments do");

    public static readonly Hazard LosesClause = new("loses-clause", "the comment would lose an action or a condition");

    public static readonly Hazard TurnsCondition = new("turns-condition", "it would turn a condition around above code of the old shape");

    public static readonly Hazard Splice = new("splice", "the result would be neither the spec's text nor the author's");

    public static readonly Hazard LosesForm = new("loses-form", "the comment would lose its bullets, a label or a link");

    public static readonly Hazard NumberInUse = new("number-in-use", "the member's numbers would be out of order");

    public static readonly Hazard MixesNames = new("mixes-names", "a comment that is left would still have a variable's old name");

    public static readonly Hazard MissedChange =
        new("missed-change", "the old comments show that the code may have missed a change; --mark-todo notes that and updates them");

    public static readonly Hazard DoesNotSettle = new("does-not-settle", "the comments would not pass the check afterwards");

    public static readonly Hazard OtherEdition =
        new("other-edition", "the comment may be true of the edition that it cites, which is not the one in the snapshot");

    public static readonly Hazard NothingWrong = new("nothing-wrong", "it answers no finding");

    public static Hazard NewerThan(string spec) =>
        new("newer-than-spec", $"the line was committed after the spec's date, and may follow newer text; run 'webspec update {spec}'");
}
