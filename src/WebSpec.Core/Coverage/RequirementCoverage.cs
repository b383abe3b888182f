using WebSpec.Core.Comments;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Coverage;

/// <summary>How far the code has got with a requirement. Of several quotes, the one that is last here decides.</summary>
internal enum RequirementState
{
    NotCited,

    /// <summary>Its only quotes say something else than it does.</summary>
    Drifted,
    Implemented,
    Tested,
    Excepted,
    Todo,
}

/// <summary>One quote of a requirement.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="State">What it says of the requirement.</param>
/// <param name="Reason">Duvet's <c>reason=</c>, else empty.</param>
internal sealed record RequirementQuote(CodePlace Place, RequirementState State, string Reason);

/// <summary>A sentence with a BCP 14 keyword, and the comments that quote it.</summary>
internal sealed record Requirement(SpecSentence Sentence, IReadOnlyList<RequirementQuote> Quotes)
{
    public RequirementState State { get; } = Quotes.Count == 0 ? RequirementState.NotCited : Quotes.Max(quote => quote.State);

    public bool IsDone => State is RequirementState.Implemented or RequirementState.Tested or RequirementState.Excepted;

    public string Reason => string.Join(" ", Quotes.Select(quote => quote.Reason).Where(reason => reason.Length > 0).Distinct());
}

/// <summary>A section that has text, and its requirements in order.</summary>
internal sealed record SectionRequirements(
    Anchor Section, IReadOnlyList<SpecParagraph> Paragraphs, IReadOnlyList<Requirement> Requirements);

/// <summary>The requirements of one cited spec, by section in document order.</summary>
internal sealed record RequirementCoverage(Spec Spec, IReadOnlyList<SectionRequirements> Sections)
{
    public IEnumerable<Requirement> Requirements => Sections.SelectMany(section => section.Requirements);

    /// <summary>One for each spec that the files cite or quote, by name, whether or not it has requirements.</summary>
    /// <param name="files">The checked files.</param>
    /// <param name="library">The specs that they were checked against.</param>
    /// <param name="isInTest">Tells whether a place is in a test.</param>
    public static List<RequirementCoverage> Of(IReadOnlyList<AnalyzedFile> files, SpecLibrary library, Func<CodePlace, bool> isInTest)
    {
        var quoted = files.SelectMany(file => QuotesIn(file, isInTest).Concat(StepsIn(file, isInTest))).ToList();
        var cited = files.SelectMany(file => file.Analysis.Citations.Where(one => !file.Analysis.Settings.Ignores(one.Reference.SpecName)))
            .Select(citation => SpecOf(citation, library)).OfType<Spec>();
        var quotes = quoted.ToLookup(one => one.Sentence.Anchor);
        return
        [
            .. cited.Concat(quoted.Select(one => one.Sentence.Spec)).Distinct().OrderBy(spec => spec.Info.Name, StringComparer.Ordinal)
                .Select(spec => new RequirementCoverage(spec, [.. SectionsOf(spec, quotes)])),
        ];
    }

    private static Spec? SpecOf(Citation citation, SpecLibrary library) =>
        citation.Reference is { Status: ReferenceStatus.WholeSpec, SpecName: var name }
            ? library.Find(name)?.Spec
            : citation.Reference.Spec;

    private static IEnumerable<SectionRequirements> SectionsOf(Spec spec, ILookup<Anchor, Quoted> quotes)
    {
        var ids = spec.Text.SectionIds;
        return
            from id in ids.Any(id => RequirementKeywords.AreIn(spec.Text.Of(id).AsSpan())) ? ids : []
            let section = spec.FindAnchor(id)!
            let paragraphs = SectionText.ParagraphsOf(spec, section)
            where paragraphs.Count > 0
            select new SectionRequirements(section, paragraphs,
            [
                .. RequirementsOf(spec, section).Select(sentence => new Requirement(
                    sentence, [.. quotes[section].Where(one => one.Sentence.Text == sentence.Text).Select(one => one.Quote).Distinct()])),
            ]);
    }

    private static IEnumerable<SpecSentence> RequirementsOf(Spec spec, Anchor section) =>
        SectionText.Of(spec, section).Where(sentence => sentence.Level != RequirementLevel.None);

    /// <summary>A quote of a part of a sentence counts if it has a keyword, or is at least half of it.</summary>
    private static IEnumerable<Quoted> QuotesIn(AnalyzedFile file, Func<CodePlace, bool> isInTest) =>
        from quote in file.Analysis.Quotes.All
        from run in quote.Runs
        let text = run.Sentence.Text
        where RequirementKeywords.AreIn(run.InSentence.Of(text).AsSpan()) || 2 * run.InSentence.Length >= text.Length
        let place = new CodePlace(file, quote.Range.Start, quote.Passage.Scope)
        let state = run.Reason is { Verdict: QuoteVerdict.Changed, Confidence: > Confidence.Guess } ? RequirementState.Drifted
            : StateOf(quote.Passage.Purpose, isInTest(place))
        from sentence in run.Sentence.Algorithm is null ? [run.Sentence] : RequirementsIn(run.Sentence.Spec, run.Sentence.Anchor, text)
        select new Quoted(sentence, new RequirementQuote(place, state, quote.Passage.Reason));

    /// <summary>A step comment stands for the requirements in its step.</summary>
    private static IEnumerable<Quoted> StepsIn(AnalyzedFile file, Func<CodePlace, bool> isInTest) =>
        from match in file.Analysis.Steps
        where match.Step is { } step && RequirementKeywords.AreIn(step.Text.AsSpan())
        let place = new CodePlace(file, match.Comment.Range.Start, match.Comment.Scope)
        let state = match.Verdict >= Verdict.Changed ? RequirementState.Drifted
            : StateOf(match.Comment.IsTodo ? QuotePurpose.Todo : QuotePurpose.Implementation, isInTest(place))
        from sentence in RequirementsIn(
            match.Subject!.Spec, match.Subject.Spec.FindAnchor(match.Subject.Algorithm.AnchorId)!, match.Step!.Text)
        select new Quoted(sentence, new RequirementQuote(place, state, ""));

    private static IEnumerable<SpecSentence> RequirementsIn(Spec spec, Anchor anchor, string stepText) =>
        SectionText.Outwards(spec, anchor).Where(outer => outer.Kind == AnchorKind.Section).Take(1)
            .SelectMany(section => RequirementsOf(spec, section))
            .Where(sentence => IdSpellings.Letters(stepText).Contains(IdSpellings.Letters(sentence.Text)));

    private static RequirementState StateOf(QuotePurpose purpose, bool isInTest) => purpose switch
    {
        QuotePurpose.Todo => RequirementState.Todo,
        QuotePurpose.Exception => RequirementState.Excepted,
        QuotePurpose.Test or QuotePurpose.Implication => RequirementState.Tested,
        _ => isInTest ? RequirementState.Tested : RequirementState.Implemented,
    };

    private sealed record Quoted(SpecSentence Sentence, RequirementQuote Quote);
}
