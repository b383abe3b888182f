using System.Runtime.Versioning;
using System.Text;
using WebSpec.Tool.Fixing;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Tests.Fixing;

/// <summary>A fixed file is stored as it was, or else is left alone.</summary>
public sealed class StoredFormTests : IDisposable
{
    private const string Drifted = KettleRepository.Drifted;

    private static readonly string Right = Drifted.Replace("not null", "null");
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly KettleRepository _repository = new();

    private string Kettle => _repository.Folder["Kettle.cs"];

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_and_its_mark_stay(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllBytes(Kettle, Stored(Drifted));

        Assert.Equal(0, Fix().Status);
        Assert.Equal(Stored(Right), File.ReadAllBytes(Kettle));

        byte[] Stored(string text) => [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text + "// café")];
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\r\n", "\r\n", "\r\n", "\n", "\r")]
    public void Line_endings_stay_and_a_new_line_ends_as_its_neighbour(params string[] breaks)
    {
        var lines = Right.TrimEnd().Split('\n').Select((line, index) => line + breaks[index % breaks.Length]).ToList();
        lines[2] = lines[2].TrimEnd() + breaks[3 % breaks.Length];
        File.WriteAllText(Kettle, string.Concat(lines.Where((_, index) => index != 2)).Replace("// 3.", "// 4.").TrimEnd());

        Assert.Equal(0, Fix().Status);
        Assert.Equal(string.Concat(lines).TrimEnd(), File.ReadAllText(Kettle));
    }

    [Fact]
    public void A_file_with_invalid_bytes_is_left_alone_and_the_others_are_fixed()
    {
        byte[] damaged = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Drifted + "// caf"), 0xE9];
        File.WriteAllBytes(Kettle, damaged);
        var other = _repository.Write("Urn.cs", Drifted);

        AssertLeftAlone(Fix(), "Some of its bytes are not valid utf-8");
        Assert.Equal(damaged, File.ReadAllBytes(Kettle));
        Assert.Equal(Right, File.ReadAllText(other));
    }

    [Fact]
    public void A_fix_that_the_code_page_cannot_hold_is_withheld_and_the_rest_are_made()
    {
        _repository.Write(KettleSpec.Path, KettleSpec.Snapshot(lastStep: "Return the kettle's whistle × π."));
        const string Last = "// 4. Return the kettle's whistle × 3.";
        File.WriteAllBytes(Kettle, Windows1252.GetBytes(Drifted.Replace("Close();", Last)));

        var result = Fix();

        Assert.Equal(1, result.Status);
        Assert.Contains("Kettle.cs keeps 1 finding, because windows-1252 lacks a character", result.Error);
        Assert.Equal(Windows1252.GetBytes(Right.Replace("Close();", Last)), File.ReadAllBytes(Kettle));
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_its_target_keeps_its_permissions()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | UnixFileMode.GroupWrite;
        var target = _repository.Write(".store/Kettle.cs", Drifted);
        File.SetUnixFileMode(target, Mode);
        File.CreateSymbolicLink(Kettle, ".store/Kettle.cs");

        Assert.Equal(0, Fix().Status);
        Assert.Equal(
            (".store/Kettle.cs", Mode, Right), (new FileInfo(Kettle).LinkTarget, File.GetUnixFileMode(target), File.ReadAllText(target)));
        Assert.Equal([target], Directory.GetFiles(Path.GetDirectoryName(target)!));
    }

    [UnixFact]
    public void A_reader_of_the_old_file_sees_all_of_it()
    {
        File.WriteAllText(Kettle, Drifted);
        using var reader = new StreamReader(Kettle);

        Fix();

        Assert.Equal((Drifted, Right), (reader.ReadToEnd(), File.ReadAllText(Kettle)));
    }

    [Fact]
    public void A_read_only_file_is_left_alone()
    {
        File.WriteAllText(Kettle, Drifted);
        var file = new FileInfo(Kettle) { IsReadOnly = true };

        var result = Fix();

        file.IsReadOnly = false;
        AssertLeftAlone(result, "It is read-only.");
        Assert.Equal(Drifted, File.ReadAllText(Kettle));
    }

    [Fact]
    public void An_edit_made_meanwhile_is_not_overwritten()
    {
        File.WriteAllText(Kettle, Drifted);
        var read = SourceFile.Read(Kettle)!;
        File.WriteAllText(Kettle, "class Edited;");

        Assert.Throws<IOException>(() => SourceReplacement.Write(read, Right));
        Assert.Equal("class Edited;", File.ReadAllText(Kettle));
        Assert.Equal([Kettle], Directory.GetFiles(_repository.Folder.Path));
    }

    [Fact]
    public void A_file_with_nothing_to_fix_is_not_written()
    {
        File.WriteAllText(Kettle, Right.Replace("Close();", "// 4. Polish the spoon."));
        var longAgo = new DateTime(2001, 2, 3, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(Kettle, longAgo);

        Assert.Equal((1, longAgo), (Fix().Status, File.GetLastWriteTimeUtc(Kettle)));
    }

    private static void AssertLeftAlone(ToolResult result, string cause)
    {
        Assert.Equal(2, result.Status);
        Assert.Contains($"webspec: Kettle.cs was left alone: {cause}", result.Error);
        Assert.StartsWith("Kettle.cs(8,12): warning SPEC003", Assert.Single(result.Lines));
    }

    private ToolResult Fix() => _repository.Tool.Run("check", "--fix");
}
