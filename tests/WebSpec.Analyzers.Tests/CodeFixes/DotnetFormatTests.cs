using WebSpec.CodeFixes.FixAll;
using WebSpec.Core.Fixes;

namespace WebSpec.Analyzers.Tests.CodeFixes;

public class DotnetFormatTests
{
    [Theory]
    [InlineData("analyzers", "1 3 4 5 14 17 19")]
    [InlineData("App.sln --severity error", "")]
    [InlineData("analyzers --severity info --no-restore", "1 3 4 5 6 7 14 17 18 19")]
    [InlineData("analyzers --severity=info --diagnostics SPEC008 SPEC004 --include SPEC003", "4 8")]
    [InlineData("analyzers --diagnostics:SPEC003 -v q --diagnostics SPEC007", "3")]
    [InlineData("analyzers --exclude-diagnostics SPEC001 SPEC005", "3 4 14 17 19")]
    public void The_command_line_selects_the_rules(string arguments, string expected)
    {
        var selection = DotnetFormat.Read(arguments.Split(' '))!;

        var included = FileFixes.FixableRules.Where(rule => selection.Includes(rule, rule.DefaultSeverity));

        Assert.Equal(expected, string.Join(' ', included.Select(rule => rule.Id[4..].TrimStart('0'))));
    }

    [Fact]
    public void A_response_file_or_another_host_gives_no_selection()
    {
        Assert.Null(DotnetFormat.Read(["analyzers", "@format.rsp"]));
        Assert.Null(DotnetFormat.Selection);
    }
}
