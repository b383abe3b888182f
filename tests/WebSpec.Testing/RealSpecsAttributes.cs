using Xunit;

namespace WebSpec.Testing;

/// <summary>A fact that needs the real specs, and any further folders of <c>../shared</c> that it names.</summary>
internal sealed class RealSpecsFactAttribute : FactAttribute
{
    public RealSpecsFactAttribute(params string[] sharedFolders) => Skip = SkipReason(sharedFolders);

    public static string? SkipReason(string[] sharedFolders)
    {
        if (Checkout.Mirror is null || !File.Exists(Path.Combine(Checkout.Mirror, "dom.spec.whatwg.org", "index.html")))
        {
            return "Needs the real specs: set WEBSPEC_MIRROR, or put a mirror at ../shared/spec-mirror.";
        }

        var missing = sharedFolders.FirstOrDefault(folder => !Directory.Exists(Path.Combine(Checkout.Shared, folder)));
        return missing is null ? null : $"Needs ../shared/{missing}.";
    }
}

/// <inheritdoc cref="RealSpecsFactAttribute"/>
internal sealed class RealSpecsTheoryAttribute : TheoryAttribute
{
    public RealSpecsTheoryAttribute(params string[] sharedFolders) => Skip = RealSpecsFactAttribute.SkipReason(sharedFolders);
}
