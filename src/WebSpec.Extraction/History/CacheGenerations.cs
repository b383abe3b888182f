using WebSpec.Extraction.Sources;

namespace WebSpec.Extraction.History;

/// <summary>A cache with one folder for each version of the code that fills it, which a user's checkouts and tools share.</summary>
internal static class CacheGenerations
{
    private const int Kept = 8;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);

    /// <summary>Also deletes the folders that have been unused for longest.</summary>
    public static CacheFolder Open(string parent, string version)
    {
        var folder = new CacheFolder(Path.Combine(parent, version));
        CacheFolder.TryTo(() =>
        {
            var own = Directory.CreateDirectory(folder.Path);
            own.LastWriteTimeUtc = DateTime.UtcNow;
            var older = own.Parent!.GetDirectories().OrderByDescending(other => other.LastWriteTimeUtc).Skip(Kept);
            foreach (var other in older.Where(other => other.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1)))
            {
                other.Delete(recursive: true);
            }
        });
        return folder;
    }

    /// <summary>
    /// Waits for any other process that is making an entry. The lock only saves work, so where it cannot be had this gives null.
    /// The system frees it when a process dies.
    /// </summary>
    public static FileStream? TakeTurn(CacheFolder folder, string key, CancellationToken cancellation)
    {
        var path = Path.Combine(folder.Path, key + ".lock");
        for (var deadline = DateTime.UtcNow + LongestWait; DateTime.UtcNow < deadline; Thread.Sleep(200))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                if (failure is UnauthorizedAccessException || !File.Exists(path))
                {
                    break;
                }
            }
        }

        return null;
    }
}
