using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Checking;

/// <summary>
/// Finds the <c>.editorconfig</c> and <c>.globalconfig</c> files above a path, as MSBuild does, and lets the compiler's own code apply
/// them. Each is read once, so make a new instance after one has changed. Safe to share between threads.
/// </summary>
internal sealed class EditorConfigs(Boundary boundary)
{
    public static readonly string[] FileNames = [".editorconfig", ".globalconfig"];

    private readonly Dictionary<string, Level> _byFolder = [];
    private readonly ConcurrentDictionary<string, bool> _complaints = new();
    private readonly Level _none = new([]);

    /// <summary>What the compiler would say about the files read so far, where it concerns WebSpec: a misspelt severity, say.</summary>
    public IEnumerable<string> Complaints => _complaints.Keys.Order(StringComparer.Ordinal);

    public FileConfiguration For(string fullPath)
    {
        var set = LevelOf(Path.GetDirectoryName(fullPath)).Set;
        var options = set.GetOptionsForSourcePath(fullPath);
        Note(options.Diagnostics);
        return new FileConfiguration(options, set.GlobalConfigOptions);
    }

    private Level LevelOf(string? folder)
    {
        if (folder is null)
        {
            return _none;
        }

        lock (_byFolder)
        {
            if (!_byFolder.TryGetValue(folder, out var level))
            {
                _byFolder[folder] = level = Extend(LevelOf(Path.GetDirectoryName(folder)), folder);
            }

            return level;
        }
    }

    private Level Extend(Level level, string folder)
    {
        foreach (var name in FileNames)
        {
            var path = Path.Combine(folder, name);
            if (boundary.ReadIfPresent(path) is { } text)
            {
                level = new Level([.. level.Configs, AnalyzerConfig.Parse(text, path)]);
                Note(level.Set.GlobalConfigOptions.Diagnostics);
            }
        }

        return level;
    }

    private void Note(ImmutableArray<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            var message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
            if (message.Contains("'spec", StringComparison.OrdinalIgnoreCase))
            {
                _complaints[message] = true;
            }
        }
    }

    private sealed class Level(AnalyzerConfig[] configs)
    {
        public AnalyzerConfig[] Configs { get; } = configs;

        public AnalyzerConfigSet Set { get; } = AnalyzerConfigSet.Create(configs);
    }
}
