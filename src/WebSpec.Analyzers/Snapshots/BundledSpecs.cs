using WebSpec.Core.References;

namespace WebSpec.Analyzers.Snapshots;

/// <summary>The lean snapshots that the build embeds in this assembly.</summary>
internal static class BundledSpecs
{
    private static readonly Lazy<SpecLibrary> Opened = new(() => SpecBundle.Open(OpenPart));

    public static SpecLibrary Library => Opened.Value;

    public static Stream? OpenPart(string part) => typeof(BundledSpecs).Assembly.GetManifestResourceStream("specs/" + part);
}
