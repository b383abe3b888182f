using System.Globalization;

namespace WebSpec.Tool.Sources;

/// <summary>The commit that last changed a line.</summary>
/// <param name="Date">The day on which it was committed, in UTC, as <c>2025-02-26</c>.</param>
/// <param name="IsBoundary">It is the first commit, or the oldest of a shallow clone, so the line may be older.</param>
internal sealed record BlamedLine(string Date, bool IsBoundary);

/// <summary>When each line of a file was last committed. Git is asked once, and only if a line is wanted.</summary>
/// <param name="fullPath">The file, as it is on disk.</param>
/// <param name="text">Its text, which the offsets are in.</param>
/// <param name="cancellation">Stops Git.</param>
internal sealed class GitBlame(string fullPath, string text, CancellationToken cancellation)
{
    /// <summary>A repository's own settings must not run programs, or pass its first commit off as evidence.</summary>
    private static readonly string[] Command = ["-c", "blame.showRoot=false", "blame", "--incremental", "--no-textconv", "-w"];

    private Dictionary<int, BlamedLine>? _lines;

    /// <summary>The only stretches of the text that will be asked about. With none, the whole file is read.</summary>
    public IReadOnlyList<(int Start, int End)> Only { get; init; } = [];

    /// <summary>Whether a line that was moved or copied keeps its date, which takes longer to find.</summary>
    public bool FollowsMoves { get; init; } = true;

    /// <summary>A day before which Git need not look. What is older counts as a boundary.</summary>
    public string? Since { get; init; }

    /// <summary>Why Git could not tell, once a line was asked for. A file in no repository, or in no commit, is no failure.</summary>
    public string? Failure { get; private set; }

    private List<int> LineEnds => field ??= [.. Enumerable.Range(0, text.Length).Where(at => text[at] == '\n')];

    /// <summary>Null for a line that is not committed, and after a <see cref="Failure"/>.</summary>
    public BlamedLine? At(int offset) => Line(LineOf(offset));

    /// <summary>Whether a line of this stretch is known to have been committed after a day.</summary>
    public bool IsNewerThan(int start, int end, string date) => date.Length > 0
        && Enumerable.Range(LineOf(start), LineOf(end) - LineOf(start) + 1)
            .Any(number => Line(number) is { IsBoundary: false } line && string.CompareOrdinal(line.Date, date) > 0);

    /// <summary>An entry opens with the commit and its lines, tells of the commit the first time, and ends with the file's name.</summary>
    private static Dictionary<int, BlamedLine> LinesIn(string entries)
    {
        var (lines, commits) = (new Dictionary<int, BlamedLine>(), new Dictionary<string, BlamedLine>());
        string[]? opening = null;
        foreach (var fields in entries.Split('\n').Select(line => line.Split(' ')))
        {
            opening ??= fields;
            if (fields is ["committer-time", var time] && long.TryParse(time, CultureInfo.InvariantCulture, out var seconds))
            {
                var day = DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(seconds, 0, uint.MaxValue));
                commits[opening[0]] = new(day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), IsBoundary: false);
            }
            else if (fields is ["boundary"] && commits.TryGetValue(opening[0], out var dated))
            {
                commits[opening[0]] = dated with { IsBoundary = true };
            }
            else if (fields is ["filename", ..])
            {
                if (opening is [var id, _, var first, var count] && id.Any(digit => digit != '0')
                    && commits.TryGetValue(id, out var commit))
                {
                    Enumerable.Range(NumberOf(first), NumberOf(count)).ToList().ForEach(number => lines[number] = commit);
                }

                opening = null;
            }
        }

        return lines;

        static int NumberOf(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
    }

    private BlamedLine? Line(int number) => (_lines ??= LinesIn(Ask())).GetValueOrDefault(number);

    /// <summary>Counted from 1, and by line feeds alone, as Git does.</summary>
    private int LineOf(int offset) =>
        (LineEnds.BinarySearch(Math.Min(offset, text.Length - 1)) is var found && found >= 0 ? found : ~found) + 1;

    private string Ask()
    {
        var file = RealPath.Of(fullPath);
        if (Git.RootOf(file) is null)
        {
            return "";
        }

        // Git gives the file on disk the present time, and would look no further if that were before the day.
        var isSincePast = DateOnly.TryParseExact(Since, "o", out var day) && day < DateOnly.FromDateTime(DateTime.UtcNow);

        // Windows bounds the length of a command line.
        const int MostRanges = 1000;
        string[] flags =
        [
            .. FollowsMoves ? ["-M", "-C"] : (string[])[],
            .. isSincePast ? [$"--since={Since}T00:00:00Z"] : (string[])[],
            .. Only.Count > MostRanges ? [] : Only.Select(range => $"-L{LineOf(range.Start)},{LineOf(range.End)}"),
        ];
        var output = Blame([]);
        if (output.Failure is { } cause && (cause.StartsWith("no such path", StringComparison.Ordinal)
            || cause.StartsWith("no such ref: HEAD", StringComparison.Ordinal)))
        {
            return "";
        }

        // A user's blame.ignoreRevsFile may name a file that this repository lacks.
        output = output.Failure is null ? output : Blame(["--no-ignore-revs-file"]);
        Failure = output.Failure;
        return Failure is null ? output.Text : "";

        GitOutput Blame(string[] more) =>
            Git.Run(Path.GetDirectoryName(file)!, [.. Command, .. flags, .. more, "--", Path.GetFileName(file)], cancellation);
    }
}
