using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace WebSpec.Tool.Tests.Lsp;

public sealed class NeovimTests
{
    [ProgramFact("nvim", "Install Neovim 0.7 or later, as .ci/run does.")]
    public async Task Neovim_shows_a_hover_and_a_diagnostic_and_applies_the_quick_fix()
    {
        using var repository = new KettleRepository();
        var text = KettleRepository.Drifted.Replace("// 2.", "/* 😀é */ // 2.").Replace("\n", "\r\n");
        var path = repository.Write("Kettle.cs", text);
        var setup = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "editors.md")).Split("```lua")[2].Split("```")[0];
        repository.Write("setup.lua", setup.Replace("{ 'webspec',", $"{{ 'dotnet', [[{ToolProcess.Assembly}]],"));
        repository.Write("session.lua", File.ReadAllText(Path.Combine(Checkout.Root, "tests/WebSpec.Tool.Tests/Lsp/neovim.lua")));
        var start = new ProcessStartInfo("nvim", ["--headless", "--clean", "-n", "-c", "luafile session.lua", "-c", "cquit"])
        {
            WorkingDirectory = repository.Folder.Path,
            RedirectStandardInput = true,
            RedirectStandardError = true,
            Environment = { ["XDG_CACHE_HOME"] = repository.Folder["cache"], ["XDG_STATE_HOME"] = repository.Folder["state"] },
        };

        using var neovim = Process.Start(start)!;
        var messages = await neovim.StandardError.ReadToEndAsync();
        await neovim.WaitForExitAsync();

        Assert.True(neovim.ExitCode == 0, messages);
        var seen = JsonSerializer.Deserialize<JsonNode>(File.ReadAllText(repository.Folder["seen.json"]))!;
        Assert.Equal("SPEC003", (string?)seen["diagnostic"]!["code"]);
        Assert.Equal("2. If water is not null, then throw a TypeError.", (string?)seen["diagnostic"]!["text"]);
        Assert.Contains("If water is null, then throw a TypeError.", (string?)seen["hover"]);
        Assert.Equal(text.Replace("not null", "null"), File.ReadAllText(path));
    }
}
