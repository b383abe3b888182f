using Microsoft.CodeAnalysis.CSharp;
using WebSpec.Analyzers.Tests.Styles;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.Fixes;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.References;

namespace WebSpec.Analyzers.Tests.Fixes;

/// <summary>The engine's fixes, run on C#.</summary>
internal sealed record Fixing
{
    public static Fixing Usual { get; } = new();

    public static Fixing MissingSteps { get; } = new() { Selection = new(Severity.Info) { Rules = ["SPEC008"] } };

    public SpecLibrary Library { get; init; } = SpecLibrary.Of(Tea.Spec, Tea.Coffee);

    public Settings Settings { get; init; } = Settings.Default;

    public FixSelection Selection { get; init; } = new(Severity.Info);

    public CommentDialect Dialect { get; init; } = CommentDialect.CSharp;

    public Fixing Unsafe => this with { Selection = Selection with { AllowsUnsafe = true } };

    /// <summary>For a spec whose one algorithm, <c>#brew</c>, has these steps.</summary>
    public static Fixing Of(string steps) => new() { Library = SpecLibrary.Of(MadeUpSpec.Parse(Tea.Info, "#brew\n" + steps)) };

    public static IEnumerable<string> TokensOf(string code) => SyntaxFactory.ParseTokens(code).Select(token => token.Text);

    public FileAnalysis Analyze(string code) => Tea.Analyze(code, Settings, Library);

    /// <summary>Makes every safe fix, and asserts what holds of any file: the code stays, and a second run changes nothing.</summary>
    public string All(string code)
    {
        var text = Run(code).Text;
        Assert.Equal(TokensOf(code), TokensOf(text));
        Assert.Equal(text, Run(text).Text);
        return text;
    }

    /// <summary>The same for the body of a method that cites an anchor.</summary>
    public string Body(string body, string anchor = "brew")
    {
        var around = Tea.Class(Tea.Method("\0", anchor)).Split('\0');
        var text = All(around[0] + body + around[1]);
        Assert.StartsWith(around[0], text);
        Assert.EndsWith(around[1], text);
        return text[around[0].Length..^around[1].Length];
    }

    /// <summary>The fixes for the one finding of a rule.</summary>
    public IReadOnlyList<Fix> Offered(string code, Rule rule)
    {
        var analysis = Analyze(code);
        return new FileFixes(analysis, Library, Dialect).For(Assert.Single(analysis.Findings, finding => finding.Rule == rule));
    }

    public FixRun Run(string code)
    {
        var (run, analysis) = (new FixRun(code, Selection), Analyze(code));
        while (run.Advance(new FileFixes(analysis, Library, Dialect), analysis.Findings.Select(WithSeverity), default))
        {
            analysis = Analyze(run.Text);
        }

        return run;

        static (Finding, Severity) WithSeverity(Finding finding) => (finding, finding.Rule.DefaultSeverity);
    }
}
