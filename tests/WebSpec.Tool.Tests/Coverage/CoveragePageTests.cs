using System.Collections.Concurrent;
using PuppeteerSharp;

namespace WebSpec.Tool.Tests.Coverage;

public sealed class CoveragePageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Markup = "</p></table><script>document.title = 'ran'</script> & \"so on\"";

    private readonly LaundryRepository _repository = new();
    private readonly ConcurrentQueue<string> _requests = new();
    private readonly ConcurrentQueue<string> _complaints = new();

    public void Dispose() => _repository.Dispose();

    [ChromiumFact]
    public async Task The_page_loads_nothing_else_and_shows_markup_as_text()
    {
        await using var page = await OpenAsync();

        Assert.Equal([page.Url], _requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
        Assert.Empty(_complaints);
        Assert.Equal("Spec coverage", await page.GetTitleAsync());
        Assert.Empty(await page.QuerySelectorAllAsync("img, now, main script"));
        Assert.Contains("iron \"flat\" <now>", await TextsAsync(page, "summary b"));
        Assert.Contains("<img src=x onerror=alert(1)>", await TextsAsync(page, ".text code"));
        Assert.Contains(await TextsAsync(page, ".comment"), text => text.Contains(Markup, StringComparison.Ordinal));
    }

    [ChromiumFact]
    public async Task Steps_stand_beside_their_comments_with_changed_words_marked()
    {
        await using var page = await OpenAsync();

        Assert.Equal(["Done", "TODO", "Missing", "Drifted"], await TextsAsync(page, "#spec-0 .state"));
        Assert.Equal(["src/Press.cs:6", "src/Press.cs:8", "src/Press.cs:10"], await TextsAsync(page, "#spec-0 .comment .place span"));
        Assert.Equal(["1"], await TextsAsync(page, "#spec-1 ins"));
        Assert.Equal(["2", "7."], await TextsAsync(page, "#spec-1 del"));
    }

    [ChromiumFact]
    public async Task A_bar_is_divided_as_the_steps_are()
    {
        await using var page = await OpenAsync();

        var shares = await page.EvaluateExpressionAsync<int[]>("""
            [...document.querySelectorAll('#specs tbody tr:last-child rect')]
                .map(part => Math.round(100 * part.getBoundingClientRect().width / part.parentNode.getBoundingClientRect().width))
            """);

        Assert.Equal([40, 0, 40, 20], shares);
    }

    [ChromiumFact]
    public async Task The_keyboard_alone_filters_and_folds()
    {
        await using var page = await OpenAsync();

        await page.Keyboard.TypeAsync("/SOAPY tub.cs");
        Assert.Equal(["rinse"], await TextsAsync(page, "summary b"));
        Assert.Equal(["1 of 2 shown"], await TextsAsync(page, "#count"));

        await PressAsync(page, "Tab", "Tab", "Tab", "Tab", "Enter");
        Assert.Empty(await TextsAsync(page, ".state"));

        await PressAsync(page, "/", "Backspace", "Tab", "ArrowDown");
        Assert.Equal(["IRONING#iron"], await TextsAsync(page, "summary code"));

        await PressAsync(page, "Tab", "Tab", "Enter");
        Assert.Empty(await TextsAsync(page, ".state"));
    }

    [ChromiumFact]
    public async Task The_page_is_light_or_dark_as_the_system_is()
    {
        await using var page = await OpenAsync();

        foreach (var (scheme, isDark) in new[] { ("light", false), ("dark", true) })
        {
            await page.EmulateMediaFeaturesAsync([new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = scheme }]);
            var greens = await page.EvaluateExpressionAsync<int[]>(
                @"['backgroundColor', 'color'].map(name => Number(getComputedStyle(document.body)[name].match(/\d+/g)[1]))");

            Assert.Equal((isDark, isDark), (greens[0] < 64, greens[1] > 192));
        }
    }

    [Fact]
    public void The_page_is_written_even_where_the_threshold_is_missed()
    {
        _repository.WritePress();

        var result = _repository.Run("coverage", "--html", "out/page.html", "--fail-under", "90");

        Assert.Equal(1, result.Status);
        Assert.Contains("1 of 4 steps done", File.ReadAllText(_repository.Folder["out/page.html"]));
    }

    /// <summary>The texts of the elements that can be seen.</summary>
    private static Task<string[]> TextsAsync(IPage page, string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].filter(one => one.checkVisibility()).map(one => one.textContent)", selector);

    private static async Task PressAsync(IPage page, params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    private async Task<IPage> OpenAsync()
    {
        _repository.WritePress();
        _repository.WriteMember(
            "src/Tub.cs",
            "Rinse",
            LaundryRepository.Rinse,
            $"1. Drain the soapy water from machine. {Markup}",
            "2. While rounds is greater than 0:",
            "2.2. Decrease rounds by 2.",
            "7. Spin machine's drum until no water leaves it.");
        Assert.Equal(0, (await _repository.Tool.RunAsync("coverage", "--html", "page.html")).Status);

        var page = await chromium.NewPageAsync();
        page.Request += (_, sent) => _requests.Enqueue(sent.Request.Url);
        page.Console += (_, logged) => _complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => _complaints.Enqueue(error.Message);
        await page.GoToAsync(new Uri(_repository.Folder["page.html"]).AbsoluteUri);
        return page;
    }
}
