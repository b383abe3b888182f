using WebSpec.Core.Fixes;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Fixing;

/// <summary>A file with its fixes made in memory.</summary>
/// <param name="Original">As it was read.</param>
/// <param name="Text">The new text.</param>
/// <param name="Applied">The fixes, by their place in that text.</param>
/// <param name="Rechecked">What is left to report in it.</param>
internal sealed record FixedFile(SourceFile Original, string Text, IReadOnlyList<AppliedFix> Applied, CheckedFile Rechecked)
{
    public string Path => Original.Path;

    /// <summary>The fixes that were left to a person, each with its finding's place in the original text.</summary>
    public IReadOnlyList<(HeldFix Fix, int Origin)> Held { get; init; } = [];

    /// <summary>How many safe fixes need a character that the file's encoding lacks.</summary>
    public int Withheld { get; init; }

    /// <summary>Why Git could not date its lines, where a fix depended on that.</summary>
    public string? BlameFailure { get; init; }

    public bool IsChanged => Text != Original.Text;
}
