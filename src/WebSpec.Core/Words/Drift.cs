namespace WebSpec.Core.Words;

/// <summary>How far a comment has drifted from its step, least first.</summary>
internal enum DriftKind
{
    /// <summary>Known not to matter: a synonym, a filler word, a renamed variable, a table's number.</summary>
    Harmless,

    /// <summary>Plain words came or went. How many decides whether it matters.</summary>
    Wording,

    /// <summary>One text has something of weight that the other lacks. In a paraphrase that is no fault.</summary>
    Meaning,

    /// <summary>Both texts speak of one thing, and disagree.</summary>
    Contradiction,
}

/// <summary>What a comparison's differences amount to.</summary>
/// <param name="Kind">The gravest of them.</param>
/// <param name="Gravest">The first difference of that kind.</param>
/// <param name="Similarity">The share of words in common, to hold against <c>webspec_fuzzy_threshold</c>.</param>
internal sealed record Drift(DriftKind Kind, Difference Gravest, double Similarity)
{
    /// <summary>The differences that are not harmless.</summary>
    public IReadOnlyList<Difference> Mattering { get; init; } = [];

    /// <summary>Those come to no more than a few telling words on either side.</summary>
    public bool ChangesFewWords { get; init; }

    /// <summary>One of those is on a fact. Where none is, the comment may say the same in other words, or with less detail.</summary>
    public bool Disagrees { get; init; }
}
