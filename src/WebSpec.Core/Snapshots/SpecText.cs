using System.Text;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Core.Snapshots;

/// <summary>
/// The prose of a spec's sections as <see cref="PlainProse"/> gives it, which is what quotes are held against. The analyzer's bundle
/// stores it apart from the snapshot, and any other spec's is made from its Markdown, so both give the same verdicts.
/// </summary>
internal sealed class SpecText
{
    private const byte SectionMark = (byte)'\f';

    private readonly Spec _spec;
    private readonly byte[]? _stored;
    private readonly Dictionary<string, int> _positions = new(StringComparer.Ordinal);
    private readonly List<string> _ids = [];
    private readonly List<int> _starts = [];

    /// <param name="spec">The spec.</param>
    /// <param name="stored">What <see cref="Write"/> gave for it, in UTF-8. Null where the spec has its prose.</param>
    public SpecText(Spec spec, byte[]? stored)
    {
        (_spec, _stored) = (spec, stored);
        if (stored is not null)
        {
            FindSections(stored);
            return;
        }

        for (var position = 0; position < spec.Table.Count; position++)
        {
            if (spec.Table.KindAt(position) == AnchorKind.Section)
            {
                _ids.Add(spec.Table.IdAt(position));
            }
        }
    }

    /// <summary>In document order. Sections with no text may be left out.</summary>
    public IReadOnlyList<string> SectionIds => _ids;

    /// <summary>For each section with text: a form feed, its line of the snapshot, and then a line for each paragraph.</summary>
    public static string Write(Spec spec)
    {
        var (text, output) = (new SpecText(spec, null), new StringBuilder());
        foreach (var id in text.SectionIds)
        {
            if (text.Of(id) is { Length: > 0 } paragraphs)
            {
                output.Append((char)SectionMark).Append("section ").Append(Escapes.Encode(id)).Append('\n').Append(paragraphs);
            }
        }

        return output.ToString();
    }

    /// <summary>A section's own paragraphs, one a line. Empty for any other id.</summary>
    public string Of(string sectionId)
    {
        if (_stored is null)
        {
            return _spec.FindAnchor(sectionId) is { Kind: AnchorKind.Section } section ? PlainProse.Of(_spec, section) : "";
        }

        if (!_positions.TryGetValue(sectionId, out var position))
        {
            return "";
        }

        var start = Array.IndexOf(_stored, (byte)'\n', _starts[position]) + 1;
        return Encoding.UTF8.GetString(_stored, start, (position + 1 < _starts.Count ? _starts[position + 1] : _stored.Length) - start);
    }

    private void FindSections(byte[] stored)
    {
        for (var at = Array.IndexOf(stored, SectionMark); at >= 0; at = Array.IndexOf(stored, SectionMark, at + 1))
        {
            var line = new LineCursor(stored, at + 1);
            line.MoveNext();
            var id = line.Value;
            _positions[id] = _ids.Count;
            _ids.Add(id);
            _starts.Add(at);
        }
    }
}
