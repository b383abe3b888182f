using System.Text.Json;
using WebSpec.Core.History;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Status;

namespace WebSpec.Tool.Lookup.Sections;

/// <summary>What stands at an anchor: the answer to <c>query</c>.</summary>
internal sealed record Section(Target Target, string Date) : IAnswer
{
    public Target? Parent { get; init; }

    public IReadOnlyList<Target> Children { get; init; } = [];

    /// <summary>Markdown. It usually holds the steps too, among their notes.</summary>
    public string Prose { get; init; } = "";

    public string Idl { get; init; } = "";

    public IReadOnlyList<Algorithm> Algorithms { get; init; } = [];

    public FeatureStatus? Status { get; init; }

    /// <summary>For a past day: the last commit that had changed the steps by then.</summary>
    public SpecCommit? Commit { get; init; }

    /// <summary>For a past day: what the history cannot show. May be empty.</summary>
    public string Remark { get; init; } = "";

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="Section"/> or a <see cref="Miss"/>. A whole spec gives its chapters.</summary>
    public static IAnswer Query(SpecLibrary library, string reference, bool suggest = true) => library.ResolveOrName(reference) switch
    {
        { Spec: { } spec, Anchor: { } anchor } => Of(spec, anchor),
        { Status: ReferenceStatus.WholeSpec } whole when library.Find(whole.SpecName) is { } entry => Of(entry.Spec),
        _ => Misses.OfReference(library, reference, suggest),
    };

    /// <summary>The same for the end of a past day. Only the steps have a history, so there is no prose.</summary>
    public static IAnswer QueryAt(SpecLibrary library, string reference, string day, bool suggest = true) =>
        SectionHistory.Ask(library, reference, suggest, history => history.At(day));

    public static Section Of(Spec spec, Anchor anchor)
    {
        var source = spec.TextSourceOf(anchor);
        return new(Target.Of(spec, anchor), spec.Info.Date)
        {
            Parent = (anchor.ParentId ?? source.ParentId) is { } parentId && spec.FindAnchor(parentId) is { } parent
                ? Target.Of(spec, parent)
                : null,
            Children = anchor.Kind == AnchorKind.Section ? [.. spec.ChildrenOf(anchor).Select(child => Target.Of(spec, child))] : [],
            Prose = source.Prose,
            Idl = anchor.Idl,
            Algorithms = spec.AlgorithmsOf(anchor),
            Status = SpecStatus.Of(spec, anchor),
        };
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target.WriteMembers(json);
        json.WriteString("date", Date);
        if (Commit is not null)
        {
            json.WriteStartObject("commit");
            json.WriteCommitFields(Commit);
            json.WriteEndObject();
        }

        json.WriteStringIfAny("remark", Remark.Length > 0 ? Remark : null);
        Status?.WriteTo(json);
        json.WriteString("prose", Prose);
        json.WriteString("idl", Idl);
        var steps = Algorithms.SelectMany((algorithm, list) => algorithm.Steps.Select(step => (step, list, algorithm.Label)));
        json.WriteObjects("steps", steps, entry =>
        {
            json.WriteString("number", entry.step.Number);
            json.WriteString("text", entry.step.Text);
            json.WriteStringIfAny("when", entry.step.Branch.Length > 0 ? entry.step.Branch : null);
            json.WriteStringIfAny("label", entry.Label.Length > 0 ? entry.Label : null);
            if (Algorithms.Count > 1)
            {
                json.WriteNumber("list", entry.list + 1);
            }
        });
        json.WritePropertyName("parent");
        if (Parent is null)
        {
            json.WriteNullValue();
        }
        else
        {
            json.WriteStartObject();
            Parent.WriteMembers(json);
            json.WriteEndObject();
        }

        json.WriteObjects("children", Children, child => child.WriteMembers(json));
        json.WriteEndObject();
    }

    public Document ToDocument() =>
        TextAlone().List("Within", Parent is null ? [] : [Parent.Line]).List("Contains", Children.Select(child => child.Line));

    /// <summary>The title, prose and steps without the parent and children, as a hover shows them.</summary>
    public Document TextAlone()
    {
        var document = new Document()
            .Title(Target.Heading)
            .Paragraph(Target.Link, "  ", new Run(Target.Url, Tone.Faint), new Run(Date.Length > 0 ? $"  ({Date})" : "", Tone.Faint));
        Status?.AddTo(document);
        if (Commit is not null)
        {
            document.Paragraph(["The steps as of ", .. SectionHistory.RunsOf(Commit), Remark.Length > 0 ? $". {Remark}" : ""]);
        }

        var prose = Misses.Letters(ProseRuns.PlainText(Prose));
        if (!prose.Contains(Misses.Letters(Idl), StringComparison.Ordinal) || (Prose.Length == 0 && Idl.Length > 0))
        {
            document.Code("webidl", Idl);
        }

        if (Target.Kind == AnchorKind.Plain && Algorithms.Count + Prose.Length == 0)
        {
            document.Paragraph("This id defines nothing. It marks a place, such as an example or one use of a term.");
        }

        document.Prose(Prose);
        foreach (var algorithm in Algorithms.Where(algorithm => !IsWithin(prose, algorithm)))
        {
            document.Heading(algorithm.Label.Length > 0 ? $"Steps: {algorithm.Label}" : "Steps").Steps(algorithm);
        }

        return document;
    }

    private static Section Of(Spec spec) => new(Target.Of(spec.Info), spec.Info.Date)
    {
        Children = [.. spec.AnchorsOf(AnchorKind.Section).Where(one => one.ParentId is null).Select(one => Target.Of(spec, one))],
    };

    // Prose and steps render a few things differently, such as formulas, so most of the steps are enough.
    private static bool IsWithin(string prose, Algorithm algorithm) =>
        2 * algorithm.Steps.Count(step => prose.Contains(Misses.Letters(step.Lead), StringComparison.Ordinal)) > algorithm.Steps.Count;
}
