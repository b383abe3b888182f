using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Tests.Reviews;

/// <summary>Runs seeded sequences of what a team does, beside a model that knows which step each comment stands for.</summary>
public sealed partial class RecordModelTests : IDisposable
{
    private const string Id = "dom-washer-start";
    private const int Operations = 14;

    private static readonly string[] NewSteps =
    [
        "Shake the lint out of every pocket.", "Pour a cup of detergent into the tray.", "Lock the porthole against curious children.",
        "Queue a task to chime the bell twice.", "Measure how hard the tap water is.", "Dim the display while night mode lasts.",
        "Balance the load by rocking slowly.", "Log the programme for the warranty.", "Flush the hose with vinegar.",
        "Test the earth wire for leaks.", "Tighten all four feet.", "Warn about red socks.", "Prime the pump.", "Wipe the seal dry.",
    ];

    private readonly TemporaryFolder _folder = new();
    private readonly List<Comment> _comments = [];
    private readonly List<string> _trail = [];
    private Random _random = new();
    private Spec _spec = ToolSpecs.Bundled.Find("LAUNDRY")!.Spec;
    private List<Step> _steps = [];
    private int _changes;
    private int _lines;
    private bool _hasUnacceptedChange;
    private bool _hasUnacceptedNumbers;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_record_keeps_its_promises_on_a_bundled_or_a_pinned_spec(int seed)
    {
        (_random, _steps) = (new Random(seed), [.. _spec.FindAnchor(Id)!.Algorithms[0].Steps]);
        if (seed % 2 == 0)
        {
            _spec = new Spec(new SpecInfo("OWN", "https://own.example/"), _spec.Table);
            Publish();
        }

        _steps.ForEach(step => _comments.Add(NewComment(step)));
        WriteCode();
        InitRecordsWhatAcceptWould();
        Action[] operations = [Init, Accept, ChangeSpec, ChangeSpec, Fix, Fix, EditByHand];
        foreach (var operation in _random.GetItems(operations, Operations).Append(Fix))
        {
            _trail.Add(operation.Method.Name);
            operation();
        }
    }

    [GeneratedRegex(@"// Step (\S+?)[.:].*\n\s*Work(\d+)")]
    private static partial Regex NumberAndLine();

    private void InitRecordsWhatAcceptWould()
    {
        var before = FindingsAndFixes();
        Run("review", "--accept");
        var accepted = Record();
        Directory.Delete(_folder[".webspec/review"], recursive: true);

        Run("init");

        Assert.Contains("member Washer.Start", accepted);
        Assert.Equal((accepted, before), (Record(), FindingsAndFixes()));
        _comments.ForEach(comment => comment.IsRecorded = true);
    }

    private void Init()
    {
        var before = FindingsAndFixes();
        Run("init");
        Expect(before, FindingsAndFixes());
    }

    private void Accept()
    {
        var before = _hasUnacceptedChange ? null : FindingsAndFixes();
        Expect(0, Run("review", "--accept").Status);
        var (record, after) = (Record(), FindingsAndFixes());
        Expect(before ?? after, after);

        Run("review", "--accept");

        Expect(record, Record());
        (_hasUnacceptedChange, _hasUnacceptedNumbers) = (false, false);
        _comments.ForEach(comment => comment.IsRecorded |= !_comments.Exists(other => other.Number != NumberOf(other.Step)));
    }

    /// <summary>The record knows only the reviewed text's numbers and today's, so a team accepts between two renumberings.</summary>
    private void ChangeSpec()
    {
        if (_hasUnacceptedNumbers)
        {
            Accept();
        }

        var at = _random.Next(_steps.Count);
        var (step, kind) = (_steps[at], _random.Next(_steps.Count > 3 ? 4 : 2));
        _steps.RemoveAll(one => kind >= 2 && one == step);
        _steps.InsertRange(kind == 3 ? _random.Next(_steps.Count) : at, kind < 2 ? [new("", NewSteps[_changes])] : kind == 3 ? [step] : []);
        (_changes, _hasUnacceptedChange) = (_changes + 1, true);
        Publish();
    }

