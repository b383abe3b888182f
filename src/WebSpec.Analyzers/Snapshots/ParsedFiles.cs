using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;

namespace WebSpec.Analyzers.Snapshots;

/// <summary>Parses an additional file once, however many compilations see it.</summary>
internal sealed class ParsedFiles<T>(Func<string, SourceText, T> parse)
{
    private const int MaxRememberedFiles = 256;

    // An IDE hands over the same text object until the file changes. The compiler server reads it anew for each build.
    private readonly ConditionalWeakTable<SourceText, Parsed> _byText = new();
    private readonly Dictionary<string, Parsed> _byPath = [];

    public T Of(string path, SourceText text)
    {
        var known = _byText.GetValue(text, _ => ParseUnlessKnown(path, text));
        return (known.Path == path ? known : ParseUnlessKnown(path, text)).Content;
    }

    private Parsed ParseUnlessKnown(string path, SourceText text)
    {
        var checksum = text.GetChecksum();
        lock (_byPath)
        {
            if (!_byPath.TryGetValue(path, out var known) || !known.Checksum.SequenceEqual(checksum))
            {
                if (_byPath.Count >= MaxRememberedFiles)
                {
                    _byPath.Clear();
                }

                _byPath[path] = known = new(path, checksum, parse(path, text));
            }

            return known;
        }
    }

    private sealed record Parsed(string Path, ImmutableArray<byte> Checksum, T Content);
}
