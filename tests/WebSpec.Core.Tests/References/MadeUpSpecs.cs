using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Tests.References;

/// <summary>Specs at the kinds of address that real ones have.</summary>
internal static class MadeUpSpecs
{
    public static Spec Tea { get; } = new(
        new SpecInfo("TEA", "https://tea.spec.whatwg.org/multipage/")
        {
            OtherUrls = ["https://tea.spec.whatwg.org/"],
            FormerUrls = ["https://www.whatwg.org/specs/tea/multipage/", "https://www.whatwg.org/specs/tea/"],
        },
        [
            WithSteps("brew", "Let water be the result of boiling kettle's contents.", "Stir.", "Return pot.")
                with { Page = "brewing.html" },
            new("make-tea", AnchorKind.OldId) { CurrentId = "brew", Page = "brewing.html" },
            new("ref-for-pot:~:text=hot", AnchorKind.Plain) { Page = "serving.html" },
            new("ref-for-brew①", AnchorKind.Plain) { Page = "serving.html" },
        ]);

    public static Spec Script { get; } = new(
        new SpecInfo("ECMA-999", "https://tc39.es/ecma999/")
        {
            Generator = "ecmarkup",
            OtherUrls = ["https://tc39.es/ecma999/multipage/"],
            FormerUrls = ["https://tc39.github.io/ecma999/"],
        },
        [
            new("sec-things", AnchorKind.Section) { SectionNumber = "7" },
            WithSteps("sec-%thing%", "Stir.", "Stir.", "Sing.", "Return pot.") with { ParentId = "sec-things" },
            new("sec-a%20b", AnchorKind.Section),
            new("sec-a b", AnchorKind.Section),
        ]);

    public static Spec Cups { get; } = new(
        new SpecInfo("CUPS", "https://www.w3.org/TR/cups-2/") { OtherUrls = ["https://w3c.github.io/cups/"] },
        [WithSteps("fill", "Fill the cup.")]);

    /// <summary>The specs as a build would bundle them, with one that it had no source for.</summary>
    public static SpecLibrary Bundle()
    {
        Spec[] specs = [Tea, Script, Cups];
        var parts = new Dictionary<string, byte[]>
        {
            [SpecBundle.ListPart] =
                SpecBundle.WriteList([.. specs.Select(spec => (spec.Info, true)), (new("JAM", "https://jam.example/"), false)]),
        };
        foreach (var spec in specs)
        {
            var text = SnapshotWriter.Write(spec);
            parts[SpecBundle.SnapshotPart(spec.Info.Name)] = SpecBundle.WriteSnapshot(text);
            parts[SpecBundle.IndexPart(spec.Info.Name)] = SpecBundle.WriteIndex(SnapshotReader.Read(text));
        }

        return SpecBundle.Open(part => parts.TryGetValue(part, out var bytes) ? new MemoryStream(bytes) : null);
    }

    public static Anchor WithSteps(string id, params string[] texts) =>
        new(id, AnchorKind.Definition) { Algorithms = [new(id, "", [.. texts.Select((text, index) => new Step($"{index + 1}", text))])] };
}
