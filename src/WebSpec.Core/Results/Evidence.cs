namespace WebSpec.Core.Results;

/// <summary>What shows that a comment is its step, or that its step is gone. Weakest first.</summary>
internal enum Evidence
{
    None,

    /// <summary>The step speaks of the same things, in other words.</summary>
    Terms,

    /// <summary>The comment has the step's number.</summary>
    Number,

    /// <summary>The comments around it count to the step.</summary>
    Neighbours,

    /// <summary>It has most of the step's words.</summary>
    SimilarText,

    /// <summary>It has the number that the step had in the version which the comments around it quote.</summary>
    PastNumber,

    /// <summary>It has the words that the step had in an earlier version.</summary>
    PastText,

    /// <summary>It has the step's words.</summary>
    Text,

    /// <summary>The review record tells which step its number stood for.</summary>
    Record,
}
