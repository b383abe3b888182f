namespace WebSpec.Tool.Answers;

internal enum Tone
{
    Plain,
    Strong,
    Emphasis,
    Code,
    Faint,
    Good,
    Warning,
    Bad,

    /// <summary>Words that a change brought in. Unlike the tones above, this and the next are marked in plain text too.</summary>
    Added,
    Removed,
}

/// <summary>A stretch of text on one line. Only Markdown shows its link.</summary>
internal readonly record struct Run(string Text, Tone Tone = Tone.Plain, string? Url = null)
{
    public static implicit operator Run(string text) => new(text);
}

/// <summary>An answer as people read it, before it becomes Markdown, plain text or coloured text.</summary>
internal sealed class Document
{
    private readonly List<Block> _blocks = [];

    public IReadOnlyList<Block> Blocks => _blocks;

    public Document Title(string text) => Add(new Block.Heading(1, text));

    public Document Heading(string text) => Add(new Block.Heading(2, text));

    public Document Paragraph(params Run[] runs) => Add(new Block.Paragraph(runs));

    /// <summary>Adds an item to the list that the document ends with, or starts one.</summary>
    public Document Item(int depth, params Run[] runs) => Add(new Block.Item(depth, runs));

    /// <summary>Adds an item that Markdown gives a box to tick.</summary>
    public Document Task(params Run[] runs) => Add(new Block.Item(0, runs, IsTask: true));

    public Document Code(string language, string text) => Add(new Block.Code(language, text));

    public Document Prose(string markdown) => markdown.Length == 0 ? this : Add(new Block.Prose(markdown));

    public Document Table(string[] header, IEnumerable<Run[]> rows) => Add(new Block.Table(header, [.. rows]));

    /// <summary>Adds a heading and a flat list, unless the list is empty.</summary>
    public Document List(string heading, IEnumerable<Run[]> items)
    {
        foreach (var (index, item) in items.Index())
        {
            (index == 0 ? Heading(heading) : this).Item(0, item);
        }

        return this;
    }

    public Document Append(Document other)
    {
        _blocks.AddRange(other._blocks);
        return this;
    }

    public string ToMarkdown(bool isForGitHub = false) => new MarkdownForm(isForGitHub).Of(this);

    private Document Add(Block block)
    {
        _blocks.Add(block);
        return this;
    }
}

internal abstract record Block
{
    public sealed record Heading(int Level, string Text) : Block;

    public sealed record Paragraph(Run[] Runs) : Block;

    public sealed record Item(int Depth, Run[] Runs, bool IsTask = false) : Block;

    public sealed record Code(string Language, string Text) : Block;

    /// <summary>A snapshot's own Markdown.</summary>
    public sealed record Prose(string Markdown) : Block;

    public sealed record Table(string[] Header, Run[][] Rows) : Block;

    /// <summary>Whether a blank line stands between two blocks.</summary>
    public static bool AreApart(Block? previous, Block next) =>
        previous is not null && (previous, next) is not (Item, Item { IsTask: false });
}
