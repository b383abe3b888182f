namespace WebSpec.Analyzers.Tests.Fixtures;

/// <summary>Holds each <c>NAME.cases</c> below this folder against <c>NAME.snap</c>. <see cref="Fixture"/> gives the format.</summary>
public class FixtureTests
{
    private const string RewriteVariable = "WEBSPEC_REWRITE_SNAPSHOTS";

    public static TheoryData<string> Names =>
    [
        .. Directory.GetFiles(Fixture.Folder, "*.cases", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Fixture.Folder, path)[..^".cases".Length].Replace('\\', '/')),
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_output_is_the_snapshot(string name)
    {
        var path = Path.Combine(Fixture.Folder, name + ".snap");
        var output = string.Join('\n', Fixture.Read(name).GroupBy(example => example.Case)
            .Select(examples => $"=== {examples.Key}\n{string.Join("---\n", examples.Select(Snapshot.Of))}"));
        if (Environment.GetEnvironmentVariable(RewriteVariable) == "1")
        {
            File.WriteAllText(path, output);
        }

        var (expected, actual) = ((File.Exists(path) ? File.ReadAllText(path) : "").Split('\n'), output.Split('\n'));
        var same = expected.AsSpan().CommonPrefixLength(actual);
        Assert.True(
            expected.SequenceEqual(actual),
            $"{name}.snap differs from line {same + 1} on. Run with {RewriteVariable}=1, and read the change with git diff.\n"
            + $"- {expected.ElementAtOrDefault(same)}\n+ {actual.ElementAtOrDefault(same)}");
    }

    /// <summary>A rewritten snapshot accepts any output. A claim holds what must never change.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void The_claims_hold(string name)
    {
        var examples = Fixture.Read(name);
        var broken = examples.SelectMany(example => example.Claims.Where(claim => example.Meets(claim.Text) == claim.IsKnownFault))
            .Select(claim => $"{name}.cases:{claim.Line}: "
                + (claim.IsKnownFault ? $"'{claim.Text}' now holds, so write @must." : $"it must {claim.Text}.")).ToList();

        Assert.NotEmpty(examples);
        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }
}
