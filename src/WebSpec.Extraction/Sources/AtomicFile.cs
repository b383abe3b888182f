namespace WebSpec.Extraction.Sources;

/// <summary>Replaces a file so that any reader, and any failure, sees all of the old content or all of the new.</summary>
internal static class AtomicFile
{
    /// <summary>Leaves a file that already has this content untouched, and then gives false.</summary>
    public static bool Write(string path, byte[] content)
    {
        var existing = new FileInfo(path);
        if (existing.Exists && existing.Length == content.Length && File.ReadAllBytes(path).AsSpan().SequenceEqual(content))
        {
            return false;
        }

        Write(path, stream => stream.Write(content));
        return true;
    }

    public static void Write(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var temporary = Path.Combine(folder.FullName, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                write(file);

                // Some file systems report a full disk only now.
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
