using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Anchors;

/// <summary>A list of steps that has been found, and the anchor at which it stands.</summary>
/// <param name="owner">The anchor at which it stands.</param>
/// <param name="label">What tells it from other lists, where the markup says so.</param>
/// <param name="steps">Grows where a later list continues the numbering.</param>
internal sealed class ListDraft(AnchorDraft owner, string label, List<Step> steps)
{
    public AnchorDraft Owner { get; } = owner;

    public string Label { get; } = label;

    public List<Step> Steps { get; } = steps;

    /// <summary>The sentence that leads to it, which serves as its label where the anchor has several lists.</summary>
    public string Introduction { get; init; } = "";

    public bool IsSentence { get; init; }

    /// <summary>It is a named branch of a larger algorithm.</summary>
    public bool IsPart { get; init; }

    /// <summary>A sentence that only leads up to a list, or sums it up, is no algorithm beside it.</summary>
    public bool IsSuperseded => IsSentence && Owner.Lists.Exists(list => !list.IsSentence && list.Owner == Owner && list.Label == Label);
}

/// <summary>What is known of an id while the spec is being read.</summary>
internal sealed class AnchorDraft(string id, Node element, string page)
{
    public string Id { get; } = id;

    public Node Element { get; } = element;

    public string Page { get; } = page;

    public AnchorKind Kind { get; set; }

    public string Title { get; set; } = "";

    public string Number { get; set; } = "";

    public string Idl { get; set; } = "";

    public AnchorDraft? Parent { get; set; }

    /// <summary>The anchor whose steps this one stands for. An old id's successor.</summary>
    public AnchorDraft? StandsFor { get; set; }

    /// <summary>Its own lists, and those that it shares with another anchor.</summary>
    public List<ListDraft> Lists => field ??= [];

    /// <summary>The blocks of a section, or those that define a term.</summary>
    public List<Node> Prose => field ??= [];

    /// <summary>Bikeshed's name for the kind of thing defined, which Wattsi and ReSpec write too.</summary>
    public string? Type => Element["data-dfn-type"];

    /// <summary>Whether it is a member that does something when it is used.</summary>
    public bool HasBehaviour => IsMember && Type is not ("dict-member" or "const");

    /// <summary>The list in one of whose steps it stands.</summary>
    public ListDraft? Within { get; set; }

    public bool IsMember =>
        Type is "attribute" or "method" or "constructor" or "stringifier" or "dict-member" or "const" or "iterator"
        || (Type is null or "dfn" && Kind is AnchorKind.Definition or AnchorKind.Idl && Id.StartsWith("dom-", StringComparison.Ordinal)
            && Element.Elements().Any(node => node.Name == "code"));
}
