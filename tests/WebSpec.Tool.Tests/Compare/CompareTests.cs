using WebSpec.Compare;

namespace WebSpec.Tool.Tests.Compare;

public class CompareTests
{
    [Fact]
    public async Task Findings_and_fixes_are_listed_by_rule_with_their_comments()
    {
        using var repository = new LaundryRepository();
        repository.WriteMember("Press.cs", "Iron", LaundryRepository.Iron, "1. Rinse shirt once.", "9. Hang shirt on a hanger.");
        var tool = new ToolBuild(ToolProcess.Assembly);
        var before = await tool.RunAsync(repository.Folder.Path);
        repository.Folder.Write(".editorconfig", "[*]\ndotnet_diagnostic.SPEC004.severity = none\n");
        var after = await tool.RunAsync(repository.Folder.Path);

        using var output = new StringWriter { NewLine = "\n" };
        ChangeList.Write([.. Change.Between(before, after)], output);
        var printed = output.ToString().Replace(repository.Folder["Press.cs"], "Press.cs");

        Assert.Empty(Change.Between(before, before));
        Assert.Contains("## SPEC004 findings removed\nPress.cs:8\n       // 9. Hang shirt on a hanger.\n  old  Step 9 of", printed);
        Assert.Contains("## SPEC004 fixes removed\nPress.cs:8\n       // 9. Hang shirt on a hanger.\n  old  // 4. Hang shirt", printed);
        Assert.EndsWith("     2 in all\n", printed);
    }

    [Fact]
    public void Another_rule_or_message_on_a_line_is_one_change()
    {
        var kept = new Outcome(OutcomeKind.Finding, "A.cs", 3, "SPEC009", "// 2. Stir.", "out of order");
        var old = kept with { Rule = "SPEC003", Result = "differs" };

        var changes = Change.Between([old, kept], [kept, old with { Rule = "SPEC007" }, old with { Line = 4 }]);

        Assert.Equal(["SPEC003>SPEC007 changed", "SPEC003 added"], changes.Select(change => $"{change.Rule} {change.What}"));
    }

    [Fact]
    public void A_patch_is_read_as_runs_of_replaced_lines()
    {
        var read = Patch.Read(
            "--- a/A.cs\n+++ b/A.cs\n@@ -4,4 +4,5 @@\n x\n--- old\n+new\n y\n+more\n z\n--- a/B.cs\n+++ b/B.cs\n@@ -1,1 +1,1 @@\n-p\n+q\n");

        Assert.Equal(
            ["A.cs:5 -- old>new", "A.cs:7 >more", "B.cs:1 p>q"],
            read.Select(one => $"{one.Path}:{one.Line} {string.Concat(one.Removed)}>{string.Concat(one.Added)}"));
    }
}
