using Microsoft.CodeAnalysis;
using WebSpec.Analyzers;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;

namespace WebSpec.Tool.Checking;

/// <summary>The settings and severities for one path.</summary>
internal sealed class FileConfiguration
{
    private const string CategoryKey = $"dotnet_analyzer_diagnostic.category-{Rule.Category}.severity";
    private const string BulkKey = "dotnet_analyzer_diagnostic.severity";

    private readonly AnalyzerConfigOptionsResult _forFile;
    private readonly AnalyzerConfigOptionsResult _global;

    public FileConfiguration(AnalyzerConfigOptionsResult forFile, AnalyzerConfigOptionsResult global)
    {
        _forFile = forFile;
        _global = global;
        Settings = Settings.Read(Find);
        IsMarkedGenerated = GeneratedCode.IsMarked(Find);
    }

    public Settings Settings { get; }

    /// <summary>What <c>generated_code</c> says; null where it is not set.</summary>
    public bool? IsMarkedGenerated { get; }

    /// <summary>The compiler's order: the rule's own key, then its category's, then the one for all analyzers.</summary>
    public Severity SeverityOf(Rule rule)
    {
        if (_forFile.TreeOptions.TryGetValue(rule.Id, out var report) || _global.TreeOptions.TryGetValue(rule.Id, out report))
        {
            return report switch
            {
                ReportDiagnostic.Error => Severity.Error,
                ReportDiagnostic.Warn => Severity.Warning,
                ReportDiagnostic.Info => Severity.Info,
                ReportDiagnostic.Hidden => Severity.Hidden,
                ReportDiagnostic.Suppress => Severity.Off,
                _ => rule.DefaultSeverity == Severity.Off ? Severity.Info : rule.DefaultSeverity,
            };
        }

        // The keys for many rules never switch on one that is off by default.
        return rule.DefaultSeverity == Severity.Off ? Severity.Off : Bulk(CategoryKey, rule) ?? Bulk(BulkKey, rule) ?? rule.DefaultSeverity;
    }

    private string? Find(string key) => _forFile.AnalyzerOptions.TryGetValue(key, out var value) ? value : null;

    private Severity? Bulk(string key, Rule rule) => Find(key)?.ToLowerInvariant() switch
    {
        "error" => Severity.Error,
        "warning" => Severity.Warning,
        "suggestion" => Severity.Info,
        "silent" or "refactoring" => Severity.Hidden,
        "none" => Severity.Off,
        "default" => rule.DefaultSeverity,
        _ => null,
    };
}
