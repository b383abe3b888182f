using WebSpec.Core.Coverage;
using WebSpec.Core.Records;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Reviews.Recording;

/// <summary>Writes what a team accepts to its record, for <c>init</c> and <c>review --accept</c> alike.</summary>
internal sealed class Acceptance(ServedCode code)
{
    /// <summary>The version that is each section's own recorded text.</summary>
    public const string Recorded = "recorded";

    private readonly RecordFolder _record = new(code.Team);
    private readonly string? _absence = AbsentCode.CauseIn(code);
    private readonly Dictionary<string, bool> _isWritten = [];
    private CheckRun? _today;
    private ReviewedNumbers? _numbers;
    private string _dropped = "";

    /// <summary>What was left as it is, and why.</summary>
    public List<string> Refusals { get; } = [];

    public int Written => _isWritten.Count(section => section.Value);

    public string Summary => $"Recorded {Counts.Of(Written, "section")}. Unchanged: {Counts.Of(_isWritten.Count - Written)}.{_dropped}"
        + (_today?.Files.Sum(file => file.Analysis?.Steps.Count(step => step is { IsRecalled: true, IsMoved: true })) is > 0 and var old
            ? $" Step comments that still have an old number, and stay reported: {old}. 'webspec check --fix' renumbers them."
            : "");

    /// <summary>The code, checked against the specs in effect and the record as it was before anything was accepted.</summary>
    public CheckRun Today => _today ??= code.Check();

    private ReviewedNumbers Numbers => _numbers ??= NumbersIn(Today);

    public void AcceptToday(IEnumerable<CitedSection> sections) => AcceptToday(sections, TextOf);

    /// <summary>Accepts today's steps, and leaves the recorded prose and WebIDL to be reviewed.</summary>
    public void AcceptSteps(IEnumerable<CitedSection> sections) => AcceptToday(sections, section =>
    {
        var (text, recorded) = (TextOf(section), section.File!.Section!.Anchor);
        return new Spec(text.Info, [text.Table[0] with { Prose = recorded.Prose, Idl = recorded.Idl }, .. text.Anchors.Skip(1)]);
    });

    /// <summary>Records each section as a version of its spec has it; or, where none has the anchor, as it is today.</summary>
    public void AcceptFrom(List<CitedSection> sections, List<Spec> versions)
    {
        var texts = sections.Select(section => (Section: section, Text: TextIn(versions, section))).ToLookup(one => one.Text is not null);
        var numbers = NumbersIn(code.Check(versions));
        AcceptToday(texts[false].Select(one => one.Section));
        texts[true].ToList().ForEach(one => Write(one.Section, numbers.For(one.Text!)));
    }

    /// <summary>Keeps each section's recorded text, and reads the comments' numbers as that text's.</summary>
    public void AcceptFromRecorded(List<CitedSection> sections)
    {
        var recorded = sections.ToLookup(section => section.Change is not null);
        var numbers = NumbersIn(code.Check(EarlierTexts.AsRecorded(recorded[true])));
        AcceptToday(recorded[false]);
        recorded[true].ToList().ForEach(section => Write(section, numbers.For(section.File!.Section!, section.Id)));
    }

    /// <summary>Brings the step numbers of recorded sections up to date where that accepts no change.</summary>
    public void AddNumbers(IEnumerable<CitedSection> sections) => WithNumbers(sections)
        .FindAll(section => section.Change is { HasOtherSteps: false })
        .ForEach(section => Write(section, Numbers.For(section.File!.Section!, section.Id)));

