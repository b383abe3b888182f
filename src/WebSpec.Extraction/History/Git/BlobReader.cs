using System.Globalization;
using System.Text;

namespace WebSpec.Extraction.History.Git;

/// <summary>Reads many versions of files through one <c>git cat-file</c>, in an order that is known beforehand.</summary>
internal sealed class BlobReader : IDisposable
{
    private const int MaxBytes = 64 * 1024 * 1024;

    private readonly GitProcess _git;
    private readonly BufferedStream _output;
    private byte[] _buffer = [];

    public BlobReader(SpecRepository repository, IEnumerable<SourceBlob> blobs)
    {
        _git = new(repository, ["cat-file", "--batch"]);
        _output = new(_git.Output);
        var (input, ids) = (_git.Input, string.Concat(blobs.Where(blob => blob.Id is not null).Select(blob => blob.Id + "\n")));

        // Git answers while it is asked, so one thread doing both would block. If Git ends early, Next reports that.
        _ = Task.Factory.StartNew(
            () =>
            {
                using (input)
                {
                    input.Write(ids);
                }
            },
            TaskCreationOptions.LongRunning);
    }

    /// <summary>The content of the next one, valid until the next call. Empty for a deleted file.</summary>
    public ReadOnlySpan<byte> Next(SourceBlob blob)
    {
        if (blob.Id is null)
        {
            return [];
        }

        if (ReadLine().Split(' ') is not [_, "blob", var digits])
        {
            throw new UnusableHistoryException($"The repository lacks a version of {blob.Path}. A history needs a clone with all files.");
        }

        if (!int.TryParse(digits, CultureInfo.InvariantCulture, out var size) || size > MaxBytes)
        {
            throw new UnusableHistoryException($"A version of {blob.Path} is larger than the limit of {MaxBytes / 1024 / 1024} MB.");
        }

        _buffer = _buffer.Length > size ? _buffer : new byte[size + (size / 4) + 1];
        return _output.ReadAtLeast(_buffer.AsSpan(0, size + 1), size + 1, throwOnEndOfStream: false) > size
            ? _buffer.AsSpan(0, size)
            : throw _git.Failure();
    }

    public void Dispose()
    {
        _git.Dispose();
        _output.Dispose();
    }

    private string ReadLine()
    {
        var line = new StringBuilder();
        for (var next = _output.ReadByte(); next != '\n'; next = _output.ReadByte())
        {
            line.Append(next >= 0 ? (char)next : throw _git.Failure());
        }

        return line.ToString();
    }
}
