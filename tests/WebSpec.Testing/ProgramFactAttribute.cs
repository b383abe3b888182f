using Xunit;

namespace WebSpec.Testing;

/// <summary>A fact that needs a program on the <c>PATH</c>.</summary>
internal sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(string program, string howToInstall)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        var name = OperatingSystem.IsWindows() ? program + ".exe" : program;
        Skip = folders.Any(folder => File.Exists(Path.Combine(folder, name))) ? null : $"Needs {program} on the PATH. {howToInstall}";
    }
}
