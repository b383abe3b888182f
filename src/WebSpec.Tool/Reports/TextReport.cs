using Spectre.Console;
using WebSpec.Core.Findings;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Reports;

/// <summary>MSBuild's form, <c>file(line,column): warning ID: message</c>, which editors and CI systems already read.</summary>
internal static class TextReport
{
    public static void Write(IReadOnlyList<ReportedFinding> findings, ToolHost host)
    {
        if (host.IsStyled)
        {
            WriteStyled(findings, host);
            return;
        }

        foreach (var finding in findings)
        {
            host.Out.WriteLine($"{Place(finding, host)}: {Label(finding)}: {Printable(finding.Finding.Message)}");
        }
    }

    private static void WriteStyled(IReadOnlyList<ReportedFinding> findings, ToolHost host)
    {
        // The terminal wraps a long line without breaking it, so that a path stays clickable.
        var console = host.StyledOut();
        console.Profile.Width = int.MaxValue;
        foreach (var finding in findings)
        {
            var colour = finding.Severity switch { Severity.Error => Color.Red, Severity.Warning => Color.Olive, _ => Color.Teal };
            console.Write(new Paragraph()
                .Append(Place(finding, host), new Style(decoration: Decoration.Bold))
                .Append(": ")
                .Append(Label(finding), new Style(colour))
                .Append($": {Printable(finding.Finding.Message)}"));
            console.WriteLine();
        }
    }

    private static string Place(ReportedFinding finding, ToolHost host) =>
        $"{Printable(host.DisplayPath(finding.Path))}({finding.Line},{finding.Column})";

    private static string Label(ReportedFinding finding) => $"{finding.Severity.Name()} {finding.Rule.Id}";

    /// <summary>A message quotes the source, which must not be able to break the line or steer the terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)) : text;
}
