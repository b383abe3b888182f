using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Snapshots;

public sealed class ProjectSpecsTests
{
    private const string Snapshot = "webspec 1\n  name JAM\n  url https://jam.example/\nid spread\nend\n";

    [Fact]
    public void The_sample_spec_is_always_bundled() =>
        Assert.Equal(ReferenceStatus.Found, BundledSpecs.Library.Resolve(SampleSpec.Url + "#wash").Status);

    [RealSpecsFact]
    public void With_a_mirror_every_spec_is_bundled() => Assert.Empty(BundledSpecs.Library.Missing);

    [Fact]
    public void Other_additional_files_are_not_read() => Assert.Same(BundledSpecs.Library, With("notes.txt", null));

    [Fact]
    public void A_file_is_parsed_again_only_when_it_has_changed()
    {
        var first = With("same/JAM.webspec", Snapshot).Find("JAM");

        Assert.NotNull(first);
        Assert.Same(first, With("same/JAM.webspec", Snapshot).Find("JAM"));
        Assert.Equal(["stir"], With("same/JAM.webspec", Snapshot.Replace("spread", "stir")).Find("JAM")!.Spec.Ids);
    }

    [Fact]
    public void An_unreadable_file_is_a_problem() => Assert.Equal("JAM.webspec", Assert.Single(With("JAM.webspec", null).Problems).Path);

    [Fact]
    public void A_file_that_the_compiler_read_in_a_legacy_code_page_is_a_problem()
    {
        Assert.Empty(With("ascii.webspec", Snapshot, Encoding.Latin1).Problems);
        Assert.Contains("UTF-8", Assert.Single(With("legacy.webspec", Snapshot.Replace("spread", "é"), Encoding.Latin1).Problems).Message);
    }

    private static SpecLibrary With(string path, string? text, Encoding? encoding = null) =>
        ProjectSpecs.For([new TextFile(path, text is null ? null : SourceText.From(text, encoding))], CancellationToken.None);

    private sealed class TextFile(string path, SourceText? text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText? GetText(CancellationToken cancellationToken = default) => text;
    }
}
