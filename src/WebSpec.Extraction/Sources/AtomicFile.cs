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
            TemporaryFiles.RemoveAbandoned(existing.DirectoryName!);
            return false;
        }

        Write(path, stream => stream.Write(content));
        return true;
    }

    /// <exception cref="IOException">It cannot be written. The message names no temporary file.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not write to its folder.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var temporary = TemporaryFiles.NewIn(Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName);
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None))
            {
                write(file);

                // Some file systems report a full disk only now.
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch (ArgumentOutOfRangeException failure)
        {
            // This is how .NET reports a limit on the size of files.
            throw new IOException("The file system allows no file of this size.", failure);
        }
        catch (IOException failure) when (failure.Message.Contains(temporary, StringComparison.Ordinal))
        {
            throw new IOException(failure.Message.Replace(temporary, path, StringComparison.Ordinal), failure);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
