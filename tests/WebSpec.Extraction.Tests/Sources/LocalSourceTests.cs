using System.Text;
using WebSpec.Extraction.Sources;

namespace WebSpec.Extraction.Tests.Sources;

public sealed class LocalSourceTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private MirrorSource Mirror => new(_folder["mirror"]);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("https://tea.example/", "tea.example/index.html")]
    [InlineData("https://tea.example/a%20b", "tea.example/a b/index.html")]
    [InlineData("http://tea.example/specs/rfc1.html", "tea.example/specs/rfc1.html")]
    public async Task A_mirror_is_laid_out_by_host_and_path(string url, string path)
    {
        _folder.Write("mirror/" + path, "tea");

        Assert.Equal("tea", Encoding.UTF8.GetString((await Mirror.ReadAsync(new(url), false, default)).Html));
    }

    [Fact]
    public async Task An_address_cannot_lead_out_of_the_mirror()
    {
        _folder.Write("mirror/tea.example/index.html", "tea");
        _folder.Write("outside.html", "not in the mirror");

        await Assert.ThrowsAsync<SpecSourceException>(
            () => Mirror.ReadAsync(new("https://tea.example/..%2F..%2Foutside.html"), false, default));
    }

    [Fact]
    public async Task A_multipage_spec_is_read_whole_or_not_at_all()
    {
        var url = new Uri("https://tea.example/multipage/");
        _folder.Write("mirror/tea.example/multipage/index.html", SampleSpec.HtmlLinkingTo("a.html", "b.html", "../c.html"));
        _folder.Write("mirror/tea.example/multipage/a.html", "a");

        var failure = await Assert.ThrowsAsync<SpecSourceException>(() => FetchedSpec.ReadAsync(Mirror, url, null, default));
        Assert.Contains("b.html", failure.Message);

        _folder.Write("mirror/tea.example/multipage/b.html", "b");
        Assert.Equal(["", "a.html", "b.html"], (await FetchedSpec.ReadAsync(Mirror, url, null, default)).Pages.Select(page => page.Name));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_nothing_else()
    {
        var path = _folder.Write("TEA.webspec", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("No space left on device");
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path))));
    }
}
