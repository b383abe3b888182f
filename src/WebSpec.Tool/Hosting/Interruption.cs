using System.Runtime.InteropServices;

namespace WebSpec.Tool.Hosting;

/// <summary>Turns Ctrl+C and SIGTERM into cancellation, so that a command can remove what it has half written.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations =
            [PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel)];

    public CancellationToken Token => _source.Token;

    // The source stays undisposed, because a signal may still be on its way to it.
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private void Cancel(PosixSignalContext signal)
    {
        signal.Cancel = true;

        // A command that waits for input never sees the token.
        Task.Delay(Patience).ContinueWith(_ => Environment.Exit((int)ExitStatus.CouldNotRun), TaskScheduler.Default);
        _source.Cancel();
    }
}
