using WebSpec.Core.Results;

namespace WebSpec.Core.Quotes;

/// <summary>How a quote compares with its sentence, least grave first.</summary>
internal enum QuoteVerdict
{
    Quoted,
    Reworded,
    Changed,
}

/// <summary>What decided a quote's verdict and its grade.</summary>
/// <param name="Name">For JSON.</param>
/// <param name="Verdict">The one verdict that it gives.</param>
/// <param name="Confidence">The one grade that it gives.</param>
/// <param name="Words">It in plain words, to follow "because".</param>
internal sealed record QuoteReason(string Name, QuoteVerdict Verdict, Confidence Confidence, string Words)
{
    public static readonly QuoteReason SameWords = new(
        "same-words", QuoteVerdict.Quoted, Confidence.Proven, "it has the spec's words, but for what it leaves out or adds in brackets");

    public static readonly QuoteReason SameMeaning = new(
        "same-meaning", QuoteVerdict.Reworded, Confidence.Supported, "it follows the spec's sentence, and contradicts nothing in it");

    public static readonly QuoteReason EditorialPast = new(
        "editorial-past", QuoteVerdict.Reworded, Confidence.Proven, "it has an earlier wording, which only editorial commits have changed");

    public static readonly QuoteReason NewerText =
        new("newer-text", QuoteVerdict.Reworded, Confidence.Proven, "it has a wording that is newer than the snapshot");

    public static readonly QuoteReason OlderText = new(
        "older-text",
        QuoteVerdict.Changed,
        Confidence.Proven,
        "it has an earlier wording, which a commit that is not editorial has changed");

    public static readonly QuoteReason Contradicts = new(
        "contradicts",
        QuoteVerdict.Changed,
        Confidence.Supported,
        "it is the spec's sentence with another keyword, negation, number, name or party, and no other sentence comes as near");

    public static readonly QuoteReason BetweenQuotes = new(
        "between-quotes",
        QuoteVerdict.Changed,
        Confidence.Supported,
        "it stands between true quotes of the steps before and after this one, begins like it, and then says something else");

    public static readonly QuoteReason MayDiffer = new(
        "may-differ",
        QuoteVerdict.Changed,
        Confidence.Guess,
        "it differs from the spec's sentence in a word that may matter, but it may be the author's own wording");

    public string VerdictName => Verdict switch { QuoteVerdict.Quoted => "quoted", QuoteVerdict.Reworded => "reworded", _ => "changed" };

    public bool IsGraverThan(QuoteReason other) =>
        Verdict != other.Verdict ? Verdict > other.Verdict : Verdict == QuoteVerdict.Changed && Confidence > other.Confidence;
}
