using System.Buffers;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Sources;

namespace WebSpec.Analyzers.Comments;

/// <summary>A file's text in a pooled buffer. Nothing that was read from <see cref="Text"/> may outlive this, except strings.</summary>
internal sealed class BorrowedText : IDisposable
{
    private readonly char[] _buffer;

    public BorrowedText(SourceText text)
    {
        _buffer = ArrayPool<char>.Shared.Rent(text.Length);
        text.CopyTo(0, _buffer, 0, text.Length);
        Text = new FileText(_buffer, text.Length);
    }

    public FileText Text { get; }

    public void Dispose() => ArrayPool<char>.Shared.Return(_buffer);
}
