using System.Globalization;
using System.Text;

namespace WebSpec.Tool.Lsp.Transport;

/// <summary>The bytes of one message, or why they could not be had.</summary>
internal sealed record Frame(byte[] Content, string? Fault = null);

/// <summary>
/// Cuts a stream into messages. After a bad header it finds the next <c>Content-Length</c>, where StreamJsonRpc's reader would hang up.
/// </summary>
internal sealed class FrameReader(Stream input)
{
    private const int MostMegabytes = 128;
    private const int LongestLine = 1024;
    private const string LengthHeader = "Content-Length:";

    private readonly byte[] _buffer = new byte[64 * 1024];
    private int _start;
    private int _end;

    /// <summary>Null at the end of the stream.</summary>
    public async Task<Frame?> ReadAsync(CancellationToken cancellation)
    {
        var (length, hasHeader) = ((string?)null, false);
        while (await ReadLineAsync(cancellation) is { } line)
        {
            // What is left of a message with a wrong length runs straight into the next header.
            if (line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase) is >= 0 and var header)
            {
                length = line[(header + LengthHeader.Length)..].Trim();
            }
            else if (line.Length == 0 && hasHeader)
            {
                return int.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out var bytes) && bytes <= MostMegabytes << 20
                    ? await ReadContentAsync(bytes, cancellation)
                    : new Frame([], $"A message needs a Content-Length header, of at most {MostMegabytes} MB.");
            }

            hasHeader |= line.Length > 0;
        }

        return null;
    }

    /// <summary>Of a long line, only the end.</summary>
    private async Task<string?> ReadLineAsync(CancellationToken cancellation)
    {
        var line = "";
        while (_start < _end || await FillAsync(cancellation))
        {
            var lineFeed = Array.IndexOf(_buffer, (byte)'\n', _start, _end - _start);
            var stop = lineFeed < 0 ? _end : lineFeed + 1;
            line += Encoding.Latin1.GetString(_buffer, _start, stop - _start);
            (line, _start) = (line[Math.Max(0, line.Length - LongestLine)..], stop);
            if (lineFeed >= 0)
            {
                return line.Trim();
            }
        }

        return null;
    }

    private async Task<Frame?> ReadContentAsync(int length, CancellationToken cancellation)
    {
        var content = new byte[length];
        var buffered = Math.Min(length, _end - _start);
        Array.Copy(_buffer, _start, content, 0, buffered);
        _start += buffered;
        var rest = length - buffered;
        return rest == 0 || await input.ReadAtLeastAsync(content.AsMemory(buffered), rest, throwOnEndOfStream: false, cancellation) == rest
            ? new Frame(content)
            : null;
    }

    private async Task<bool> FillAsync(CancellationToken cancellation)
    {
        (_start, _end) = (0, await input.ReadAsync(_buffer, cancellation));
        return _end > 0;
    }
}
