namespace WebSpec.Tool.Hosting;

internal enum ExitStatus
{
    /// <summary>Clean, or found.</summary>
    Success = 0,

    /// <summary>Warnings, or not found.</summary>
    Negative = 1,

    CouldNotRun = 2,
}
