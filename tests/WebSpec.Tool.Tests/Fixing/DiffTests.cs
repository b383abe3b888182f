namespace WebSpec.Tool.Tests.Fixing;

public sealed class DiffTests : IDisposable
{
    private readonly KettleRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void It_prints_a_patch_and_changes_nothing()
    {
        var path = _repository.Write("src/Kettle.cs", KettleRepository.Drifted);

        var result = _repository.Tool.Run("check", "--diff", "--fix");

        Assert.Equal((1, KettleRepository.Drifted), (result.Status, File.ReadAllText(path)));
        Assert.Equal(
            """
            --- a/src/Kettle.cs
            +++ b/src/Kettle.cs
            @@ -5,7 +5,7 @@
                 {
                     // 1. Let water be the result of filling kettle from the tap.
                     Fill();
            -        // 2. If water is not null, then throw a TypeError.
            +        // 2. If water is null, then throw a TypeError.
                     Check();
                     // 3. Set kettle’s lid state to “closed”.
                     Close();

            """,
            result.Output);
        Assert.StartsWith("Would fix 1 finding in 1 file.", result.Error);
    }

    [UnixFact]
    public void It_keeps_carriage_returns_and_marks_a_missing_final_line_break()
    {
        _repository.Write("my kettle.c", $"// {KettleSpec.Boil}\r\n// 5. If water is null, then throw a TypeError.");

        Assert.Equal(
            $"--- a/my kettle.c\t\n+++ b/my kettle.c\t\n@@ -1,2 +1,2 @@\n // {KettleSpec.Boil}\r\n"
            + "-// 5. If water is null, then throw a TypeError.\n\\ No newline at end of file\n"
            + "+// 2. If water is null, then throw a TypeError.\n\\ No newline at end of file\n",
            _repository.Tool.Run("check", "--diff").Output);
    }

    [Fact]
    public void Distant_changes_are_hunks_of_their_own()
    {
        _repository.Write(".editorconfig", "root = true\n[*.cs]\nmax_line_length = 50\n");
        _repository.Write("Kettle.cs", KettleRepository.Drifted + KettleRepository.Drifted);

        Assert.Equal(
            ["@@ -5,7 +5,8 @@", "@@ -18,7 +19,8 @@"],
            _repository.Tool.Run("check", "--diff").Lines.Where(line => line.StartsWith('@')));
    }

    [Fact]
    public void With_nothing_to_fix_it_is_empty()
    {
        _repository.Write("Kettle.cs", KettleRepository.Drifted.Replace("not null", "null"));

        Assert.Equal(new ToolResult(0, "", "Nothing would be changed.\n"), _repository.Tool.Run("check", "--diff"));
    }
}
