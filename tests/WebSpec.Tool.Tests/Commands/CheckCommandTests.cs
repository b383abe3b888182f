using System.Globalization;
using System.Text;
using WebSpec.Tool.Sources;
using static WebSpec.Tool.Tests.KettleRepository;

namespace WebSpec.Tool.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_warning_is_one_line_in_MSBuilds_form_and_status_1()
    {
        _repository.Write("src/Kettle.cs", Drifted);

        var result = _repository.Tool.Run("check", "src");

        Assert.Equal(1, result.Status);
        Assert.StartsWith("src/Kettle.cs(8,12): warning SPEC003: ", Assert.Single(result.Lines));
        Assert.Equal("Checked 1 file: 1 warning.\n" + KettleRepository.Tally, result.Error);
    }

    [Fact]
    public void Info_is_shown_only_when_asked_for_and_does_not_fail()
    {
        _repository.Write("Kettle.cs", Drifted.Replace("not null", "null"));

        Assert.Equal(new ToolResult(0, "", "Checked 1 file: nothing to report.\n" + KettleRepository.Tally), _repository.Tool.Run("check"));
        Assert.Equal(0, _repository.Tool.Run("check", "--severity", "INFO").Status);
        Assert.Equal(["Kettle.cs(3,8) info SPEC008"], _repository.Findings("--severity", "info"));
    }

    [Fact]
    public void Colour_is_used_only_on_a_terminal_without_NO_COLOR()
    {
        _repository.Write("[Kettle].cs", Drifted);
        var terminal = _repository.Tool with { OnTerminal = true };
        var plain = _repository.Tool.Run("check").Output;

        var styled = terminal.Run("check").Output;

        Assert.NotEqual(plain, styled);
        Assert.Equal(plain, System.Text.RegularExpressions.Regex.Replace(styled, "\e\\[[0-9;]*m", ""));
        Assert.Equal(plain, (terminal with { Variables = new() { ["NO_COLOR"] = "1" } }).Run("check").Output);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void Encodings_and_line_breaks_change_nothing(string name, bool marked, string lineBreak)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = Drifted.ReplaceLineEndings(lineBreak).TrimEnd();
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        var path = _repository.Folder["thé vert.cs"];
        File.WriteAllBytes(path, bytes);

        Assert.Equal(["thé vert.cs(8,12) warning SPEC003"], _repository.Findings());
        Assert.Equal(text, SourceFile.Read(path)!.Text);
        Assert.Equal(bytes, SourceFile.Read(path)!.Encode(text));
    }

    [Fact]
    public void A_file_knows_what_it_cannot_write_back()
    {
        File.WriteAllBytes(_repository.Folder["Broken.cs"], [0xEF, 0xBB, 0xBF, (byte)'a', 0xE9]);
        File.WriteAllBytes(_repository.Folder["Latin.cs"], [(byte)'a', 0xE9]);

        Assert.False(SourceFile.Read(_repository.Folder["Broken.cs"])!.RoundTrips);
        Assert.True(SourceFile.Read(_repository.Folder["Latin.cs"])!.RoundTrips);
        Assert.Null(SourceFile.Read(_repository.Folder["Latin.cs"])!.Encode("≤"));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_locale_changes_nothing(string locale)
    {
        _repository.Write("KETTLE.IDL", "// https://kettle.example/#boyl");
        _repository.Write("Kettle.cs", Drifted);
        _repository.Write(".editorconfig", "[*]\nWEBSPEC_FUZZY_THRESHOLD = 0,85\nDOTNET_DIAGNOSTIC.SPEC003.SEVERITY = SUGGESTION");
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(locale);
        try
        {
            Assert.Equal(
                ["KETTLE.IDL(1,4) warning SPEC001", "Kettle.cs(3,8) info SPEC008", "Kettle.cs(8,12) info SPEC003"],
                _repository.Findings("--severity", "INFO"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("DEBUG && NET8_0_OR_GREATER", "", 1)]
    [InlineData("EXPERIMENT", "", 0)]
    [InlineData("EXPERIMENT && OTHER && DEBUG", "--define=EXPERIMENT;OTHER", 1)]
    [InlineData("DEBUG", "--undefine=DEBUG", 0)]
    public void Only_active_code_is_checked(string condition, string option, int findings)
    {
        _repository.Write("Kettle.cs", $"#if {condition}\n{Drifted}#endif");

        Assert.Equal(findings, _repository.Findings(option.Length == 0 ? [] : [option]).Length);
    }

    [Fact]
    public void A_file_has_the_snapshots_nearest_to_it_or_else_to_the_current_directory()
    {
        var text = Drifted.Replace("not null", "null").Replace("Close();", "// 4. Return the kettle's whistle.");
        _repository.Write("Kettle.cs", text);
        _repository.Write("pinned/Kettle.cs", text);
        _repository.Write("pinned/" + KettleSpec.Path, KettleSpec.Snapshot(lastStep: "Do not return the kettle's whistle."));
        using var elsewhere = new TemporaryFolder();

        Assert.Equal(["pinned/Kettle.cs(11,12) warning SPEC003"], _repository.Findings());
        Assert.Single(_repository.Findings(elsewhere.Write("Kettle.cs", Drifted)));
    }

    [Fact]
    public void A_damaged_snapshot_is_reported_once()
    {
        _repository.Write(".webspec/URN.webspec", "<<<<<<< HEAD");
        _repository.Write("a/A.cs", "");
        _repository.Write("b/B.cs", "");

        Assert.Equal([".webspec/URN.webspec(1,1) warning SPEC100"], _repository.Findings());
    }

    [Fact]
    public void A_misspelt_severity_is_named()
    {
        _repository.Write("Kettle.cs", Drifted);
        _repository.Write(".editorconfig", "[*]\ndotnet_diagnostic.SPEC003.severity = off");

        Assert.Contains("'off'", _repository.Tool.Run("check").Error);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_named_unless_it_is_generated()
    {
        foreach (var name in new[] { "Huge.cs", "Huge.g.cs" })
        {
            using var file = File.Create(_repository.Folder[name]);
            file.SetLength((SourceFile.MaxMegabytes * 1024 * 1024) + 1);
        }

        Assert.StartsWith(
            "Huge.cs(1,1): warning SPEC100: This file was not checked, because it is larger than 16 MB.",
            Assert.Single(_repository.Tool.Run("check").Lines));
    }

    [Theory]
    [InlineData("{")]
    [InlineData("(")]
    [InlineData("A<")]
    public void Code_too_deep_for_the_parser_is_named(string opener)
    {
        _repository.Write("Deep.cs", $"// {KettleSpec.Boil}\nclass A {{ void M() {{ {string.Concat(Enumerable.Repeat(opener, 200_000))}");

        Assert.Contains("nested more deeply", Assert.Single(_repository.Tool.Run("check").Lines));
    }

    [Fact]
    public void An_unreadable_file_is_status_2_and_the_others_are_still_checked()
    {
        _repository.Write("Kettle.cs", Drifted);
        using var locked = new FileStream(_repository.Write("Locked.cs", Drifted), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        var result = _repository.Tool.Run("check");

        Assert.Equal(2, result.Status);
        Assert.StartsWith("Kettle.cs(8,12)", Assert.Single(result.Lines));
        Assert.Contains("Locked.cs cannot be read", result.Error);
    }

    [Fact]
    public void A_named_file_in_no_known_language_is_skipped_and_alone_is_an_error()
    {
        _repository.Write("Kettle.cs", Drifted);
        _repository.Write("notes.txt", Drifted);

        Assert.Equal(1, _repository.Tool.Run("check", "notes.txt", "Kettle.cs").Status);
        Assert.Equal(2, _repository.Tool.Run("check", "notes.txt").Status);
    }
}
