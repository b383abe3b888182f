using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class SpecsCommand : ToolCommand
{
    private readonly FormatOption _format = new(OutputFormat.Text, OutputFormat.Json);
    private readonly Option<bool> _known = new("--known") { Description = "List the specs that 'webspec add' knows by name instead." };

    public SpecsCommand()
        : base("specs", "List the specs in effect here, with date, edition, origin and history.", "webspec specs", "webspec specs --known")
    {
        Add(_known);
        Add(_format);
    }

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var (library, isJson) = (ToolSpecs.ForChecking(host.CurrentDirectory), arguments.GetValue(_format) == OutputFormat.Json);
        if (arguments.GetValue(_known))
        {
            ShowKnown(isJson, host);
            return ExitStatus.Success;
        }

        var entries = library.Entries.OrderBy(entry => entry.Info.Name, StringComparer.OrdinalIgnoreCase).ToList();
        if (isJson)
        {
            host.Out.WriteJson(json => WriteJson(json, entries, library, host));
        }
        else
        {
            WriteTable(entries, library, host);
        }

        foreach (var problem in library.Problems)
        {
            host.Error.WriteLine($"{host.DisplayPath(problem.Path)}({problem.Line}): warning SPEC100: {problem.Message}");
        }

        return library.Problems.Count == 0 ? ExitStatus.Success : ExitStatus.Negative;
    }

    private static void ShowKnown(bool isJson, ToolHost host)
    {
        var specs = SpecDirectory.Default.Specs;
        if (!isJson)
        {
            WriteRows([["NAME", "URL", "TITLE"], .. specs.Select(spec => new[] { spec.Name, spec.Url, spec.Title })], host);
            return;
        }

        host.Out.WriteJson(json =>
        {
            json.WriteStartObject();
            json.WriteObjects("known", specs, spec =>
            {
                json.WriteString("name", spec.Name);
                json.WriteString("title", spec.Title);
                json.WriteString("url", spec.Url);
            });
            json.WriteEndObject();
        });
    }

    private static void WriteJson(Utf8JsonWriter json, List<SpecEntry> entries, SpecLibrary library, ToolHost host)
    {
        json.WriteStartObject();
        json.WriteObjects("specs", entries, entry =>
        {
            json.WriteString("name", entry.Info.Name);
            json.WriteString("title", entry.Info.Title);
            json.WriteString("url", entry.Info.Url);
            json.WriteString("date", entry.Info.Date);
            json.WriteString("revision", entry.Info.Revision);
            json.WriteString("origin", OriginOf(entry, host));
            json.WriteString("edition", EditionOf(entry.Info));
            json.WriteBoolean("fromMirror", entry.Info.IsFromMirror);
            json.WriteBoolean("history", ToolSpecs.HasHistory(entry));
            if (AgeOf(entry.Info) is { } days)
            {
                json.WriteNumber("ageInDays", days);
            }
        });
        json.WriteStartArray("missing");
        foreach (var info in library.Missing)
        {
            json.WriteStringValue(info.Name);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteTable(List<SpecEntry> entries, SpecLibrary library, ToolHost host)
    {
        WriteRows([["NAME", "DATE", "ORIGIN", "URL", "AGE", "EDITION", "SOURCE", "HISTORY"], .. entries.Select(entry => new[]
        {
            entry.Info.Name, entry.Info.Date is "" ? "-" : entry.Info.Date, OriginOf(entry, host), entry.Info.Url,
            AgeOf(entry.Info) is { } days ? $"{days}d" : "-", EditionOf(entry.Info), entry.Info.IsFromMirror ? "mirror" : "-",
            ToolSpecs.HasHistory(entry) ? "history" : "-",
        })], host);
        if (library.Missing.Count > 0)
        {
            var names = string.Join(", ", library.Missing.Select(info => info.Name));
            host.Error.WriteLine($"webspec: Not in effect: {names}. 'webspec update NAME' fetches one.");
        }
    }

    private static void WriteRows(string[][] rows, ToolHost host)
    {
        int[] widths = [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length))];
        foreach (var row in rows)
        {
            host.Out.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        }
    }

    private static int? AgeOf(SpecInfo info) =>
        DateOnly.TryParseExact(info.Date, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date)
        ? Math.Max(0, DateOnly.FromDateTime(DateTime.UtcNow).DayNumber - date.DayNumber)
        : null;

    private static string EditionOf(SpecInfo info) => Editions.Of(info.Url).ToString().ToLowerInvariant();

    private static string OriginOf(SpecEntry entry, ToolHost host) => entry.Path is { } path ? host.DisplayPath(path) : "bundled";
}
