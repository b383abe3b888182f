using System.Text.Json;
using WebSpec.Core.Changes;
using WebSpec.Core.Coverage;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Coverage;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup;

namespace WebSpec.Tool.Changes;

/// <summary>How a spec's algorithms changed between two versions: the answer to <c>diff</c>, and the end of <c>update</c>.</summary>
internal sealed class ChangeReport : IAnswer
{
    private readonly Spec _before;
    private readonly Spec _after;
    private readonly CitingCode? _code;
    private readonly List<AlgorithmChange> _changes;
    private readonly List<LocatedCitation> _broken;
    private readonly List<ProseChange> _prose;
    private readonly int _uncited;

    /// <summary>With <paramref name="code"/>, only what that code cites is listed.</summary>
    public ChangeReport(Spec before, Spec after, CitingCode? code, CancellationToken cancellation)
    {
        (_before, _after, _code) = (before, after, code);
        _changes = SpecDiff.Of(before, after, cancellation);
        _uncited = _changes.RemoveAll(change => code?.PlacesOf(change) is []);
        _prose = ProseChange.Of(before, after, anchor => code?.PlacesOf(anchor).Any() ?? true, cancellation);
        _broken = [.. code?.BrokenCitations ?? []];
    }

    /// <summary>The most algorithms to list. All are counted.</summary>
    public int Limit { get; init; } = int.MaxValue;

    public bool HasChanges => _changes.Count + _prose.Count + _broken.Count > 0;

    public bool IsPositive => true;

    private (int, string)[] AlgorithmCounts =>
        [.. ((string[])["added", "removed", "moved", "changed"]).Select(kind => (_changes.Count(change => KindOf(change) == kind), kind))];

    private (int, string)[] StepCounts =>
    [
        .. Enum.GetValues<StepChangeKind>()
            .Select(kind => (_changes.Sum(change => change.Steps.Count(step => step.Kind == kind)), NameOf(kind))),
    ];

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("spec", _after.Info.Name);
        json.WriteString("from", _before.Info.Date);
        json.WriteString("to", _after.Info.Date);
        json.WriteBoolean("changed", HasChanges);
        WriteCounts(json, "algorithmCounts", AlgorithmCounts);
        WriteCounts(json, "stepCounts", StepCounts);
        json.WriteObjects("algorithms", _changes.Take(Limit), change => Write(json, change));
        json.WriteObjects("sections", _prose.Take(Limit), change =>
        {
            Target.Of(_after, change.Anchor).WriteMembers(json);
            json.WriteParagraphs(change.Prose, change.Idl);
        });
        if (_code is not null)
        {
            json.WriteNumber("uncited", _uncited);
            json.WriteObjects("brokenUrls", _broken, cited =>
            {
                json.WriteString("url", cited.Citation.Url);
                cited.Place.WriteMembers(json);
            });
        }

        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document().Title($"{_after.Info.Name}: {DateOf(_before)} → {DateOf(_after)}");
        foreach (var change in _changes.Take(Limit))
        {
            var (target, list) = Subject(change);
            var kind = change.IsMoved ? $"moved from #{change.Before!.AnchorId}" : KindOf(change);
            document.Heading($"{target.LinkTo(list).Text}: {kind}");
            foreach (var place in _code?.PlacesOf(change) ?? [])
            {
                document.Item(0, CitedAt(place));
            }

            StepLines.Of(StepsOf(change), PlacesIn(change)).ToList().ForEach(line => document.Item(0, line));
        }

        document.More(Limit, _changes.Count, "algorithm");
        foreach (var change in _prose.Take(Limit))
        {
            document.Heading($"{_after.Info.Name}#{change.Anchor.Id}: prose or WebIDL");
            (_code?.PlacesOf(change.Anchor) ?? []).ToList().ForEach(place => document.Item(0, CitedAt(place)));
            document.Paragraphs(change.Prose, change.Idl);
        }

        return document
            .More(Limit, _prose.Count, "section")
            .List("Anchors that are gone", _broken.Select(url => new Run[] { url.Citation.Url, new($"  at {url.Place}", Tone.Faint) }))
            .Paragraph(new Run(Summary(), Tone.Strong));
    }

    private static Run CitedAt(CodePlace place) => new($"cited at {place}  {place.Member}".TrimEnd(), Tone.Faint);

    private static string DateOf(Spec spec) => spec.Info.Date.Length > 0 ? spec.Info.Date : "undated";

    private static string NameOf(StepChangeKind kind) => kind.ToString().ToLowerInvariant();

    private static string KindOf(AlgorithmChange change) =>
        change.Before is null ? "added" : change.After is null ? "removed" : change.IsMoved ? "moved" : "changed";

    /// <summary>An algorithm that came or went has all its steps listed.</summary>
    private static IReadOnlyList<StepChange> StepsOf(AlgorithmChange change) =>
        change.Before is null ? [.. change.After!.Steps.Select(step => new StepChange(StepChangeKind.Added, null, step))]
        : change.After is null ? [.. change.Before.Steps.Select(step => new StepChange(StepChangeKind.Removed, step, null))]
        : change.Steps;

    private static void WriteCounts(Utf8JsonWriter json, string name, (int Count, string Kind)[] counts)
    {
        json.WriteStartObject(name);
        Array.ForEach(counts, entry => json.WriteNumber(entry.Kind, entry.Count));
        json.WriteEndObject();
    }

    private string Summary()
    {
        var steps = Counts.Listed(StepCounts);
        string[] sentences =
        [
            _changes.Count > 0 ? $"Algorithms{(_code is null ? "" : " that this code cites")}: {Counts.Listed(AlgorithmCounts)}."
                : _code is null ? "No algorithm changed."
                : "No algorithm that this code cites changed.",
            steps.Length > 0 ? $"Steps in those that stay: {steps}." : "",
            _prose.Count > 0 ? $"Other prose or WebIDL: {Counts.Of(_prose.Count, "section")}." : "",
            _uncited > 0 ? $"Changed and not cited: {Counts.Of(_uncited, "algorithm")}." : "",
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    private (Target Target, string List) Subject(AlgorithmChange change)
    {
        var (spec, algorithm) = change.After is null ? (_before, change.Before!) : (_after, change.After);
        var anchor = spec.FindAnchor(algorithm.AnchorId)!;
        return (Target.Of(spec, anchor), anchor.ListName(algorithm));
    }

    private Func<StepChange, IEnumerable<CodePlace>> PlacesIn(AlgorithmChange change)
    {
        var comments = _code?.CommentsOn(change);
        return step => new[] { step.Before, step.After }.OfType<Step>().SelectMany(version => comments?[version] ?? []);
    }

    private void Write(Utf8JsonWriter json, AlgorithmChange change)
    {
        var ((target, list), placesOf) = (Subject(change), PlacesIn(change));
        json.WriteString("change", KindOf(change));
        target.WriteMembers(json);
        json.WriteStringIfAny("label", list.Length > 0 ? list : null);
        json.WriteStringIfAny("oldAnchor", change.IsMoved ? change.Before!.AnchorId : null);
        if (_code is not null)
        {
            json.WriteObjects("citedAt", _code.PlacesOf(change), place => place.WriteMembers(json));
        }

        json.WriteObjects("steps", StepsOf(change), step =>
        {
            json.WriteStep(step);
            if (_code is not null)
            {
                json.WriteStrings("at", placesOf(step).Select(place => place.ToString()));
            }
        });
    }
}
