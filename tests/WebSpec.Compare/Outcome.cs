namespace WebSpec.Compare;

internal enum OutcomeKind
{
    Finding,
    Fix,
}

/// <summary>One thing that a build said about a place, or would do to it.</summary>
/// <param name="Kind">Which of the two.</param>
/// <param name="Path">The file.</param>
/// <param name="Line">Counted from 1, in the file as it is.</param>
/// <param name="Rule">The finding's, or that of the finding which the fix answers.</param>
/// <param name="Comment">The source lines that it is about.</param>
/// <param name="Result">A finding's message and fields, or the lines that a fix writes.</param>
internal sealed record Outcome(OutcomeKind Kind, string Path, int Line, string Rule, string Comment, string Result);
