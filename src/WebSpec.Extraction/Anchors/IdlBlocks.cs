using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Markup;
using WebSpec.Extraction.Text;

namespace WebSpec.Extraction.Anchors;

/// <summary>Gives interfaces and members their WebIDL, and ties the ids within an IDL block to what they declare.</summary>
internal static class IdlBlocks
{
    public static void Read(Section section, AnchorTable anchors)
    {
        var blocks = section.Blocks.SelectMany(block => block.NormativeElements()).Where(node => node.Role == Role.Idl)
            .Select(block => new PreformattedText(block)).ToList();
        if (section.Anchor is not null)
        {
            section.Anchor.Idl = string.Join("\n\n", blocks.Select(block => PreformattedText.Outdent(block.Text)));
        }

        ReadSummaries(section, anchors);
        foreach (var block in blocks)
        {
            var declarations = Declarations(block.Text);
            foreach (var (element, start) in block.Starts)
            {
                if (Declared(element, block.Text, start, anchors) is not { } declared)
                {
                    continue;
                }

                if (declared is { Idl: "", Kind: not AnchorKind.Section }
                    && declarations.Find(range => range.Start <= start && start < range.End) is { End: > 0 } own)
                {
                    declared.Idl = Excerpt(block.Text, own.Start, own.End);
                }

                // ReSpec wraps each declaration in a span with an id of its own.
                var wrapper = element.Parent?.Closest(node => node["data-idl"] is not null && node.Name == "span");
                foreach (var entry in new[] { anchors.At(element), anchors.At(wrapper) })
                {
                    if (entry is { Kind: AnchorKind.Plain })
                    {
                        (entry.Kind, entry.Title, entry.Idl, entry.StandsFor) = (AnchorKind.Idl, declared.Title, declared.Idl, declared);
                    }
                }
            }
        }
    }

    // The box that sums up an interface for web developers has an entry for each member too, and people cite its id.
    private static void ReadSummaries(Section section, AnchorTable anchors)
    {
        var terms = section.Blocks.Where(block => block.HasClass("domintro")).SelectMany(box => box.ShownElements());
        foreach (var term in terms.Where(node => node.Name == "dt"))
        {
            var link = term.ShownElements().FirstOrDefault(node => anchors.TargetOf(node) is { HasBehaviour: true });
            if (anchors.At(link) is { Kind: AnchorKind.Plain } entry)
            {
                entry.StandsFor = anchors.TargetOf(entry.Element);
            }
        }
    }

    /// <summary>What an element of an IDL block declares; null where it only mentions something, such as a type.</summary>
    private static AnchorDraft? Declared(Node element, string idl, int start, AnchorTable anchors)
    {
        if (anchors.At(element) is { Kind: AnchorKind.Idl, StandsFor: null } defined)
        {
            return defined;
        }

        if (anchors.TargetOf(element) is not { Kind: not AnchorKind.Plain } target)
        {
            return null;
        }

        var before = idl.AsSpan(0, start).TrimEnd();
        var line = idl.AsSpan(0, start)[(idl.AsSpan(0, start).LastIndexOf('\n') + 1)..];
        if (before.EndsWith("=") || line.Contains("//", StringComparison.Ordinal))
        {
            return null;
        }

        var followsKeyword = before.EndsWith("interface") || before.EndsWith("mixin") || before.EndsWith("dictionary")
            || before.EndsWith("enum") || before.EndsWith("namespace");
        return target.IsMember || followsKeyword ? target : null;
    }

    /// <summary>Where each member and each definition lies, a member before the definition that holds it.</summary>
    private static List<(int Start, int End)> Declarations(string idl)
    {
        var declarations = new List<(int Start, int End)>();
        var starts = new Stack<int>([0]);
        for (var i = 0; i < idl.Length; i++)
        {
            if (idl[i] == '"' || idl.AsSpan(i).StartsWith("//"))
            {
                var isBetween = idl[i] == '/' && idl.AsSpan(starts.Peek()..i).IsWhiteSpace();
                i = idl.IndexOf(idl[i] == '"' ? '"' : '\n', i + 1) is >= 0 and var end ? end : idl.Length - 1;
                starts.Push(isBetween ? Math.Max(starts.Pop(), i + 1) : starts.Pop());
            }
            else if (idl[i] == '{')
            {
                starts.Push(i + 1);
            }
            else if (idl[i] == '}' && starts.Count > 1)
            {
                starts.Pop();
            }
            else if (idl[i] == ';')
            {
                declarations.Add((starts.Pop(), i + 1));
                starts.Push(i + 1);
            }
        }

        return declarations;
    }

    private static string Excerpt(string idl, int start, int end) => PreformattedText.Outdent(idl[start..end]);
}
