namespace WebSpec.Core.Comments;

/// <summary>Why a line that begins like a step comment, or stands directly below one, is not read as part of one.</summary>
internal enum PassedOver
{
    /// <summary>The line above stops in mid-sentence, and the number carries it on.</summary>
    WrappedNumber,

    /// <summary>A URL follows the number, which is then a section's.</summary>
    Heading,

    /// <summary><c>Step 3 of</c> something, with no URL to say what.</summary>
    StepOfUnnamed,

    /// <summary>A note, a <c>TODO</c> or a URL that ends the step comment above.</summary>
    Aside,
}

internal sealed record PassedOverLine(CommentLine Line, PassedOver Cause);
