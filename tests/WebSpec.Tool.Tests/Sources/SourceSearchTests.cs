using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Tests.Sources;

public sealed class SourceSearchTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Output_and_hidden_folders_are_skipped_unless_named_and_no_file_comes_twice()
    {
        Write("A.cs", "a.md", "bin/B.cs", "x/Obj/C.cs", ".cache/D.cs", "node_modules/e.js", "c/Cargo.toml", "c/src/bin/f.rs");

        Assert.Equal(["A.cs", "c/src/bin/f.rs"], Find("."));
        Assert.Equal(["A.cs", "bin/B.cs", "c/src/bin/f.rs"], Find(".", "bin", "A.cs"));
    }

    [Theory]
    [InlineData("*.cs", "a/b/C.cs", true)]
    [InlineData("C.cs  ", "a/C.cs", true)]
    [InlineData("/C.cs", "a/C.cs", false)]
    [InlineData("a/C.cs", "b/a/C.cs", false)]
    [InlineData("a/*.cs", "a/b/C.cs", false)]
    [InlineData("a/**/C.cs", "a/C.cs", true)]
    [InlineData("**/b/C.cs", "a/b/b/C.cs", true)]
    [InlineData("a/**\n!a/C.cs", "a/C.cs", false)]
    [InlineData("a/\n!a/C.cs", "a/C.cs", true)]
    [InlineData("***/C.cs", "C.cs", true)]
    [InlineData("//C.cs", "C.cs", false)]
    [InlineData("C.cs/", "C.cs", false)]
    [InlineData("[Oo]ut/", "a/Out/C.cs", true)]
    [InlineData("[!A-C].cs", "B.cs", false)]
    [InlineData("?.cs", "CC.cs", false)]
    [InlineData("[C.cs", "C.cs", false)]
    [InlineData("#C.cs", "#C.cs", false)]
    [InlineData("\\#C.cs", "#C.cs", true)]
    [InlineData("\uFEFFa\r\nb\r\n", "a/C.cs", true)]
    [InlineData("*\n!*/\n!C.cs", "a/C.cs", false)]
    [InlineData("!\n/\n\\", "C.cs", false)]
    public void Gitignore_patterns_mean_what_they_mean_to_Git(string patterns, string file, bool isIgnored)
    {
        _folder.Write(".gitignore", patterns);
        Write(file);

        Assert.Equal(isIgnored ? [] : [file], Find("."));
    }

    [Fact]
    public void Ignore_files_apply_from_the_repositorys_root_down_and_the_nearest_wins()
    {
        _folder.Write(".gitignore", "*.cs");
        _folder.Write("repo/.git/info/exclude", "Mine.cs");
        _folder.Write("repo/.gitignore", "Made*.cs");
        _folder.Write("repo/src/kept/.gitignore", "!Made.cs");
        Write("repo/src/A.cs", "repo/src/Mine.cs", "repo/src/Made.cs", "repo/src/kept/Made.cs");

        Assert.Equal(["repo/src/A.cs", "repo/src/kept/Made.cs"], Find("repo/src"));
        Assert.Equal(["repo/src/Made.cs"], Find("repo/src/Made.cs"));
    }

    [UnixFact]
    public void Links_are_followed_but_never_round_a_loop_or_past_the_boundary()
    {
        Write("repo/src/A.cs", "outside/B.cs");
        Directory.CreateSymbolicLink(_folder["repo/src/up"], "../..");
        Directory.CreateSymbolicLink(_folder["repo/again"], "src");
        Directory.CreateSymbolicLink(_folder["repo/shared"], "../outside");
        Directory.CreateSymbolicLink(_folder["outside/back"], "../repo");
        File.CreateSymbolicLink(_folder["repo/Self.cs"], "Self.cs");
        File.CreateSymbolicLink(_folder["repo/Dangling.cs"], "nowhere");

        Assert.Equal(["repo/shared/B.cs", "repo/src/A.cs"], Find("repo"));
        Assert.Equal([_folder["repo/src/A.cs"]], SourceSearch.Find([_folder["repo"]], _folder.Path, default, _folder["repo"]).Files);
        Assert.Throws<ToolException>(() => SourceSearch.Find([_folder["repo/shared"]], _folder.Path, default, _folder["repo"]));
    }

    private void Write(params string[] files) => Array.ForEach(files, file => _folder.Write(file, ""));

    private string[] Find(params string[] paths) =>
    [
        .. SourceSearch.Find(paths.Select(path => _folder[path]), _folder.Path, default).Files
            .Select(file => Path.GetRelativePath(_folder.Path, file).Replace('\\', '/')),
    ];
}
