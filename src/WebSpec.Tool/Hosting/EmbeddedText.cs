namespace WebSpec.Tool.Hosting;

/// <summary>Reads the text files that are built into the tool.</summary>
internal static class EmbeddedText
{
    /// <param name="beside">A type of the folder that holds the file.</param>
    /// <param name="name">The file's name.</param>
    public static string Read(Type beside, string name)
    {
        using var reader = new StreamReader(beside.Assembly.GetManifestResourceStream(beside, name)!);
        return reader.ReadToEnd();
    }
}
