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

        Assert.Equal(["TypeError"], await TextsAsync("del"));
        Assert.Equal(["RangeError", $"Show {Markup}."], await TextsAsync("ins"));
        Assert.Contains(Markup, Assert.Single(await TextsAsync("pre")));
        Assert.Empty(await TextsAsync("img"));
        Assert.True(await page.EvaluateExpressionAsync<bool>(
            "document.querySelector('table').getBoundingClientRect().right <= document.querySelector('pre').getBoundingClientRect().left"));

        Task<string[]> TextsAsync(string selector) =>
            page.EvaluateExpressionAsync<string[]>($"[...document.querySelectorAll('{selector}')].map(node => node.textContent)");
    }
}
