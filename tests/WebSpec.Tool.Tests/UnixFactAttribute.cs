namespace WebSpec.Tool.Tests;

/// <summary>A fact about symbolic links, permissions or file names that Windows handles otherwise.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix file system." : null;
}
