using System.Runtime.CompilerServices;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Quotes;
using WebSpec.Core.Fixes.Steps;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.Fixes.Urls;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes;

/// <summary>
/// The fixes and refactorings of one analysed file. It learns the file's style as it goes, so one thread at a time may use it.
/// </summary>
/// <param name="analysis">The file's.</param>
/// <param name="library">The one that the analysis was made with.</param>
/// <param name="dialect">How the file's language reads its comments.</param>
internal sealed class FileFixes(FileAnalysis analysis, SpecLibrary library, CommentDialect dialect)
{
    private readonly FileStyle _style = new(analysis, dialect);
    private readonly ConditionalWeakTable<Finding, List<Fix>> _known = new();

    /// <summary>The rules that <see cref="For"/> may have a fix for.</summary>
    public static IReadOnlyList<Rule> FixableRules { get; } =
    [
        Rule.UnknownAnchor, Rule.ChangedStep, Rule.MovedStep, Rule.MissingUrl, Rule.OutdatedUrl, Rule.RewordedStep, Rule.MissingSteps,
        Rule.WrongUrl, Rule.MissedChange, Rule.SuspectedDrift, Rule.ChangedQuote,
    ];

    public FileAnalysis Analysis => analysis;

    /// <summary>The fixes for one of the analysis's findings: the safe ones first, and then the likeliest.</summary>
    public IReadOnlyList<Fix> For(Finding finding) => _known.GetValue(finding, _ => ThatChangeSomething(
        EditionNotes.MayBeTrueAsCited(finding, analysis)
            ? Of(finding).Select(fix => fix with { Hazard = Hazard.OtherEdition })
            : Of(finding)));

    public Fix TakingNumberOff(Judgement match) => new StepUpdate(_style, match).TakeNumberOff();

    /// <summary>A moved comment's number, without its text.</summary>
    public Fix Renumbering(Judgement match) => new StepUpdate(_style, match).Renumber().First();

    /// <summary>For SPEC017. Null where the member notes each commit already.</summary>
    public Fix? NotingCommits(Finding missed) => CommitNotes.Of(_style, missed);

    public JudgedMember MemberOf(Judgement match) => _style.MemberOf(match);

    /// <summary>What can be done to the member at an offset, although nothing is wrong with it.</summary>
    /// <param name="offset">The caret.</param>
    /// <param name="member">The declaration around it. Without this, only members that have a URL or a step comment are known.</param>
    public IReadOnlyList<Fix> RefactoringsAt(int offset, Scope? member = null)
    {
        var known = analysis.Lines.Select(line => line.Scope.Body)
            .LastOrDefault(scope => scope.Kind is ScopeKind.Member or ScopeKind.Function && scope.Range.Contains(offset));
        var line = analysis.Source.Text.StartOfLine(offset);
        var worded = analysis.Citations.Where(
            citation => citation.IsWorded && analysis.Source.Text.StartOfLine(citation.Range.Start) == line);
        return ThatChangeSomething(worded.SelectMany(new UrlRepair(_style, library).AddToWords)
            .Concat((known ?? member) is { } scope ? new Refactorings(_style, library, scope).At(offset) : []));
    }

    /// <summary>
    /// A step as a whole comment in the style of the comments around an offset, to stand on that offset's line. It begins with the
    /// comment's delimiter; any further lines have their indentation.
    /// </summary>
    public string StepCommentAt(int offset, Algorithm algorithm, int step, bool isTodo = false) =>
        StepWriter.Near(_style, offset).Write(algorithm, step, isTodo).TrimStart(' ', '\t');

    private IEnumerable<Fix> Of(Finding finding) => finding switch
    {
        { Citation: { } citation } when finding.Rule == Rule.UnknownAnchor || finding.Rule == Rule.WrongUrl =>
            new UrlRepair(_style, library).To(finding.Suggestions, citation),
        { Citation: { } citation } when finding.Rule == Rule.OutdatedUrl => new UrlRepair(_style, library).Update(finding, citation),
        { Match: null } when analysis.Quotes.At(finding.Range.Start) is { } quote && quote.Range == finding.Range =>
            new QuoteRepair(_style).Of(quote),
        { Match: { } first } when finding.Rule == Rule.MissingUrl =>
            new UrlInsertion(_style).Of(finding.Suggestions, first.Comment.Scope.Body, first.Comment),
        { Match: { Comment.Marker.IsListItem: true } item } when FixableRules.Contains(finding.Rule) => new ListItemRepair(_style).Of(item),
        { Implementation: { Matches: [{ Comment.Marker.IsListItem: true }, ..] } } => [],
        { Implementation: { } implementation } when finding.Rule == Rule.MissingSteps => new MissingSteps(_style, implementation).Insert(),
        { Member: { } member } => UpdateAll(member, finding),
        { Match: { IsMoved: true, IsGuess: true, Rival: >= 0 } match } when finding.IsDrift =>
            Updates(match).Concat(Updates(match with { StepIndex = match.Rival, Rival = match.StepIndex, Quote = null, Drift = null })),
        { Match: { Step: not null } match } when FixableRules.Contains(finding.Rule) => Updates(match),
        _ => [],
    };

    private IEnumerable<Fix> Updates(Judgement match) => new StepUpdate(_style, match).Fixes();

    /// <summary>What a run with <c>--mark-todo</c> would do to one member, as one fix by choice.</summary>
    private IEnumerable<Fix> UpdateAll(JudgedMember member, Finding missed)
    {
        var own = analysis.Findings.Where(one => one == missed || (one.IsDrift && MemberOf(one.Match!) == member));
        var round = new FixRound(this, [.. own.Select(one => (one, Severity.Warning))], new(Severity.Info) { MarksTodo = true }, _ => null);
        var edits = round.Choose(default).Select(applied => applied.Fix).DefaultIfEmpty(NotingCommits(missed))
            .SelectMany(fix => fix?.Edits ?? []);
        yield return new Fix(FixKind.CorrectAndMarkTodo, "Update the comments, and mark the changes TODO", [.. edits], Hazard.MissedChange);
    }

    private List<Fix> ThatChangeSomething(IEnumerable<Fix> fixes) =>
    [
        .. fixes.Select(fix => fix with { Edits = [.. fix.Edits.Where(Changes).OrderBy(edit => edit.Range.Start)] })
            .Where(fix => fix.Edits.Count > 0 && fix.Edits.All(edit => dialect.CanStore(edit.NewText))),
    ];

    private bool Changes(TextEdit edit) => edit.NewText != edit.Range.Of(analysis.Source.Text);
}
