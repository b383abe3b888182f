using Microsoft.CodeAnalysis.Diagnostics;
using WebSpec.Core.Configuration;

namespace WebSpec.Analyzers;

/// <summary>Reads what the compiler took from <c>.editorconfig</c> and <c>.globalconfig</c> for one file.</summary>
internal static class ConfigOptions
{
    public static Settings ReadSettings(this AnalyzerConfigOptions options) => Settings.Read(options.Find);

    public static string? Find(this AnalyzerConfigOptions options, string key) => options.TryGetValue(key, out var value) ? value : null;
}
