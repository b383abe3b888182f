using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;
using WebSpec.Extraction.Indexing;

namespace WebSpec.SnapshotBuilder;

/// <summary>What the bundle holds of one spec.</summary>
/// <param name="Header">The snapshot's header, as text in UTF-8.</param>
/// <param name="Lean">For the analyzer.</param>
/// <param name="Index">Of <paramref name="Lean"/>.</param>
/// <param name="Full">For the tool.</param>
/// <param name="FullIndex">Of <paramref name="Full"/>, whose anchors may be in another order.</param>
/// <param name="Lookup">The words, links and names of <paramref name="Full"/>.</param>
/// <param name="Text">The prose that <paramref name="Lean"/> lacks, as plain text.</param>
internal sealed record SpecParts(byte[] Header, byte[] Lean, byte[] Index, byte[] Full, byte[] FullIndex, byte[] Lookup, byte[] Text)
{
    public SpecInfo Info => SnapshotReader.ReadHeader(new LineCursor(Header, 0));

    public static SpecParts Of(Spec spec)
    {
        var lean = SnapshotWriter.Write(spec, lean: true);
        var full = SnapshotWriter.Write(spec);

        // Reading both back checks all of them, which is why the analyzer and the tool need not.
        var fullSpec = SnapshotReader.Read(full);
        return new(
            System.Text.Encoding.UTF8.GetBytes(SnapshotWriter.WriteHeader(spec.Info)),
            SpecBundle.WriteSnapshot(lean),
            SpecBundle.WriteIndex(SnapshotReader.Read(lean)),
            SpecBundle.WriteSnapshot(full),
            SpecBundle.WriteIndex(fullSpec),
            LookupIndexWriter.Write(fullSpec),
            SpecBundle.WriteSnapshot(SpecText.Write(fullSpec)));
    }
}
