namespace WebSpec.Package.Tests;

/// <summary>A project outside the checkout that has only a reference to the analyzer package.</summary>
internal sealed class UserProject : IDisposable
{
    private readonly PackedSolution _packed;

    /// <param name="packed">The packages.</param>
    /// <param name="frameworks">Separated by semicolons.</param>
    /// <param name="viaBuildProps">Puts the reference in a Directory.Build.props above the project.</param>
    public UserProject(PackedSolution packed, string frameworks = "net10.0", bool viaBuildProps = false)
    {
        _packed = packed;
        var reference = $"""<PackageReference Include="WebSpec.Analyzers" Version="{packed.Version}" />""";
        Root.Write("Directory.Build.props", $"""
            <Project>
              <PropertyGroup>
                <RestorePackagesPath>{packed.Packages}</RestorePackagesPath>
                <UseSharedCompilation>false</UseSharedCompilation>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>{(viaBuildProps ? reference : "")}</ItemGroup>
            </Project>
            """);
        var element = frameworks.Contains(';') ? "TargetFrameworks" : "TargetFramework";
        Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><{element}>{frameworks}</{element}></PropertyGroup>
              <ItemGroup>{(viaBuildProps ? "" : reference)}</ItemGroup>
            </Project>
            """);
    }

    /// <summary>The repository's root, two folders above the project.</summary>
    public TemporaryFolder Root { get; } = new();

    public string Folder => Root["söurce code/App"];

    public string Write(string name, string text) => Root.Write(Path.Combine(Folder, name), text);

    /// <summary>Writes a method under a URL, which is on line 3. The comments are on lines 6 and up.</summary>
    public string WriteMethod(string url, params string[] comments) => Write("Code.cs", $$"""
        public static class Code
        {
            // {{url}}
            public static void Run()
            {
        {{string.Join('\n', comments.Select(comment => "        // " + comment))}}
            }
        }

        """);

    public CommandResult Dotnet(params string[] arguments) => Command.Run(Folder, "dotnet", arguments);

    public CommandResult Webspec(params string[] arguments) => Command.Run(Root.Path, _packed.Tool, arguments);

    public void Dispose() => Root.Dispose();
}
