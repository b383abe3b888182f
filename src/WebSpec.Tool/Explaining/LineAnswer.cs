using System.Globalization;
using System.Text.Json;
using WebSpec.Core.Explaining;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Results;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Reports;

namespace WebSpec.Tool.Explaining;

/// <summary>A finding on the line, with its configured severity, which is off where it is suppressed, and its fixes.</summary>
internal sealed record ExplainedFinding(Finding Finding, Severity Severity, IReadOnlyList<Fix> Fixes);

/// <summary>The answer of <c>explain</c>.</summary>
internal sealed record LineAnswer(string Path, int Line, string Source, Explanation Explanation, IReadOnlyList<ExplainedFinding> Findings)
    : IAnswer
{
    private const int LongestText = 200;

    public bool IsPositive => true;

    private string Grade => Explanation.Confidence is { } confidence ? $" Confidence: {confidence.Name()}." : "";

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("path", Path);
        json.WriteNumber("line", Line);
        json.WriteString("verdict", Explanation.Verdict);
        json.WriteString("reason", Explanation.Reason);
        json.WriteString("reasonName", Explanation.ReasonName);
        json.WriteStringIfAny("confidence", Explanation.Confidence?.Name());
        json.WriteStringIfAny("url", Explanation.Url);
        json.WriteStringIfAny("step", Explanation.Step);
        json.WriteStrings("reading", Explanation.Reading);
        json.WriteObjects("claims", Explanation.Claimants, claimant =>
        {
            json.WriteString("url", claimant.Url);
            json.WriteString("standing", claimant.Standing);
        });
        json.WriteObjects("candidates", Explanation.Candidates, candidate =>
        {
            json.WriteString("url", candidate.Url);
            json.WriteString("step", candidate.Step);
            json.WriteNumber("score", candidate.Score);
            json.WriteString("text", candidate.Text);
        });
        json.WriteStrings("evidence", Explanation.Evidence);
        json.WriteObjects("findings", Findings, found => WriteFinding(json, found));
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title($"{Path}:{Line}")
            .Paragraph(new Run(Shortened(Source.Trim()), Tone.Code))
            .Paragraph(new Run($"{Explanation.Verdict}: ", Tone.Strong), Explanation.Reason + Grade)
            .List("How it was read", Explanation.Reading.Select(sentence => new Run[] { sentence }))
            .List("URLs that could claim it", Explanation.Claimants.Select(one => new Run[] { $"{one.Url} {one.Standing}." }))
            .List("Candidate steps, with how alike their text is", Explanation.Candidates.Select(RunsOf))
            .List("Evidence", Explanation.Evidence.Select(sentence => new Run[] { sentence }));
        foreach (var (index, (finding, severity, fixes)) in Findings.Index())
        {
            var label = severity == Severity.Off ? $"{finding.Rule.Id}, switched off or suppressed"
                : $"{severity.Name()} {finding.Rule.Id}";
            (index == 0 ? document.Heading("Findings") : document).Item(0, new Run($"{label}: ", Tone.Warning), finding.Message);
            foreach (var sentence in fixes.Select(fix => $"{fix.Title}. {SafetyOf(fix)}").DefaultIfEmpty("It has no fix."))
            {
                document.Item(1, sentence);
            }
        }

        return document;
    }

    private static string Shortened(string text) => Wording.Quote(text, LongestText)[1..^1];

    private static Run[] RunsOf(Candidate candidate) =>
    [
        new(candidate.Score.ToString("0.00", CultureInfo.InvariantCulture), Tone.Strong),
        $" {candidate.Url} step {candidate.Step}: {Shortened(candidate.Text)}",
    ];

    private static string SafetyOf(Fix fix) => fix.Hazard is { } hazard
        ? $"Not safe, because {hazard.Words}."
        : "Safe, because it involves no choice and loses nothing of the author's.";

    private static void WriteFinding(Utf8JsonWriter json, ExplainedFinding found)
    {
        json.WriteString("rule", found.Finding.Rule.Id);
        json.WriteString("severity", found.Severity == Severity.Off ? "none" : found.Severity.Name());
        json.WriteString("message", found.Finding.Message);
        json.WriteObjects("fixes", found.Fixes, fix =>
        {
            json.WriteString("title", fix.Title);
            json.WriteBoolean("safe", fix.IsSafe);
            json.WriteString("reason", SafetyOf(fix));
            json.WriteStringIfAny("reasonName", fix.Hazard?.Name);
        });
    }
}
