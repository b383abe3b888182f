using WebSpec.Core.Comments;
using WebSpec.Core.Steps;

namespace WebSpec.Core.Attributing;

/// <summary>How strong a URL's hold on a comment is, strongest first.</summary>
internal enum Hold
{
    /// <summary>The nearest citation above the comment.</summary>
    Nearest,

    /// <summary>A citation further out in the same member, which resumes where the comments fit it again.</summary>
    Outer,

    /// <summary>Mentioned in passing, on the type or elsewhere in the file: only the text can show that it is meant.</summary>
    Loose,

    /// <summary>Called by the cited algorithm, and not cited itself: text and number must both show that it is meant.</summary>
    Inlined,
}

/// <summary>A list of steps that a comment may belong to.</summary>
internal readonly record struct Claim(Subject Subject, Hold Hold);

/// <summary>All that the URLs around a comment say about it.</summary>
/// <param name="Claims">Strongest first.</param>
/// <param name="Nearest">The citations with the strongest hold, whether or not they lead to steps.</param>
/// <param name="HasUnknown">Some URL around it names text that cannot be checked, and the comment may be about that.</param>
internal sealed record Attribution(IReadOnlyList<Claim> Claims, IReadOnlyList<Citation> Nearest, bool HasUnknown)
{
    /// <summary>Only one list is cited for the comment, so that own words can be about no other.</summary>
    public bool HasOneFirmClaim => Claims.Count(claim => claim.Hold < Hold.Loose) == 1;
}
