using System.Collections.Concurrent;
using PuppeteerSharp;
using WebSpec.Tool.Tests.Coverage;
using static WebSpec.Testing.MadeUpRfcs;

namespace WebSpec.Tool.Tests.Quotes;

public sealed class RequirementTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Summary = "3 of 6 requirements done (50%): 1 tested, 1 implemented, 1 excepted, 1 TODO, 1 drifted, 1 not cited.";

    private readonly OrderRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Each_requirement_has_a_level_a_state_and_its_quotes()
    {
        var json = _repository.Tool.Run("coverage", "--requirements", "--format", "json").Json;

        Assert.Equal("6 3 1 1 1 1 1 1 50", json.Row("total done tested implemented excepted todo drifted notCited percent".Split(' ')));
        Assert.Equal(
            [
                "2 MUST implemented -", "2 MUST tested -", $"2 SHOULD excepted {OrderRepository.Reason}", "2.1 MUST not-cited -",
                "3 MAY todo -", "4 SHOULD drifted -",
            ],
            json.First("specs").Rows("requirements", "section", "level", "state", "reason"));
        Assert.Equal(
            ["src/Order.cs 8 Order.Place implemented", "tests/sugar.py 3 sugar tested"],
            json.First("specs").GetProperty("requirements")[1].Rows("quotes", "path", "line", "member", "state"));
    }

    [Theory]
    [InlineData("//= type=test\n", "", "tested")]
    [InlineData("//= type=implication\n", "", "tested")]
    [InlineData("//= type=todo\n//= tracking-issue=12\n", "", "todo")]
    [InlineData("", "[Fact] ", "tested")]
    [InlineData("", "", "implemented")]
    public void A_type_or_a_test_attribute_decides_the_state(string annotation, string attribute, string state)
    {
        _repository.Folder.Write("lib/A.cs", $"class A {{\n{attribute}void M() {{\n//= {Url}#section-2\n{annotation}//# {Size}\n}} }}");

        var json = _repository.Tool.Run("coverage", "lib", "--requirements", "--format", "json").Json;

        Assert.Equal(state, json.First("specs").First("requirements").Row("state"));
    }

    [Fact]
    public void Text_and_Markdown_list_each_requirement_and_sum_them_up_by_level()
    {
        var lines = _repository.Tool.Run("coverage", "--requirements").Lines;

        Assert.Contains($"    SHOULD, excepted: {Milk} Reason: {OrderRepository.Reason} (src/milk.rs:6)", lines);
        Assert.Equal(Summary, lines[^1]);
        Assert.Contains(
            "| RFC9999 | MUST | 3 | 1 | 1 | 0 | 0 | 0 | 1 | 66.6% |",
            _repository.Tool.Run("coverage", "--requirements", "--format", "markdown").Lines);
    }

    [Theory]
    [InlineData("--fail-under", "50", 0, "")]
    [InlineData("--fail-under", "51", 1, "Coverage is 50%, and 51% is required.")]
    [InlineData("--by", "feature", 2, "--by is for steps, and cannot be used with --requirements.")]
    public void The_status_follows_the_threshold_and_the_options(string option, string value, int status, string error)
    {
        var result = _repository.Tool.Run("coverage", "--requirements", option, value);

        Assert.Equal((status, error), (result.Status, result.Error.Replace("webspec: ", "").Trim()));
    }

    [Fact]
    public void A_spec_with_no_keywords_is_named_and_passes_no_threshold()
    {
        _repository.Folder.Write("lib/A.cs", $"// {SampleSpec.Url}#load\nclass A;");

        var result = _repository.Tool.Run("coverage", "lib", "--requirements", "--fail-under", "1");

        Assert.Equal(1, result.Status);
        Assert.Contains("No BCP 14 keyword in capitals: LAUNDRY.", result.Output);
    }

    [ChromiumFact]
    public async Task The_page_shows_the_text_with_each_requirement_marked_and_filters_it()
    {
        Assert.Equal(0, (await _repository.Tool.RunAsync("coverage", "--requirements", "--html", "page.html")).Status);
        await using var page = await chromium.NewPageAsync();
        var complaints = new ConcurrentQueue<string>();
        page.Console += (_, logged) => complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        await page.GoToAsync(new Uri(_repository.Folder["page.html"]).AbsoluteUri);

        Assert.Equal([Summary], await TextsAsync(page, "#summary"));
        Assert.Contains(await TextsAsync(page, ".prose"), text => text.Contains($"{Plain} {Size}", StringComparison.Ordinal));
        Assert.Equal([Sugar], await TextsAsync(page, ".tested mark"));
        Assert.Equal([OrderRepository.Reason], await TextsAsync(page, ".reason"));
        Assert.Equal(6, await page.EvaluateExpressionAsync<int>(
            "new Set([...document.querySelectorAll('mark')].map(mark => getComputedStyle(mark).backgroundColor)).size"));

        await page.SelectAsync("#state", "open-must");
        Assert.Equal(["2.1 Refills"], await TextsAsync(page, "details:not([hidden]) summary b"));
        await page.SelectAsync("#state", "");
        await page.TypeAsync("#words", "spill.js");
        Assert.Equal(["4 Errors"], await TextsAsync(page, "details:not([hidden]) summary b"));
        Assert.Empty(complaints);
    }

    private static Task<string[]> TextsAsync(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(one => one.textContent)", selector);
}