    /// <summary>A spec that cannot be read just now may still be cited, so only those in effect lose files.</summary>
    public void DropUncited()
    {
        var specs = code.Specs;
        var cited = Today.Files.SelectMany(file => file.Analysis?.Citations ?? []).Select(citation => citation.Reference)
            .Where(reference => reference is { Spec: not null, Fragment.Length: > 0 })
            .Select(reference => _record.Find(reference.Spec!, reference.Anchor?.Id ?? reference.Fragment)?.Name).ToHashSet();
        var files = _record.SpecFolders.Where(folder => specs.Find(folder) is not null)
            .SelectMany(_record.NamesIn, _record.Open).OfType<RecordFile>().Where(file => !cited.Contains(file.Name)).ToList();
        if (_absence is null)
        {
            files.ForEach(_record.Delete);
        }

        _dropped = files.Count == 0 ? ""
            : _absence is null ? $" Dropped, as nothing cites them: {Counts.Of(files.Count)}."
            : $" Kept although nothing here cites them, because {_absence}: {Counts.Of(files.Count)}.";
    }

    /// <summary>Writes a section's file. Where some code was not read, the members that it may hold stay in the file.</summary>
    public void Write(CitedSection section, ReviewedSection accepted)
    {
        var recorded = section.File?.Section;
        accepted = recorded is not null && (_absence is not null || !code.HasRoot) ? accepted.WithMembersOf(recorded) : accepted;
        var isWritten = _record.Write(accepted, section.File);
        _isWritten[section.Name] = isWritten || _isWritten.GetValueOrDefault(section.Name);
    }

    private static ReviewedNumbers NumbersIn(CheckRun run) =>
        new(run.Files.Where(file => file.Analysis is not null).Select(file => file.Analysis!));

    private static Spec TextOf(CitedSection section) => Excerpt.Of(section.Spec, section.Anchor!, withProse: true);

    private static Spec? TextIn(List<Spec> versions, CitedSection section) =>
        versions.Find(version => version.Info.Name == section.Spec.Info.Name) is { } version && Find(section, version) is { } anchor
            ? Excerpt.Of(version, anchor, withProse: true)
            : null;

    /// <summary>The anchor in another version, where it may have had an id that is an old one today.</summary>
    private static Anchor? Find(CitedSection section, Spec version) => version.FindAnchor(section.Id) is { } same ? version.Current(same)
        : section.Spec.Anchors.Where(anchor => anchor.CurrentId == section.Id).Select(anchor => version.FindAnchor(anchor.Id))
            .FirstOrDefault(anchor => anchor is { Kind: not AnchorKind.OldId });

    private void AcceptToday(IEnumerable<CitedSection> sections, Func<CitedSection, Spec> textOf)
    {
        foreach (var section in WithNumbers(sections))
        {
            if (section.State is ReviewState.Damaged or ReviewState.Behind or ReviewState.Gone)
            {
                Refusals.Add($"{section.Name} was not accepted: {section.Status()}. "
                    + (section.State == ReviewState.Gone ? "Repair its URL." : section.Dates()));
                continue;
            }

            // Another date alone would make every weekly update touch every file.
            var (accepted, kept) = (Numbers.For(textOf(section)), section.File?.Section?.Text);
            var isSame = kept is not null
                && SnapshotWriter.Write(new Spec(kept.Info, [.. accepted.Text.Anchors])) == SnapshotWriter.Write(kept);
            Write(section, isSame ? new ReviewedSection(kept!, accepted.Members) : accepted);
        }
    }

    /// <summary>The sections as they are once their files have step numbers. Those whose numbers cannot be told are refused.</summary>
    private List<CitedSection> WithNumbers(IEnumerable<CitedSection> sections)
    {
        var lacking = sections.ToLookup(MissingNumbers.MayLack);
        var result = lacking[false].ToList();
        foreach (var (section, numbered) in lacking[true].Any() ? new MissingNumbers(code, _record, Today).Of([.. lacking[true]]) : [])
        {
            if (numbered is null)
            {
                Refusals.Add($"{section.Name} was left as it is: its record has no step numbers, and its steps have moved. If the comments "
                    + $"still have the old numbers, run 'webspec review --accept --from {Recorded} --only {section.Name}'. "
                    + $"If they have today's, delete {section.File!.Name} and accept.");
                continue;
            }

            if (numbered.Members.Count > 0)
            {
                Write(section, numbered);
                (_today, _numbers) = (null, null);
            }

            result.Add(section with { File = _record.Find(section.Spec, section.Id) });
        }

        return result;
    }
}
