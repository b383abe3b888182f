namespace WebSpec.Core.Sources;

/// <summary>
/// A file's characters, in a string or in a borrowed buffer. An editor has no string of a file, and one made at each keystroke would go to
/// the large object heap, which only a full collection clears.
/// </summary>
internal readonly struct FileText
{
    private readonly string? _string;
    private readonly char[]? _buffer;

    public FileText(char[] buffer, int length) => (_buffer, Length) = (buffer, length);

    private FileText(string text) => (_string, Length) = (text, text.Length);

    public int Length { get; }

    public char this[int offset] => _string is { } text ? text[offset] : _buffer![offset];

    public static implicit operator FileText(string text) => new(text);

    public ReadOnlySpan<char> AsSpan(int start, int length) =>
        _string is { } text ? text.AsSpan(start, length) : new ReadOnlySpan<char>(_buffer, start, length);

    public ReadOnlySpan<char> AsSpan(int start = 0) => AsSpan(start, Length - start);

    public string Substring(int start, int length) => _string?.Substring(start, length) ?? new string(_buffer, start, length);

    public override string ToString() => Substring(0, Length);
}
