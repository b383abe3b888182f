using PuppeteerSharp;
using WebSpec.Tool.Tests.Coverage;
using static WebSpec.Tool.Tests.Reviews.BrewRepository;

namespace WebSpec.Tool.Tests.Reviews;

public sealed class ReviewPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Markup = "</pre><img src=x onerror=alert(1)>";

    [ChromiumFact]
    public async Task Old_and_new_text_stand_beside_the_code_and_markup_stays_text()
    {
        using var repository = new BrewRepository();
        repository.WriteCode("Step 2: " + Markup);
        repository.Accept();
        repository.Publish("2031-02-03", Fill, Check.Replace("TypeError", "RangeError"), Close, Return, $"Show `{Markup}`.");
        repository.Run("review", "--html", "review.html");
        await using var page = await chromium.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 1400, Height = 800 });

        await page.GoToAsync(new Uri(repository.Folder["review.html"]).AbsoluteUri);

        Assert.Equal(["TypeError"], await TextsAsync(page, "del"));
        Assert.Equal(["RangeError", $"Show {Markup}."], await TextsAsync(page, "ins"));
        Assert.Contains(Markup, Assert.Single(await TextsAsync(page, "pre")));
        Assert.Empty(await TextsAsync(page, "img"));
        Assert.True(await page.EvaluateExpressionAsync<bool>(
            "document.querySelector('table').getBoundingClientRect().right <= document.querySelector('pre').getBoundingClientRect().left"));
    }

    [ChromiumFact]
    public async Task The_commits_lead_and_the_code_is_whole_numbered_and_marked()
    {
        using var repository = new TeaRepository();
        var longLine = string.Join(' ', Enumerable.Repeat("so that it goes on", 20));
        repository.WriteMember(
            "Brew", "brew", [.. TeaRepository.OldSteps, longLine, .. Enumerable.Repeat("And then more.", 50), "The end."]);
        repository.Run("review", "--since", "2020-06-01", "--html", "review.html");
        await using var page = await chromium.NewPageAsync();

        await page.GoToAsync(new Uri(repository.Folder["review.html"]).AbsoluteUri);

        Assert.Equal([TeaRepository.Milk, TeaRepository.Strain], await TextsAsync(page, "#summary + #commits a"));
        Assert.Equal(["#pour, list 1"], await TextsAsync(page, "th.list"));
        Assert.Equal(["4", "8", "2"], await TextsAsync(page, "mark .number"));
        Assert.Contains("// The end.", await TextsAsync(page, "figure details code"));
        foreach (var width in (int[])[1400, 400])
        {
            await page.SetViewportAsync(new() { Width = width, Height = 800 });
            Assert.True(await page.EvaluateExpressionAsync<bool>(
                "[document.documentElement, ...document.querySelectorAll('pre')].every(node => node.scrollWidth <= node.clientWidth)"));
        }

        await page.ClickAsync("#commits li:last-child a");
        Assert.Equal([TeaRepository.Strain], await TextsAsync(page, ":target h2"));
    }

    private static Task<string[]> TextsAsync(IPage page, string selector) =>
        page.EvaluateExpressionAsync<string[]>($"[...document.querySelectorAll('{selector}')].map(node => node.textContent)");
}
