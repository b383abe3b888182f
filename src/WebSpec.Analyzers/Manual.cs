using System.Reflection;

namespace WebSpec.Analyzers;

/// <summary>Where the manual is published: below the build's <c>RepositoryUrl</c> property.</summary>
internal static class Manual
{
    public static string Home { get; } = typeof(Manual).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .First(metadata => metadata.Key == "RepositoryUrl").Value.TrimEnd('/');

    public static string PageOfRule(string id) => $"{Home}/docs/rules/{id}.md";
}
