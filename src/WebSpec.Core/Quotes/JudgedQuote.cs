using WebSpec.Core.Comments;
using WebSpec.Core.History;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Core.Quotes;

/// <summary>Words of a quote that stand where the spec has others. Neither side is empty, and neither cuts a name in two.</summary>
/// <param name="InPassage">The comment's words.</param>
/// <param name="Written">Their text.</param>
/// <param name="Expected">The spec's.</param>
internal sealed record QuoteDifference(TextRange InPassage, string Written, string Expected);

/// <summary>A run of a comment's words that follows one sentence of a spec.</summary>
/// <param name="Sentence">That sentence.</param>
/// <param name="InPassage">The run's place in its passage.</param>
/// <param name="InSentence">The part of the sentence that it follows.</param>
/// <param name="Reason">What decided its verdict.</param>
internal sealed record QuoteRun(SpecSentence Sentence, TextRange InPassage, TextRange InSentence, QuoteReason Reason)
{
    /// <summary>For a changed run: the differences that matter.</summary>
    public IReadOnlyList<QuoteDifference> Differences { get; init; } = [];

    /// <summary>Where it has an earlier wording of a step: the commits that have changed that since, oldest first.</summary>
    public IReadOnlyList<SpecCommit> Commits { get; init; } = [];

    /// <summary>The URL or words that lead to its spec. Null where only the spec's name does.</summary>
    public Citation? Citation { get; init; }

    /// <summary>The sentence is in what the citation names, or in a subsection of it.</summary>
    public bool IsInCited { get; init; }

    /// <summary>The comment's words, less what is left out or added in brackets.</summary>
    public required Phrase Words { get; init; }

    /// <summary>Whether it says enough to tell its sentence from all others.</summary>
    public bool IsTelling { get; init; }
}

/// <summary>Runs that follow one another in one passage. Findings and fixes read this, and match nothing again.</summary>
internal sealed record JudgedQuote(Passage Passage, IReadOnlyList<QuoteRun> Runs)
{
    /// <summary>In the file.</summary>
    public TextRange Range { get; } = Passage.InFile(new TextRange(Runs[0].InPassage.Start, Runs[Runs.Count - 1].InPassage.End));

    /// <summary>The first of the runs with the gravest verdict.</summary>
    public QuoteRun Gravest { get; } = Runs.Aggregate((gravest, run) => run.Reason.IsGraverThan(gravest.Reason) ? run : gravest);

    public QuoteReason Reason => Gravest.Reason;

    /// <summary>What its finding is about. A guess is left out beside a difference that is certain.</summary>
    public IEnumerable<QuoteDifference> Differences =>
        Runs.Where(run => run.Reason == Reason || run.Reason.Confidence != Confidence.Guess).SelectMany(run => run.Differences);
}

/// <summary>A URL whose comment quotes another section, and nothing of its own.</summary>
/// <param name="Citation">The URL.</param>
/// <param name="Run">The run of that quote which shows it best.</param>
/// <param name="Confidence">A guess where the cited section may say the same, or the URL may be there for something else.</param>
internal sealed record MiscitedSection(Citation Citation, QuoteRun Run, Confidence Confidence);

/// <summary>Where the text of a section of an obsolete RFC now stands.</summary>
/// <param name="Section">Certain where all that is quoted under the citation stands there word for word.</param>
/// <param name="IsByQuote">A quote led there, rather than the old section's own text and title.</param>
internal sealed record Succession(Suggestion Section, bool IsByQuote);

/// <summary>All that the engine makes of one file's quotes without step numbers.</summary>
/// <param name="All">In order.</param>
/// <param name="Miscited">In order.</param>
internal sealed record FileQuotes(IReadOnlyList<JudgedQuote> All, IReadOnlyList<MiscitedSection> Miscited)
{
    public static FileQuotes None { get; } = new([], []);

    /// <summary>For the citations of obsolete RFCs: the sections to cite instead, likeliest first.</summary>
    public IReadOnlyDictionary<Citation, List<Succession>> Successions { get; init; } = new Dictionary<Citation, List<Succession>>();

    /// <summary>Every paragraph that might have held a quote, in order.</summary>
    public IReadOnlyList<Passage> Passages { get; init; } = [];

    /// <summary>The RFCs that are named in words, in order, but for those within a quote.</summary>
    public IReadOnlyList<RfcMention> Mentions { get; init; } = [];

    public JudgedQuote? At(int offset) => All.FirstOrDefault(quote => quote.Range.Start <= offset && offset <= quote.Range.End);
}
