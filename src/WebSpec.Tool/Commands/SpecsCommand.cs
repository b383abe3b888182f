using System.CommandLine;
using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class SpecsCommand : ToolCommand
{
    private readonly FormatOption _format = new(OutputFormat.Text, OutputFormat.Json);

    public SpecsCommand()
        : base("specs", "List the specs in effect here, with date and origin.", "webspec specs", "webspec specs --format json") =>
        Add(_format);

    public static void WriteJson(Utf8JsonWriter json, SpecLibrary library, ToolHost host)
    {
        json.WriteStartObject();
        json.WriteStartArray("specs");
        foreach (var entry in Sorted(library))
        {
            json.WriteStartObject();
            json.WriteString("name", entry.Info.Name);
            json.WriteString("title", entry.Info.Title);
            json.WriteString("url", entry.Info.Url);
            json.WriteString("date", entry.Info.Date);
            json.WriteString("revision", entry.Info.Revision);
            json.WriteString("origin", OriginOf(entry, host));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("missing");
        foreach (var info in library.Missing)
        {
            json.WriteStringValue(info.Name);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var library = ToolSpecs.ForChecking(host.CurrentDirectory);
        if (arguments.GetValue(_format) == OutputFormat.Json)
        {
            host.Out.WriteJson(json => WriteJson(json, library, host));
        }
        else
        {
            WriteTable(library, host);
        }

        foreach (var problem in library.Problems)
        {
            host.Error.WriteLine($"{host.DisplayPath(problem.Path)}({problem.Line}): warning SPEC100: {problem.Message}");
        }

        return library.Problems.Count == 0 ? ExitStatus.Success : ExitStatus.Negative;
    }

    private static void WriteTable(SpecLibrary library, ToolHost host)
    {
        string[][] rows =
        [
            ["NAME", "DATE", "ORIGIN", "URL"],
            .. Sorted(library).Select(entry =>
                new[] { entry.Info.Name, entry.Info.Date is "" ? "-" : entry.Info.Date, OriginOf(entry, host), entry.Info.Url }),
        ];
        int[] widths = [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length))];
        foreach (var row in rows)
        {
            host.Out.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        }

        if (library.Missing.Count > 0)
        {
            var names = string.Join(", ", library.Missing.Select(info => info.Name));
            host.Error.WriteLine($"webspec: Not in effect: {names}. 'webspec update NAME' fetches one.");
        }
    }

    private static IEnumerable<SpecEntry> Sorted(SpecLibrary library) =>
        library.Entries.OrderBy(entry => entry.Info.Name, StringComparer.OrdinalIgnoreCase);

    private static string OriginOf(SpecEntry entry, ToolHost host) => entry.Path is { } path ? host.DisplayPath(path) : "bundled";
}
