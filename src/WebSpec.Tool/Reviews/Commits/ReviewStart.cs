using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Sections;

namespace WebSpec.Tool.Reviews.Commits;

/// <summary>How old the code is taken to be, where the record is not asked.</summary>
/// <param name="Date">The first day whose commits are new to it. Null where each member's quotes and Git are to tell.</param>
internal sealed record ReviewStart(string? Date)
{
    public const string Blame = "blame";

    /// <summary>Before any commit.</summary>
    public static ReviewStart Beginning { get; } = new("0001-01-01");

    /// <summary>Null where nothing was typed.</summary>
    /// <exception cref="ToolException">It is neither a date nor <c>blame</c>.</exception>
    public static ReviewStart? Parse(string? typed) => typed is null ? null
        : typed == Blame ? new(Date: null)
        : Day.IsValid(typed) ? new(typed)
        : throw new ToolException($"--since takes a date, as in 2025-01-31, or '{Blame}'. '{typed}' is neither.");
}
