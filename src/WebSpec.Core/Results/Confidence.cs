namespace WebSpec.Core.Results;

/// <summary>How strong the evidence for a verdict is, weakest first.</summary>
internal enum Confidence
{
    /// <summary>Reported as SPEC018, and never fixed in bulk.</summary>
    Guess,

    /// <summary>A few words changed and nothing else comes near, or proven comments fix its place.</summary>
    Supported,

    /// <summary>It was looked up: in today's text, in a past one, or in the review record.</summary>
    Proven,
}

internal static class ConfidenceNames
{
    /// <summary>For JSON.</summary>
    public static string Name(this Confidence confidence) =>
        confidence switch { Confidence.Proven => "proven", Confidence.Supported => "supported", _ => "guess" };
}
