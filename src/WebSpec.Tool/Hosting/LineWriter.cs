using System.Text;
using System.Text.RegularExpressions;

namespace WebSpec.Tool.Hosting;

/// <summary>
/// Writes lines in which a file's name, or anything else that they quote, can neither steer a terminal nor give a CI system a command.
/// Only <see cref="WriteLine(string)"/> is guarded: JSON, patches and colours go through <c>Write</c> as they are.
/// </summary>
internal sealed partial class LineWriter(Stream stream, Encoding encoding, int bufferSize = -1) : StreamWriter(stream, encoding, bufferSize)
{
    public override void WriteLine(string? value) =>
        base.WriteLine(value is not null && (value.Any(char.IsControl) || value.Contains("##", StringComparison.Ordinal))
            ? OlderCommand().Replace(BreakBeforeCommand().Replace(Control().Replace(value.Replace("\r\n", "\n"), " "), " "), "$0 ")
            : value);

    [GeneratedRegex(@"[\p{Cc}-[\n\t]]")]
    private static partial Regex Control();

    /// <summary>GitHub Actions obeys a line that starts with two colons, also after spaces.</summary>
    [GeneratedRegex(@"\n\s*(?=::)")]
    private static partial Regex BreakBeforeCommand();

    /// <summary>GitHub Actions and Azure Pipelines obey these anywhere in a line.</summary>
    [GeneratedRegex(@"##(vso)?(?=\[)")]
    private static partial Regex OlderCommand();
}
