using System.Reflection;

namespace WebSpec.Benchmarks;

/// <summary>Places that only the build knows.</summary>
internal static class BuildPaths
{
    public static string CompilerFolder => Read("CompilerFolder");

    public static string DefaultFolder => Read("DefaultFolder");

    public static string Tool => Path.Combine(AppContext.BaseDirectory, "webspec.dll");

    private static string Read(string key) =>
        typeof(BuildPaths).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}
