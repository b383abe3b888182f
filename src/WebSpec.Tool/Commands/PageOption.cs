using System.CommandLine;
using System.Text;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Commands;

/// <summary><c>--html FILE</c>.</summary>
internal sealed class PageOption : Option<string?>
{
    public PageOption()
        : base("--html") => (Description, HelpName) = ("Also write one self-contained page.", "file");

    /// <summary>Does nothing where no page was asked for.</summary>
    public static void Write(string? path, Func<string> page, ToolHost host)
    {
        if (path is null)
        {
            return;
        }

        try
        {
            var bytes = Encoding.UTF8.GetBytes(page());
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, bytes);
            host.Error.WriteLine($"Wrote {host.DisplayPath(path)}.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"{host.DisplayPath(path)} cannot be written: {UnreadablePath.Of(path, failure).Cause}", failure);
        }
    }

    // '--html src/Tea.cs' is an easy slip, and must not cost the file.
    public string? PathIn(ParseResult arguments, ToolHost host) =>
        arguments.GetValue(this) is not { } typed ? null : host.FullPath(typed) switch
        {
            var path when Directory.Exists(path) || Language.Of(path) is not null =>
                throw new ToolException($"--html takes the page to write, and '{typed}' is a folder or a source file."),
            var path => path,
        };
}
