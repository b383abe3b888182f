using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.Judging;
using WebSpec.Core.Matching;
using WebSpec.Core.Placing;
using WebSpec.Core.Quoting;
using WebSpec.Core.Recalling;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;
using WebSpec.Core.Suggesting;

namespace WebSpec.Core;

/// <summary>The engine's entry point: comments in, findings out.</summary>
internal static class SpecChecker
{
    public static FileAnalysis Check(
        CommentedSource source, SpecLibrary library, Settings settings, CancellationToken cancellation = default)
    {
        if (source.Comments.Count == 0)
        {
            return new FileAnalysis(source, settings);
        }

        if (LimitPassedBy(source) is { } refusal)
        {
            return new FileAnalysis(source, settings) { Findings = [refusal] };
        }

        settings = settings.IgnoredSpecs.Count == 0 ? settings : WithNamesOfIgnored(settings, library);
        var lines = CommentLines.Of(source);
        var citations = new CitationScanner(source.Characters, library).Scan(lines, cancellation);
        var (comments, passedOver) = new StepCommentScanner(source.Characters, lines, citations).Scan(cancellation);
        var search = new QuoteSearch(library, settings, cancellation);

        var placed = Placer.Place(comments, cancellation);
        var attributed = Attributor.Attribute(placed, citations, settings);
        var aligned = new Aligner(search, cancellation).Align(attributed);
        var matched = aligned.Members.Select(new Matcher(aligned.Habit, settings, cancellation).Match);
        var watched = citations.Where(one => one.Reference.Spec is { } spec && library.IsWatched(spec) && !settings.Ignores(spec.Info.Name))
            .Select(citation => WatchedCitation.Of(citation, library.Record!)).OfType<WatchedCitation>().ToList();
        matched = watched.Count == 0 ? matched : matched.Select(new Recall(watched, source.Characters).Apply);
        var members = matched.Select(member => Judge.Of(member, aligned.Habit, settings)).ToList();

        var steps = members.SelectMany(member => member.Judgements).ToList();
        steps.Sort((one, other) => one.Comment.Range.Start.CompareTo(other.Comment.Range.Start));
        var implementations = steps.Where(judgement => judgement.Subject is not null).GroupBy(judgement => judgement.Subject!)
            .Select(group => new Implementation(group.Key, [.. group])).Where(implementation => implementation.Commented > 0).ToList();
        var quotes = new QuoteChecker(source, library, settings, cancellation).Check(lines, citations, steps);
        List<Citation> current = [.. citations.Except(watched.Where(one => one.IsBehind).Select(one => one.Citation))];
        List<Finding> findings =
        [
            .. placed.Refused.Select(refused => new Finding(Rule.UnusableInput, refused.Comment.Marker.Range, refused.Cause)),
            .. new UrlFindings(library, settings, new AnchorSuggestions(library, search, steps)) { Quotes = quotes }
                .Of(current, cancellation),
            .. HeadingFindings.Of(current, lines, source.Characters, members, settings),
            .. MentionFindings.Of(quotes.Mentions, citations, library, settings),
            .. QuoteFindings.Of(quotes),
            .. watched.SelectMany(one => ProseReviewFindings.Of(one, quotes)),
            .. watched.SelectMany(one => ReviewFindings.Of(one, steps.Where(step => step.Subject?.Citation == one.Citation), library)),
            .. DeprecationFindings.Of(citations, settings),
            .. StepFindings.Of(steps),
            .. members.SelectMany(MemberFindings.Of),
            .. members.SelectMany(MissedChangeFindings.Of),
            .. CoverageFindings.Of(members, implementations),
        ];
        return new FileAnalysis(source, settings)
        {
            Lines = lines,
            Citations = citations,
            PassedOver = passedOver,
            Steps = steps,
            Quotes = quotes,
            Members = members,
            Implementations = implementations,
            Findings = [.. findings.Select(EditionNotes.Add).OrderBy(finding => finding.Range.Start)],
        };
    }

    /// <summary>A spec may be ignored by any of its names or addresses.</summary>
    private static Settings WithNamesOfIgnored(Settings settings, SpecLibrary library) => settings with
    {
        IgnoredSpecs =
        [
            .. settings.IgnoredSpecs,
            .. settings.IgnoredSpecs.Select(library.Resolve)
                .Where(named => named.Status is not (ReferenceStatus.Foreign or ReferenceStatus.DatedEdition))
                .Select(named => named.SpecName),
        ],
    };

    private static Finding? LimitPassedBy(CommentedSource source)
    {
        if (source.Comments.Count > Limits.CommentsInFile)
        {
            return Finding.FileNotChecked($"it has more than the limit of {Limits.CommentsInFile} spec comments.");
        }

        return source.Comments.Any(comment => comment.Scope.Depth > Limits.Nesting)
            ? Finding.FileNotChecked($"a comment is nested deeper than the limit of {Limits.Nesting} blocks.")
            : null;
    }
}
