using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.History;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Labelled;

/// <summary>A row of <c>labels.tsv</c> or <c>expect.tsv</c> in a folder of <c>../shared/cases</c>.</summary>
/// <param name="File">The source file's name.</param>
/// <param name="Place">A line's number, a text on the line, or <c>*</c> for the whole file.</param>
/// <param name="Label">The right result.</param>
/// <param name="Detail">A step, a rule, a commit or a text, as the label needs.</param>
internal sealed record LabelledRow(string File, string Place, string Label, string Detail)
{
    private static readonly Lazy<SpecLibrary> WithoutHistory = new(() =>
        SpecBundle.Open(part => part.EndsWith(HistoryFormat.Extension, StringComparison.Ordinal) ? null : BundledSpecs.OpenPart(part)));

    public static SpecLibrary Library(bool hasHistory) => hasHistory ? BundledSpecs.Library : WithoutHistory.Value;

    /// <summary>Each C# file's text with its rows. The analyzer reads no other language.</summary>
    public static List<(string Code, List<LabelledRow> Rows)> Read(string name, string table = "labels.tsv")
    {
        var folder = Path.Combine(Checkout.Shared, "cases", name);
        return
        [
            .. System.IO.File.ReadLines(Path.Combine(folder, table)).Skip(1).Select(line => line.Split('\t'))
                .Select(cells => new LabelledRow(cells[0], cells[1], cells[2], cells.ElementAtOrDefault(3) ?? ""))
                .Where(row => row.File.EndsWith(".cs", StringComparison.Ordinal))
                .GroupBy(row => row.File, (file, rows) => (System.IO.File.ReadAllText(Path.Combine(folder, file)), rows.ToList())),
        ];
    }

    public override string ToString() => $"{File} at '{Place}': {Label} {Detail}".TrimEnd();
}
