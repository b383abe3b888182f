namespace WebSpec.Tool.Lsp.Documents;

/// <summary>Tells the language of a buffer whose name does not, such as a new one or a script.</summary>
internal static class LanguageIds
{
    /// <summary>An extension of the language that the editor names; empty where the tool does not read it.</summary>
    public static string ExtensionOf(string? languageId) => languageId?.ToLowerInvariant() switch
    {
        "csharp" or "cs" or "c-sharp" or "c#" => ".cs",
        "c" => ".c",
        "cpp" or "c++" => ".cpp",
        "rust" => ".rs",
        "java" => ".java",
        "javascript" or "javascriptreact" => ".js",
        "typescript" or "typescriptreact" => ".ts",
        "go" => ".go",
        "swift" => ".swift",
        "zig" => ".zig",
        "python" => ".py",
        "webidl" => ".webidl",
        _ => "",
    };
}
