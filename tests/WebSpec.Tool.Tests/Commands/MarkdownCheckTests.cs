namespace WebSpec.Tool.Tests.Commands;

public sealed class MarkdownCheckTests : IDisposable
{
    private const string Broken = SampleSpec.Url + "#rinze";

    private readonly LaundryRepository _repository = new();

    public MarkdownCheckTests() => _repository.WriteMember("src/Tub.cs", "Rinse", LaundryRepository.Rinse);

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData($"See [it]({Broken}).", "1 10")]
    [InlineData($"# Notes\r\n\r\n[it]: <{Broken}> \"Title\"", "3 8")]
    [InlineData($"|**{Broken}**|x|", "1 4")]
    [InlineData($"A ` alone, <a href=\"{Broken}\">it</a>", "1 21")]
    [InlineData($"````\n```\n{Broken}\n````\n{Broken}", "5 1")]
    [InlineData($"Code:\n\n    {Broken}\n\nand `over\n{Broken}` two lines", null)]
    [InlineData($"- ```\n  never closed\n\n> [it]({Broken})s", "4 8")]
    [InlineData($"[a][it], [b][it]\n\n[it]: {Broken}", "3 7")]
    [InlineData($"```\n{Broken}", null)]
    [InlineData($"1. ~~~sh\n   {Broken}\n   ~~~", null)]
    [InlineData($"Not ``a ` {Broken}``, nor {SampleSpec.Url}#rin\\_se.", null)]
    [InlineData($"[Loading]({SampleSpec.Url}#load):\n\n1. If basket is not empty, then return 0.\n99. Return weight.", null)]
    public void Links_are_checked_but_neither_code_nor_lists(string markdown, string? place)
    {
        _repository.Folder.Write("notes.md", markdown);

        var result = _repository.Run("check", "notes.md", "--severity", "info", "--format", "json");

        Assert.Equal(place is null ? [] : [$"SPEC001 {place} {Broken}"], result.Json.Rows("findings", "rule", "line", "column", "url"));
        Assert.Equal(place is null ? 0 : 1, result.Status);
    }

    [Fact]
    public void A_search_of_a_folder_passes_it_over()
    {
        _repository.Folder.Write("src/notes.md", Broken);

        Assert.Equal(0, _repository.Run("check", "src").Status);
        Assert.Equal(1, _repository.Run("check", "src", "src/notes.md").Status);
    }

    [Fact]
    public void Fixing_leaves_it_as_it_is()
    {
        const string Old = SampleSpec.Url + "#run-a-cycle";
        var notes = _repository.Folder.Write("notes.md", $"[it]({Old})");
        _repository.WriteMember("src/Drum.cs", "Wash", Old);

        var result = _repository.Run("check", "src", "notes.md", "--rule", "SPEC006", "--fix", "--unsafe-fixes", "--format", "json");

        Assert.Equal(["notes.md"], result.Json.Rows("findings", "path"));
        Assert.Equal($"[it]({Old})", File.ReadAllText(notes));
    }

    [Fact]
    public void A_link_implements_nothing()
    {
        _repository.Folder.Write("notes.md", LaundryRepository.Rinse);

        Assert.Equal(["notes.md True"], _repository.Json("map", "LAUNDRY#rinse", "notes.md").Rows("members", "path", "mention"));
    }
}
