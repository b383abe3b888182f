using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Coverage;
using WebSpec.Core.Findings;
using WebSpec.Core.Matching;
using WebSpec.Core.References;
using WebSpec.Core.Sources;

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

        var lines = CommentLines.Of(source);
        var citations = new CitationScanner(source.Text, library).Scan(lines, cancellation);
        var comments = new StepCommentScanner(source.Text, lines, citations).Scan(cancellation);

        var findings = new List<Finding>();
        var bodies = GroupByBody(comments, findings, cancellation);
        var search = new QuoteSearch(library, settings, cancellation);
        new FileMatcher(new Covers(citations, settings), search, settings, cancellation).Match(bodies);

        var steps = bodies.SelectMany(body => body.Matches).OrderBy(match => match.Comment.Range.Start).ToList();
        var implementations = steps.Where(match => match.Subject is not null).GroupBy(match => match.Subject!)
            .Select(group => new Implementation(group.Key, [.. group])).Where(implementation => implementation.Commented > 0).ToList();

        findings.AddRange(new UrlFindings(library, settings, new AnchorSuggestions(library, search, bodies)).Of(citations, cancellation));
        findings.AddRange(StepFindings.Of(steps));
        findings.AddRange(CoverageFindings.Of(bodies, implementations));
        return new FileAnalysis(source, settings)
        {
            Lines = lines,
            Citations = citations,
            Steps = steps,
            Bodies = bodies,
            Implementations = implementations,
            Findings = [.. findings.OrderBy(finding => finding.Range.Start)],
        };
    }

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

    private static List<Body> GroupByBody(List<StepComment> comments, List<Finding> findings, CancellationToken cancellation)
    {
        var (bodies, byScope, full) = (new List<Body>(), new Dictionary<Scope, Body>(), new HashSet<Body>());
        foreach (var comment in comments)
        {
            cancellation.ThrowIfCancellationRequested();
            var scope = Covers.BodyOf(comment.Scope);
            if (!byScope.TryGetValue(scope, out var body))
            {
                bodies.Add(byScope[scope] = body = new Body(scope));
            }

            if (comment.Text.Length > Limits.StepCommentLength)
            {
                Refuse(comment,
                    $"This step comment is longer than the limit of {Limits.StepCommentLength} characters, so it was not checked.");
            }
            else if (body.Matches.Count < Limits.StepsInScope)
            {
                body.Matches.Add(new StepMatch(comment));
            }
            else if (full.Add(body))
            {
                Refuse(comment,
                    $"This scope has more than the limit of {Limits.StepsInScope} step comments, so the rest were not checked.");
            }
        }

        return bodies;

        void Refuse(StepComment comment, string message) => findings.Add(new Finding(Rule.UnusableInput, comment.Marker.Range, message));
    }
}
