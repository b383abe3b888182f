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
}

/// <summary>What makes a list a comment's.</summary>
internal enum ClaimBasis
{
    Url,

    /// <summary>The cited algorithm calls it, and the text quotes it.</summary>
    Callee,

    /// <summary>The cited anchor has no steps. This stands within or beside it, and the text quotes it.</summary>
    Beside,

    /// <summary>Only the text leads to it.</summary>
    Text,

    /// <summary>All that stands under the URL quotes this rather than what it cites.</summary>
    WrongUrl,
}

/// <summary>A list of steps that a comment may belong to.</summary>
internal sealed record Claim(Subject Subject, Hold Hold, ClaimBasis Basis = ClaimBasis.Url);

/// <summary>All that the URLs around a comment say about it.</summary>
/// <param name="Claims">Strongest first.</param>
/// <param name="Nearest">The citations with the strongest hold, whether or not they lead to steps.</param>
/// <param name="Unknown">The nearest URL around it that names text which cannot be checked. The comment may be about that.</param>
internal sealed record Attribution(IReadOnlyList<Claim> Claims, IReadOnlyList<Citation> Nearest, Citation? Unknown)
{
    public bool HasUnknown => Unknown is not null;
}
