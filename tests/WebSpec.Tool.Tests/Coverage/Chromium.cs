using PuppeteerSharp;

namespace WebSpec.Tool.Tests.Coverage;

/// <summary>One headless browser for the tests of a class, started when the first needs it.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private IBrowser? _browser;

    public static string? Executable { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(_ => Names, Path.Combine)
        .FirstOrDefault(File.Exists);

    public async Task<IPage> NewPageAsync()
    {
        // The sandbox refuses to start as root, which is what containers run as.
        string[] args = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        _browser ??= await Puppeteer.LaunchAsync(new() { ExecutablePath = Executable, Headless = true, Args = args, Timeout = 120_000 });
        return await _browser.NewPageAsync();
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => _browser?.DisposeAsync().AsTask() ?? Task.CompletedTask;
}

internal sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute() => Skip = Chromium.Executable is null ? "Needs Chromium or Chrome on the PATH." : null;
}
