using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.Indexing;

/// <summary>Makes a spec's <see cref="LookupIndex"/>. Anchors that are only an id are left out.</summary>
internal sealed partial class LookupIndexWriter
{
    private readonly Dictionary<string, List<Posting>> _postings = new(StringComparer.Ordinal);
    private readonly List<int> _wordCounts = [];

    public static byte[] Write(Spec spec)
    {
        var anchors = Enumerable.Range(0, spec.Table.Count)
            .Where(position => spec.Table.KindAt(position) != AnchorKind.Plain)
            .Select(position => spec.Table[position])
            .ToList();
        var writer = new LookupIndexWriter();
        anchors.ForEach(writer.Add);
        return writer.ToBytes(spec, anchors);
    }

    /// <summary>The text in which an anchor is searched.</summary>
    public static string TextOf(Anchor anchor) => anchor.Prose.Length > 0
        ? anchor.Prose
        : string.Join('\n', anchor.Algorithms.SelectMany(algorithm => algorithm.Steps, (_, step) => step.Text).Append(anchor.Idl));

    private void Add(Anchor anchor)
    {
        var isSearched = anchor.Kind is not (AnchorKind.OldId or AnchorKind.Step);
        var words = isSearched ? IndexTerms.WordsOf($"{anchor.Title}\n{TextOf(anchor)}").Select(word => word.Stem).ToList() : [];
        words.AddRange(isSearched ? IndexTerms.PartsOf(IndexTerms.NameIn(anchor.Title)).Except(words).ToList() : []);
        foreach (var term in words.Append(IndexTerms.Id(anchor.Id)).Concat(LinkTerms(anchor)).Concat(IdlTerms(anchor)))
        {
            var postings = CollectionsMarshal.GetValueRefOrAddDefault(_postings, term, out _) ??= [];
            if (postings is [.., var last] && last.Anchor == _wordCounts.Count)
            {
                postings[^1] = last with { Count = last.Count + 1 };
            }
            else
            {
                postings.Add(new(_wordCounts.Count, 1));
            }
        }

        _wordCounts.Add(words.Count);
    }

    private static IEnumerable<string> LinkTerms(Anchor anchor) => anchor.Links
        .Select(link => link.Split('#', 2))
        .Where(parts => parts.Length == 2)
        .Select(parts => IndexTerms.LinkTo(parts[0].Length == 0 ? parts[1] : Uri.UnescapeDataString(parts[1])) + parts[0]);

    private static IEnumerable<string> IdlTerms(Anchor anchor)
    {
        if (anchor is { Kind: AnchorKind.Idl, Title.Length: > 0 })
        {
            var name = IndexTerms.NameIn(anchor.Title);
            return [IndexTerms.IdlName(name), IndexTerms.IdlName(name[(name.LastIndexOf('.') + 1)..])];
        }

        return
        [
            .. Inheritance().Matches(anchor.Idl)
                .Select(match => IndexTerms.BaseOf(match.Groups["name"].Value) + match.Groups["base"].Value),
            .. Partial().Matches(anchor.Idl).Select(match => IndexTerms.PartOf(match.Groups["name"].Value)),
        ];
    }

    private byte[] ToBytes(Spec spec, List<Anchor> anchors)
    {
        using var records = new MemoryStream();
        using var record = new BinaryWriter(records, Encoding.UTF8);
        List<int> table = [anchors.Count, _postings.Count, _wordCounts.Sum()];
        foreach (var (anchor, wordCount) in anchors.Zip(_wordCounts))
        {
            table.Add((int)records.Position);
            record.Write7BitEncodedInt(wordCount);
            record.Write(anchor.Id);
            record.Write7BitEncodedInt((int)anchor.Kind);
            record.Write7BitEncodedInt(spec.AlgorithmsOf(anchor).Count);
            Array.ForEach([anchor.Title, anchor.SectionNumber, anchor.Page, anchor.ParentId ?? ""], record.Write);
        }

        var byBytes = Comparer<byte[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));
        foreach (var (term, postings) in _postings.OrderBy(entry => Encoding.UTF8.GetBytes(entry.Key), byBytes))
        {
            table.Add((int)records.Position);
            record.Write(term);
            WritePostings(record, postings);
        }

        using var whole = new MemoryStream();
        using var writer = new BinaryWriter(whole);
        table.ForEach(writer.Write);
        records.WriteTo(whole);
        return whole.ToArray();
    }

    private static void WritePostings(BinaryWriter record, List<Posting> postings)
    {
        record.Write7BitEncodedInt(postings.Count);
        var previous = 0;
        foreach (var (anchor, count) in postings)
        {
            record.Write7BitEncodedInt(((anchor - previous) << 1) | (count > 1 ? 1 : 0));
            if (count > 1)
            {
                record.Write7BitEncodedInt(count);
            }

            previous = anchor;
        }
    }

    [GeneratedRegex(@"\b(?:(?:interface|dictionary)\s+(?<name>\w+)\s*:|(?<name>\w+)\s+includes\s)\s*(?<base>\w+)\s*[{;]")]
    private static partial Regex Inheritance();

    [GeneratedRegex(@"\bpartial\s+(?:interface\s+mixin|interface|dictionary|namespace)\s+(?<name>\w+)")]
    private static partial Regex Partial();
}
