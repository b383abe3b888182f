using System.Text.Json;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.References;
using WebSpec.Core.Sources;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Lookup;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Fixing;

/// <summary>An algorithm as comments to write its code under: the answer to <c>scaffold</c>.</summary>
internal sealed record ScaffoldAnswer(Target Target, Language Language, string Comments) : IAnswer
{
    /// <summary>Stands for the file where none is named, so that the settings for C# apply.</summary>
    public const string DefaultFile = "Scaffold.cs";

    public bool IsPositive => true;

    /// <summary>Gives a <see cref="ScaffoldAnswer"/> or a <see cref="Miss"/>.</summary>
    /// <param name="library">The specs in effect.</param>
    /// <param name="reference">The algorithm.</param>
    /// <param name="fullPath">The file whose language and style to follow. It need not exist.</param>
    /// <param name="checker">Reads that file.</param>
    /// <param name="cancellation">Stops that.</param>
    public static IAnswer Of(SpecLibrary library, string reference, string fullPath, FileChecker checker, CancellationToken cancellation)
    {
        var language = (Directory.Exists(fullPath) ? null : Language.Of(fullPath)) ?? throw new ToolException(
            $"{fullPath} is no source file. Name one in these languages: {string.Join(", ", Language.All.Select(known => known.Name))}.");
        if (library.ResolveOrName(reference) is not { Spec: { } spec, Anchor: { } anchor })
        {
            return Misses.OfReference(library, reference);
        }

        var lists = spec.AlgorithmsOf(anchor).Where(algorithm => algorithm.Steps.Count > 0).ToList();
        if (lists.Count == 0)
        {
            return NoSteps.At(spec, anchor);
        }

        var source = File.Exists(fullPath) ? SourceFile.Read(fullPath) : null;
        var file = checker.CheckText(fullPath, source is { IsBinary: false } ? source.Text : "", cancellation);
        var dialect = Dialects.Of(language) with { Encoding = source?.Encoding };
        var scaffold = new Scaffold(file.Analysis ?? new FileAnalysis(new CommentedSource("", []), file.Configuration.Settings), dialect);
        return new ScaffoldAnswer(
            Target.Of(spec, anchor),
            language,
            string.Join("\n\n", lists.Select(list => scaffold.Write(spec, anchor, list, lists.Count > 1))));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        Target.WriteMembers(json);
        json.WriteString("language", Language.Name);
        json.WriteString("comments", Comments + "\n");
        json.WriteEndObject();
    }

    public Document ToDocument() => new Document().Code(Language.Extensions[0][1..], Comments);
}
