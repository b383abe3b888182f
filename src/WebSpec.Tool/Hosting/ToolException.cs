namespace WebSpec.Tool.Hosting;

/// <summary>
/// Ends a command with <see cref="ExitStatus.CouldNotRun"/>. The message is all that the user sees, so it says what to do.
/// </summary>
internal sealed class ToolException(string message, Exception? cause = null) : Exception(message, cause);
