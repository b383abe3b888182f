using WebSpec.Extraction.Sources;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Fixing;

/// <summary>Gives a source file a new text, so that any reader and any failure sees all of the old one or all of the new.</summary>
internal static class SourceReplacement
{
    /// <summary>Keeps the file's encoding, permissions and owner. Through a symbolic link, its target is replaced.</summary>
    /// <exception cref="IOException">It is read-only or has changed since it was read, or the disk is full.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not write to its folder.</exception>
    public static void Write(SourceFile original, string text)
    {
        var content = original.Encode(text) ?? throw new IOException($"The new text cannot be written in {original.Encoding.WebName}.");
        var path = RealPath.Of(original.Path);

        // A rename would go ahead regardless, but version control systems mean this as "check me out first".
        if (new FileInfo(path).IsReadOnly)
        {
            throw new IOException("It is read-only.");
        }

        var temporary = TemporaryFiles.NewIn(Path.GetDirectoryName(path)!);
        try
        {
            WriteCopy(temporary, content, path);
            if (!File.ReadAllBytes(path).AsSpan().SequenceEqual(original.Encode(original.Text)))
            {
                throw new IOException("Another program changed it meanwhile.");
            }

            // On Windows this keeps the access list and attributes. Elsewhere it is a rename.
            File.Replace(temporary, path, destinationBackupFileName: null);
        }
        catch (IOException failure) when (failure.Message.Contains(temporary, StringComparison.Ordinal))
        {
            throw new IOException(failure.Message.Replace(temporary, path, StringComparison.Ordinal), failure);
        }
        finally
        {
            // Windows can fail between removing the old file and naming the new one, which is then the only copy.
            // It gets a name under which no later run removes it.
            if (File.Exists(temporary) && File.Exists(path))
            {
                File.Delete(temporary);
            }
            else if (File.Exists(temporary))
            {
                CacheFolder.TryTo(() => File.Move(temporary, path + ".new"));
            }
        }
    }

    private static void WriteCopy(string temporary, byte[] content, string model)
    {
        using var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (!OperatingSystem.IsWindows())
        {
            LinuxOwner.Copy(model, temporary);
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(model));
        }

        try
        {
            file.Write(content);
        }
        catch (ArgumentOutOfRangeException failure)
        {
            // This is how .NET reports a limit on the size of files.
            throw new IOException("The file system allows no file of this size.", failure);
        }

        // Some file systems report a full disk only now.
        file.Flush(flushToDisk: true);
    }
}
