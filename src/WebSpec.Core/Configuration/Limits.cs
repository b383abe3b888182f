namespace WebSpec.Core.Configuration;

/// <summary>How much the engine reads. Each is far above real use; past one, SPEC100 says what was not checked.</summary>
internal static class Limits
{
    /// <summary>The size of a source file.</summary>
    public const int FileMegabytes = 16;

    /// <summary>Comments in one file that hold a URL or a step marker, or stand next to one that does.</summary>
    public const int CommentsInFile = 200_000;

    /// <summary>Types, members and blocks around one comment.</summary>
    public const int Nesting = 500;

    /// <summary>Characters in one step comment, remarks included.</summary>
    public const int StepCommentLength = 100_000;

    /// <summary>Step comments in one member.</summary>
    public const int StepsInScope = 10_000;

    /// <summary>Words of one step that are compared.</summary>
    public const int WordsCompared = 2_000;
}