    /// <summary>A comment keeps its number, or gets its step's. Where no step is gone or out of order, each recorded one gets it.</summary>
    private void Fix()
    {
        Run("check", "--fix");
        var code = File.ReadAllText(_folder["Washer.cs"]);
        var numbers = NumberAndLine().Matches(code).ToDictionary(found => found.Groups[2].Value, found => found.Groups[1].Value);
        var isWhole = _comments.TrueForAll(comment => comment.IsRecorded && _steps.Contains(comment.Step))
            && _comments.SequenceEqual(_comments.OrderBy(comment => _steps.IndexOf(comment.Step)));
        foreach (var comment in _comments)
        {
            var (now, right) = (numbers[$"{comment.Line}"], NumberOf(comment.Step));
            Expect(isWhole || now != comment.Number ? right : now, now);
            (_hasUnacceptedNumbers, comment.Number) = (_hasUnacceptedNumbers || now != comment.Number, now);
        }

        Run("check", "--fix");
        Expect(code, File.ReadAllText(_folder["Washer.cs"]));
    }

    /// <summary>Renumbers a comment, deletes one, or writes one for a step that has none.</summary>
    private void EditByHand()
    {
        var (comment, kind) = (_comments[_random.Next(_comments.Count)], _random.Next(3));
        if (kind == 0 && _steps.Find(step => !_comments.Exists(one => one.Step == step)) is { } bare)
        {
            _comments.Insert(_comments.FindLastIndex(one => _steps.IndexOf(one.Step) < _steps.IndexOf(bare)) + 1, NewComment(bare));
        }
        else if ((kind == 1 || !_steps.Contains(comment.Step)) && _comments.Count > 2)
        {
            _comments.Remove(comment);
        }
        else if (_steps.Contains(comment.Step))
        {
            comment.Number = NumberOf(comment.Step);
        }

        _hasUnacceptedNumbers = true;
        WriteCode();
    }

    private Comment NewComment(Step step) =>
        new(step, _random.Next(3) switch { 0 => ".", 1 => ": see the manual", _ => $". {step.Text}" }, ++_lines)
        {
            Number = NumberOf(step),
        };

    private string NumberOf(Step step) => _steps.IndexOf(step) is >= 0 and var index ? $"{index + 1}" : "?";

    private void WriteCode() => _folder.Write("Washer.cs", $"class Washer {{\n// {_spec.Info.Url}#{Id}\nvoid Start() {{\n"
        + string.Concat(_comments.Select(comment => $"// Step {comment.Number}{comment.Words}\nWork{comment.Line}();\n")) + "} }\n");

    private void Publish()
    {
        var list = new Algorithm(Id, "", [.. _steps.Select(step => new Step(NumberOf(step), step.Text) { Marks = step.Marks })]);
        var anchors = _spec.Anchors.Select(anchor => anchor.Id == Id ? anchor with { Algorithms = [list] } : anchor);
        var info = _spec.Info with { Date = $"{2030 + _changes}-01-01" };
        _folder.Write($".webspec/{info.Name}.webspec", SnapshotWriter.Write(new Spec(info, [.. anchors])));
    }

    private ToolResult Run(params string[] args) => new ToolRunner(_folder.Path).Run(args);

    private string Record() =>
        string.Concat(Directory.GetFiles(_folder[".webspec/review"], "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText));

    private string FindingsAndFixes() =>
        Run("check", "--no-baseline", "--severity", "info", "--format", "json").Json.GetProperty("findings")
        + Run("check", "--no-baseline", "--diff").Output;

    private void Expect<T>(T expected, T actual) => Assert.True(
        Equals(expected, actual),
        $"After {string.Join(", ", _trail)}, expected\n{expected}\nand got\n{actual}\n"
        + $"{File.ReadAllText(_folder["Washer.cs"])}\n{Record()}");

    private sealed record Comment(Step Step, string Words, int Line)
    {
        public string Number { get; set; } = "";

        public bool IsRecorded { get; set; }
    }
}
