using System.Reflection;

namespace WebSpec.Tool.Hosting;

internal static class ToolVersion
{
    public static string Number =>
        typeof(ToolVersion).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}
