using WebSpec.Extraction.History.Markups;

namespace WebSpec.Extraction.History.Following;

/// <summary>One source file, from version to version. A section whose bytes are as before is not read again.</summary>
internal sealed class SourceFile(string path)
{
    private SourceMarkup? _markup;

    public List<SourceSection> Sections { get; private set; } = [];

    /// <summary>Takes the next version, and gives the sections that went and those that came.</summary>
    public (List<SourceSection> Gone, List<SourceSection> Come) Update(ReadOnlySpan<byte> content)
    {
        var markup = SourceMarkup.Of(path, content);
        var old = markup == _markup ? Sections : [];
        var isKept = new bool[old.Count];
        List<SourceSection> sections = new(old.Count), come = [];
        for (var expected = 0; !content.IsEmpty; content = content[sections[^1].Bytes.Length..])
        {
            // Nearly always the next section is the one that came next before, and comparing is far quicker than finding its end.
            var found = expected < old.Count && !isKept[expected] && BeginsWith(content, old[expected].Bytes, markup) ? expected : -1;
            var bytes = found >= 0 ? default : content[..LengthOfSection(content, markup)];
            for (var index = 0; found < 0 && index < old.Count; index++)
            {
                found = !isKept[index] && bytes.SequenceEqual(old[index].Bytes) ? index : -1;
            }

            if (found >= 0)
            {
                (isKept[found], expected) = (true, found + 1);
                sections.Add(old[found]);
            }
            else
            {
                come.Add(new(bytes.ToArray(), markup));
                sections.Add(come[^1]);
            }
        }

        List<SourceSection> gone = [.. Sections.Where((_, index) => index >= isKept.Length || !isKept[index])];
        (Sections, _markup) = (sections, markup);
        return (gone, come);
    }

    private static bool BeginsWith(ReadOnlySpan<byte> content, byte[] section, SourceMarkup markup) =>
        content.StartsWith(section) && (content.Length == section.Length
            || (section[^1] == '\n' && markup.StartsSection(content[section.Length..].TrimStart(" \t"u8))));

    private static int LengthOfSection(ReadOnlySpan<byte> content, SourceMarkup markup)
    {
        var (isInComment, awaitsHeading, position) = (false, true, 0);
        while (position < content.Length)
        {
            var length = content[position..].IndexOf((byte)'\n') is >= 0 and var end ? end + 1 : content.Length - position;
            var line = content.Slice(position, length).TrimStart(" \t"u8);
            if (!isInComment && !awaitsHeading && markup.StartsSection(line))
            {
                break;
            }

            var (opens, closes) = (line.LastIndexOf("<!--"u8), line.LastIndexOf("-->"u8));
            isInComment = opens > closes || (isInComment && closes < 0);
            awaitsHeading &= SourceMarkup.IsWrapper(line) || line.Trim("\r\n"u8).IsEmpty;
            position += length;
        }

        return position;
    }
}
