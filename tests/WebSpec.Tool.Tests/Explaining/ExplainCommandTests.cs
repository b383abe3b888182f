namespace WebSpec.Tool.Tests.Explaining;

public sealed class ExplainCommandTests : IDisposable
{
    private readonly LaundryRepository _repository = new();

    public ExplainCommandTests() => _repository.Folder.Write("Press.cs", $$"""
        class Press
        {
            // 1.2 Ironing, {{LaundryRepository.Iron}}
            void Iron()
            {
                // 1. Rinse shirt once.
                // NOTE: Ours is dry already.
                Work();
                // Step 2. Polish the doorknob.
                Work();
                // 9. Hang shirt
                //    on a hanger.
                Work();
                // The dial goes up to
                // 3. Nobody knows why.
            }
        }
        """);

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("Press.cs:11")]
    [InlineData("Press.cs:12:9")]
    [InlineData("Press.cs(11,12)")]
    public void A_moved_step_has_its_verdict_candidates_and_safe_fix(string place)
    {
        _repository.Folder.Write("Press.cs", File.ReadAllText(_repository.Folder["Press.cs"]).Replace("Polish the doorknob", "Wash shirt"));

        var json = _repository.Json("explain", place);

        Assert.Equal(("moved", "4", LaundryRepository.Iron),
            ($"{json.GetProperty("verdict")}", $"{json.GetProperty("step")}", $"{json.GetProperty("url")}"));
        Assert.Equal("Step 4 of IRONING#iron, not 9, because it has the step's words.", $"{json.GetProperty("reason")}");
        var best = json.GetProperty("candidates")[0];
        Assert.Equal(("4", 1.0), ($"{best.GetProperty("step")}", best.GetProperty("score").GetDouble()));
        Assert.True(json.GetProperty("findings")[0].GetProperty("fixes")[0].GetProperty("safe").GetBoolean());
    }

    [Fact]
    public void The_text_names_the_urls_and_says_why_a_fix_is_not_safe()
    {
        var result = _repository.Run("explain", "Press.cs:9");

        Assert.Equal(0, result.Status);
        Assert.Contains("it shares no term with the step", result.Output);
        Assert.Contains($"{LaundryRepository.Iron} is the nearest.", result.Output);
        Assert.Contains("Confidence: guess.", result.Output);
        Assert.Contains("info SPEC018", result.Output);
        Assert.Contains("Not safe, because it would overwrite", result.Output);
    }

    [Theory]
    [InlineData(3, "url", "url")]
    [InlineData(6, "quoted", "word-for-word")]
    [InlineData(7, "not-a-step", "aside")]
    [InlineData(8, "not-a-step", "no-marker")]
    [InlineData(15, "not-a-step", "wrapped-number")]
    public void Silent_lines_are_explained_too(int line, string verdict, string reason)
    {
        var json = _repository.Json("explain", $"Press.cs:{line}");

        Assert.Equal((verdict, reason), ($"{json.GetProperty("verdict")}", $"{json.GetProperty("reasonName")}"));
        Assert.Equal(verdict != "quoted",
            $"{json.GetProperty("reason")}".StartsWith("Not read as a step, because ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("dotnet_diagnostic.SPEC004.severity = none", "SPEC004, switched off or suppressed")]
    [InlineData("generated_code = true", "the file counts as generated")]
    public void What_the_configuration_silences_is_named(string setting, string expected)
    {
        _repository.Folder.Write(".editorconfig", $"[*]\n{setting}\n");

        Assert.Contains(expected, _repository.Run("explain", "Press.cs:11").Output);
    }

    [Theory]
    [InlineData("Press.cs", "Write FILE:LINE")]
    [InlineData("Press.cs:0", "has no line 0")]
    [InlineData("Press.cs:99", "its lines are 1 to 17")]
    [InlineData("Gone.cs:1", "There is no file Gone.cs")]
    [InlineData(".webspec/IRONING.webspec:1", "is no source file")]
    public void A_bad_place_is_an_error(string place, string message)
    {
        var result = _repository.Run("explain", place);

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(message, result.Error);
    }
}
