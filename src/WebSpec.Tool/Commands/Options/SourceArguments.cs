using System.CommandLine;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Changes;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Commands.Options;

/// <summary>The part of a command line that says which source to read, for every command that reads source.</summary>
internal sealed class SourceArguments
{
    private readonly Option<string[]> _define = new("--define")
    {
        Description = "C# symbols to define, beside those of a Debug build for .NET 10.",
        HelpName = "symbols",
    };

    private readonly Option<string[]> _undefine = new("--undefine") { Description = "C# symbols not to define.", HelpName = "symbols" };

    public Argument<string[]> Paths { get; } = new("path")
    {
        Description = "Files and folders. The default is the current folder.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    /// <summary>Gives the paths of a command that has them in another argument than <see cref="Paths"/>.</summary>
    public Func<ParseResult, string[]>? PathsIn { get; init; }

    public void AddTo(Command command)
    {
        command.Add(Paths);
        AddSymbolsTo(command);
    }

    public void AddSymbolsTo(Command command)
    {
        command.Add(_define);
        command.Add(_undefine);
    }

    public IReadOnlyList<string> Symbols(ParseResult arguments) =>
        PreprocessorSymbols.With(arguments.GetValue(_define) ?? [], arguments.GetValue(_undefine) ?? []);

    public FileChecker Checker(ParseResult arguments, ToolHost host) => FileChecker.In(host.CurrentDirectory, Symbols(arguments));

    /// <summary>The folder whose specs are in effect for the first path, which may have a <c>.webspec</c> folder of its own.</summary>
    public string SpecFolder(ParseResult arguments, ToolHost host) =>
        Given(arguments) is [var first, ..] && TeamFolder.Find(host.FullPath(first)) is not null
            ? host.FullPath(first)
            : host.CurrentDirectory;

    /// <summary>The current folder, or the one above the first path if that lies elsewhere.</summary>
    public string ProjectFolder(ParseResult arguments, ToolHost host) =>
        Given(arguments) is [var first, ..] && !RealPath.IsWithin(host.FullPath(first), host.CurrentDirectory)
            ? host.FullPath(Path.Combine(first, ".."))
            : host.CurrentDirectory;

    /// <summary>Finds the files and checks them, and says on standard error what had to be left out.</summary>
    public CheckRun Check(ParseResult arguments, ToolHost host, CancellationToken cancellation, bool keepAnalyses = true)
    {
        var checker = Checker(arguments, host);
        return WithOmissionsShown(CheckRun.Of(Find(arguments, host, cancellation), checker, cancellation, keepAnalyses), checker, host);
    }

    public static CheckRun WithOmissionsShown(CheckRun run, FileChecker checker, ToolHost host)
    {
        foreach (var complaint in checker.Configs.Complaints)
        {
            host.Error.WriteLine($"webspec: {complaint}");
        }

        foreach (var unreadable in run.Unreadable)
        {
            host.Error.WriteLine($"webspec: {host.DisplayPath(unreadable.Path)} cannot be read: {unreadable.Cause}");
        }

        return run;
    }

    /// <summary>Checks the files of an earlier run again, with another version of one spec.</summary>
    public CheckRun Recheck(CheckRun run, Spec version, ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var pinned = ToolSpecs.ForChecking(SpecFolder(arguments, host)).Pinning(version);
        var sources = SourceSearch.Find(run.Files.Select(file => file.Path), host.CurrentDirectory, cancellation);
        return CheckRun.Of(sources, new FileChecker(_ => pinned, Symbols(arguments)), cancellation) with { Unreadable = run.Unreadable };
    }

    /// <summary>
    /// The preview that <c>--pr</c> names, with its base. A bare number is of the one WHATWG standard that the code cites.
    /// </summary>
    public Preview PreviewFor(CheckRun run, PreviewOption option, ParseResult arguments, ToolHost host, CancellationToken cancellation) =>
        option.Read(
            ToolSpecs.ForLookup(SpecFolder(arguments, host)), () => CitedSpecs.In(run).Select(cited => cited.SpecName),
            withBase: true, arguments, host, cancellation);

    public string[] Typed(ParseResult arguments) => Given(arguments) is { Length: > 0 } given ? given : ["."];

    public FoundSources Find(ParseResult arguments, ToolHost host, CancellationToken cancellation, bool skipUnknown = false)
    {
        var paths = Typed(arguments);
        var found = SourceSearch.Find(paths.Select(host.FullPath), host.CurrentDirectory, cancellation);
        found = skipUnknown ? found with { Unsupported = [] } : found;
        if (found.Unsupported.Count == paths.Length)
        {
            var languages = string.Join(", ", Language.All.Select(language => language.Name));
            throw new ToolException($"{paths[0]} is no source file. Name a folder, or files in these languages: {languages}.");
        }

        foreach (var path in found.Unsupported)
        {
            host.Error.WriteLine($"webspec: {host.DisplayPath(path)} is no source file, and was skipped.");
        }

        return found;
    }

    private string[]? Given(ParseResult arguments) => PathsIn?.Invoke(arguments) ?? arguments.GetValue(Paths);
}
