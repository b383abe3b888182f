using System.Globalization;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Benchmarks;
using WebSpec.Benchmarks.InProcess;
using WebSpec.Benchmarks.Inputs;
using WebSpec.Benchmarks.WholeProcess;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// Kept memory comes first, while this process has loaded no spec.
(string Name, Action<Corpus> Run)[] measures =
[
    ("memory", KeptMemory.Run),
    ("warm", WarmAnalysis.Run),
    ("edit", EditedFile.Run),
    ("scaling", _ => Scaling.Run()),
    ("first-finding", FirstFinding.Run),
    ("tool", ToolTimes.Run),
    ("editor", _ => EditorLatency.Run()),
];

var chosen = measures.Where(measure => args.Contains(measure.Name)).ToList();
var folders = args.Except(measures.Select(measure => measure.Name)).DefaultIfEmpty(BuildPaths.DefaultFolder).ToList();
if (folders is not [var folder] || !Directory.Exists(folder))
{
    Console.Error.WriteLine($"Give one folder of C# files, and any of: {string.Join(", ", measures.Select(measure => measure.Name))}.");
    return 2;
}

if (RealSpecs.Names.FirstOrDefault(name => BundledSpecs.Library.Find(name) is null) is { } missing)
{
    Console.Error.WriteLine($"This build has no copy of {missing}. docs/snapshots.md tells how to get the specs.");
    return 2;
}

foreach (var (name, run) in chosen.Count > 0 ? [.. chosen] : measures)
{
    Console.WriteLine($"\n## {name}");
    run(new Corpus(Path.GetFullPath(folder)));
}

return 0;
