namespace WebSpec.Core.Sources;

/// <summary>UTF-16 offsets into a text; <paramref name="End"/> is exclusive.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    public int Length => End - Start;

    public bool Contains(int offset) => Start <= offset && offset < End;

    public string Of(FileText text) => text.Substring(Start, Length);
}
