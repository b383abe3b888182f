using System.Reflection;
using System.Text.RegularExpressions;
using Mono.Cecil;
using WebSpec.Core;
using WebSpec.Extraction.Reading;
using WebSpec.Tool.Commands;

namespace WebSpec.Tool.Tests;

/// <summary>Holds each project's folders in the order of docs/architecture.md. A folder may use only those before it.</summary>
public partial class LayeringTests
{
    private const string Root = "(root)";

    private static readonly string[] Stages =
        ["Placing", "Attributing", "Aligning", "Matching", "Recalling", "Judging", "Suggesting", "Quoting"];

    [Fact]
    public void Core_flows_one_way() => AssertLayers(
        typeof(SpecChecker).Assembly,
        "WebSpec.Core",
        "Sources Configuration Snapshots History Records References Comments Words Steps Changes Placing Attributing Aligning Results "
        + $"Matching Recalling Judging Suggesting Quotes Quoting Findings Baselines Coverage Fixes Explaining {Root}");

    [Fact]
    public void Extraction_flows_one_way() => AssertLayers(
        typeof(SpecExtractor).Assembly,
        "WebSpec.Extraction",
        "Pages Catalog Markup PlainText Text Generators Anchors Algorithms Reading Indexing Sources History");

    [Fact]
    public void The_tool_has_its_commands_on_top() => AssertLayers(
        typeof(EntryPoint).Assembly,
        "WebSpec.Tool",
        "Hosting Answers Languages Sources Snapshots Lookup Checking Fixing Baselines Reports Coverage Mapping Changes Reviews "
        + "Explaining Naming Glossaries Notes Lsp Mcp Commands");

    [Theory]
    [InlineData("webspec.dll")]
    [InlineData("WebSpec.Analyzers.dll")]
    [InlineData("WebSpec.CodeFixes.dll")]
    public void No_front_end_reaches_into_a_matching_stage(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, assembly));
        var used = module.GetTypeReferences().ToLookup(type => FolderOf(type, "WebSpec.Core"));

        Assert.NotEmpty(used["Findings"]);
        Assert.Empty(Stages.SelectMany(stage => used[stage]).Select(type => type.FullName));
    }

    [Fact]
    public void A_stage_keeps_its_figures_in_its_table()
    {
        var files = Stages.Append("Words").Append("Steps")
            .SelectMany(stage => Directory.GetFiles(Path.Combine(Checkout.Root, "src", "WebSpec.Core", stage)))
            .ToLookup(file => file.EndsWith("Thresholds.cs", StringComparison.Ordinal));

        Assert.Contains(files[true], file => File.ReadLines(file).Any(Decimal().IsMatch));
        Assert.Empty(files[false].SelectMany(file => File.ReadLines(file).Where(line => Decimal().IsMatch(line))));
    }

    private static void AssertLayers(Assembly assembly, string project, string order)
    {
        using var module = ModuleDefinition.ReadModule(assembly.Location);
        var layers = order.Split(' ').ToList();
        var types = module.GetTypes().Where(type => FolderOf(type, project) is not null).ToList();

        Assert.Equal(layers.Order(), types.Select(type => FolderOf(type, project)).Distinct().Order());
        Assert.Empty((
            from type in types
            from used in UsedBy(type).SelectMany(WithArguments)
            where layers.IndexOf(FolderOf(used, project)!) > layers.IndexOf(FolderOf(type, project)!)
            select $"{type.FullName} uses {used.FullName}").Distinct());
    }

    private static string? FolderOf(TypeReference type, string project) =>
        type.DeclaringType is { } outer ? FolderOf(outer, project)
        : type.Namespace == project ? Root
        : type.Namespace.StartsWith(project + ".", StringComparison.Ordinal) ? type.Namespace.Split('.')[2]
        : null;

    private static IEnumerable<TypeReference?> UsedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand as TypeReference ?? (instruction.Operand as MemberReference)?.DeclaringType),
    ];

    private static IEnumerable<TypeReference> WithArguments(TypeReference? type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => generic.GenericArguments.SelectMany(WithArguments).Append(generic.ElementType),
        TypeSpecification wrapped => WithArguments(wrapped.ElementType),
        _ => [type],
    };

    [GeneratedRegex(@"^[^/""]*\b\d+\.\d")]
    private static partial Regex Decimal();
}
