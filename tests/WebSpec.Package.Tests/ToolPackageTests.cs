namespace WebSpec.Package.Tests;

[Collection(nameof(PackedSolution))]
public sealed class ToolPackageTests(PackedSolution packed)
{
    [Fact]
    public void The_installed_tool_checks_a_folder_without_a_build()
    {
        using var project = new UserProject(packed);
        project.WriteMethod(SampleSpec.Url + "#load", "1. If basket is not empty, then return 0.", "2. Let weight be 0.");

        var check = project.Webspec("check", ".");

        Assert.Equal(1, check.Status);
        Assert.Equal(["SPEC003:6"], check.Diagnostics);
    }

    [Fact]
    public void The_installed_tool_has_the_specs_prose()
    {
        using var project = new UserProject(packed);

        Assert.Contains("weight in grams", project.Webspec("query", "LAUNDRY#model").Succeeded().Output);
    }
}
