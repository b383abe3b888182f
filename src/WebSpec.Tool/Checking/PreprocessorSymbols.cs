namespace WebSpec.Tool.Checking;

/// <summary>The <c>#if</c> symbols to assume where no project says which are defined.</summary>
internal static class PreprocessorSymbols
{
    /// <summary>Those of a plain <c>dotnet build</c> for .NET 10.</summary>
    public static IReadOnlyList<string> Default { get; } =
    [
        "DEBUG", "TRACE", "NET", "NET10_0", "NETCOREAPP",
        "NET5_0_OR_GREATER", "NET6_0_OR_GREATER", "NET7_0_OR_GREATER", "NET8_0_OR_GREATER", "NET9_0_OR_GREATER", "NET10_0_OR_GREATER",
        "NETCOREAPP1_0_OR_GREATER", "NETCOREAPP1_1_OR_GREATER", "NETCOREAPP2_0_OR_GREATER", "NETCOREAPP2_1_OR_GREATER",
        "NETCOREAPP2_2_OR_GREATER", "NETCOREAPP3_0_OR_GREATER", "NETCOREAPP3_1_OR_GREATER",
    ];

    /// <summary>Each value may list several symbols, as <c>DefineConstants</c> does.</summary>
    public static IReadOnlyList<string> With(IEnumerable<string> defined, IEnumerable<string> undefined) =>
        [.. Default.Except(undefined.SelectMany(Split)).Union(defined.SelectMany(Split))];

    private static string[] Split(string list) => list.Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries);
}
