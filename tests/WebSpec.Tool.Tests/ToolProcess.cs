namespace WebSpec.Tool.Tests;

/// <summary>The built tool, for the tests that start it as a real process.</summary>
internal static class ToolProcess
{
    public static string Assembly { get; } = Path.Combine(AppContext.BaseDirectory, "webspec.dll");
}
