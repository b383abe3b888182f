using System.Text;
using Spectre.Console;

namespace WebSpec.Tool.Hosting;

/// <summary>All that a command knows of its process, so that tests can run the tool within their own.</summary>
internal sealed class ToolHost(Stream input, Stream output, Stream error, string currentDirectory)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Stream _error = error;

    /// <summary>Standard input as bytes, for protocols. Use this or <see cref="In"/>, not both.</summary>
    public Stream InputStream { get; } = input;

    /// <summary>Standard output as bytes, for protocols.</summary>
    public Stream OutputStream { get; } = output;

    public TextReader In => field ??= new StreamReader(InputStream, Utf8);

    /// <summary>For results. It is buffered until the command ends, so a command that answers line by line must flush it.</summary>
    public TextWriter Out { get; } = new LineWriter(output, Utf8, bufferSize: 16 * 1024);

    /// <summary>For progress and errors. Any thread may write to it.</summary>
    public TextWriter Error { get; } = TextWriter.Synchronized(new LineWriter(error, Utf8) { AutoFlush = true });

    public string CurrentDirectory { get; } = currentDirectory;

    public Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    public bool OutputIsTerminal { get; init; }

    /// <summary>Whether to write through <see cref="StyledOut"/>. Otherwise write plain text, and spare loading Spectre.Console.</summary>
    public bool IsStyled => OutputIsTerminal && AllowsStyle;

    public bool ErrorIsTerminal { get; init; }

    /// <summary>Whether to draw progress bars on <see cref="StyledError"/>.</summary>
    public bool ShowsProgress => ErrorIsTerminal && AllowsStyle;

    private bool AllowsStyle => string.IsNullOrEmpty(Variable("NO_COLOR")) && Variable("TERM") != "dumb";

    /// <summary>Null where the current folder is gone, which it says on standard error.</summary>
    public static ToolHost? OfProcess()
    {
        var takesEscapes = !OperatingSystem.IsWindows() || WindowsConsole.Prepare();
        try
        {
            return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError(), Environment.CurrentDirectory)
            {
                OutputIsTerminal = takesEscapes && !Console.IsOutputRedirected,
                ErrorIsTerminal = takesEscapes && !Console.IsErrorRedirected,
            };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine("webspec: The current folder has been deleted, or cannot be read.");
            return null;
        }
    }

    /// <summary>The same, with its results going elsewhere.</summary>
    public ToolHost WritingTo(Stream results) =>
        new(InputStream, results, _error, CurrentDirectory) { Variable = Variable, ErrorIsTerminal = ErrorIsTerminal };

    /// <summary>A console that writes to <see cref="Out"/> in colour. Only for when <see cref="IsStyled"/>.</summary>
    public IAnsiConsole StyledOut() => Styled(Out);

    public IAnsiConsole StyledError() => Styled(Error);

    /// <summary>A path that the user gave, made absolute.</summary>
    public string FullPath(string path) => path.Length == 0 || path.Contains('\0', StringComparison.Ordinal)
        ? throw new ToolException($"'{path}' is not a path.")
        : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, CurrentDirectory));

    /// <summary>A full path as results show it: with forward slashes, and relative if it is within the current directory.</summary>
    public string DisplayPath(string fullPath)
    {
        var relative = Path.GetRelativePath(CurrentDirectory, fullPath).Replace(Path.DirectorySeparatorChar, '/');
        var isOutside = relative == ".." || relative.StartsWith("../", StringComparison.Ordinal);
        return isOutside ? fullPath.Replace(Path.DirectorySeparatorChar, '/') : FitToStartLine(relative);
    }

    /// <summary>The same relative path, written so that GitHub Actions cannot take a line that starts with it for a command.</summary>
    public static string FitToStartLine(string path) =>
        path.Contains("::", StringComparison.Ordinal)
        && path.SkipWhile(character => char.IsWhiteSpace(character) || char.IsControl(character)).First() == ':'
            ? "./" + path
            : path;

    private static IAnsiConsole Styled(TextWriter writer) => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Ansi = AnsiSupport.Yes,
        ColorSystem = ColorSystemSupport.Standard,
        Out = new TerminalOutput(writer),
        Interactive = InteractionSupport.Yes,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });

    private sealed class TerminalOutput(TextWriter writer) : IAnsiConsoleOutput
    {
        public TextWriter Writer => writer;

        public bool IsTerminal => true;

        public int Width => !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : 100;

        public int Height => !Console.IsOutputRedirected && Console.WindowHeight > 0 ? Console.WindowHeight : 24;

        public void SetEncoding(Encoding encoding)
        {
            // The tool's output is always UTF-8.
        }
    }
}
