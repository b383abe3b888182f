using Microsoft.CodeAnalysis.CSharp;
using WebSpec.Analyzers.Comments;
using WebSpec.Core;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>Made-up specs, and the engine run on C# that cites them.</summary>
internal static class Tea
{
    public const string Url = "https://tea.example/#";
    public const string Brew = Url + "brew";

    public static readonly SpecInfo Info = new("TEA", "https://tea.example/")
    {
        Date = "2026-01-15",
        OtherUrls = ["https://www.w3.org/TR/tea/"],
        FormerUrls = ["https://old.example/tea/"],
    };

    public static readonly Spec Spec = MadeUpSpec.Parse(Info, """
        ##brewing Brewing
        #brew
        1. Let |water| be the result of {boiling} |kettle|'s contents.
        2. If |leaves| is null, then throw a `TypeError`.
        3. For each |leaf| of |leaves|:
        3.1 If |leaf| is stale, then continue.
        3.2 Append |leaf| to |pot|.
        4. Return |pot|.
        #steep=brew
        #pour
        1. Let |cup| be a new cup whose rim is polished.
        2. While |cup| is not full, move one drop from |pot| to |cup|.
        3. Return |cup|.
        #taste
        1. If |cup| is empty, then return false.
        2. If |cup| is cold, then return false.
        3. Return true.
        ##sec-weigh Weigh ( tin, scale )
        1. Let |grams| be ? {ToGrams}(|tin|.[[Contents]]).
        2. If |grams| ≤ 2^53 - 1 and |scale|.[[Tare]] is `+0`𝔽, then
        2.1 Let |unit| be the value in Table 12 for |scale|.
        2.2 If |unit| is `unset`, then
        2.2.1 Perform ! {Calibrate}(|scale|, « |grams|, `"/"` »).
        2.2.2 Set |unit| to `"g"`.
        2.3 Return |unit|.
        3. Else,
        3.1 Throw a `RangeError` exception.
        4. Assert: |grams| is greater than 0. The scale cannot show less.
        ##properties Properties
        #dom-pot-lid
        1. If this is sealed, then return null.
        2. Return this's lid.
        ---
        1. Let |lid| be the given value.
        2. Remove this's cosy.
        3. Set this's lid to |lid|.
        #dom-pot-size
        The size getter steps are to return the number of cups that this holds.
        #serve
        1. Ring the bell twice.¶The bell is on the tray, beside the small jug of cream.
        2. Switch on |mood|:
        when: formal
        2.1 Lay the white cloth on the table.
        2.2 Light every candle.
        when: casual
        2.1 Clear the books off the sofa.
        3. Tell each guest that tea is ready.
        #teapot
        #dom-pot-fill()
        #sec-%pot%
        #sec-pot.prototype-@@pour
        #pot-[[lid]]
        #pot①
        #pot:hot
        #end.
        """);

    public static readonly Spec Coffee = MadeUpSpec.Parse("COFFEE", "https://coffee.tea.example/", """
        #grind
        1. Let |beans| be the contents of |hopper|.
        2. Turn the burr until |beans| are as fine as sand.
        3. Return the ground |beans| in a paper filter.
        #dom-mug-rinse
        1. Hold this under running water for a while.
        2. Wipe this with a dry towel.
        3. Put this back on the top shelf.
        #dom-jug-rinse
        1. Hold this under running water for a while.
        2. Wipe this with a dry towel.
        3. Put this back on the top shelf.
        """);

    public static FileAnalysis Analyze(string code, Settings? settings = null, SpecLibrary? library = null) =>
        SpecChecker.Check(CSharpComments.Read(CSharpSyntaxTree.ParseText(code), default), library ?? SpecLibrary.Of(Spec, Coffee),
            settings ?? Settings.Default);

    /// <summary>A method with these comments as its body, under a URL unless the anchor is null.</summary>
    public static string Method(string body, string? anchor = "brew", string name = "M") =>
        $"{(anchor is null ? "" : "// " + Url + anchor)}\nvoid {name}()\n{{\n{body}\n}}\n";

    public static string Class(string members, string name = "C") => $"class {name}\n{{\n{members}\n}}\n";

    /// <summary>The findings but SPEC008, each as its id and, for a step, its numbers: <c>SPEC004 3>4</c>.</summary>
    public static string Findings(string members, Settings? settings = null) => Describe(Analyze(Class(members), settings));

    public static string InBody(string body, string anchor = "brew", Settings? settings = null) => Findings(Method(body, anchor), settings);

    public static string Describe(FileAnalysis analysis) =>
        string.Join(", ", analysis.Findings.Where(finding => finding.Rule != Rule.MissingSteps).Select(finding =>
            $"{finding.Rule.Id} {finding.Step}{(finding.Rule == Rule.MovedStep ? ">" + finding.ExpectedStep : "")}".Trim()));

    /// <summary>The step that each comment was taken for, as <c>brew 3.1</c>, or <c>-</c>.</summary>
    public static string Steps(string members) => StepsOf(Analyze(Class(members)));

    public static string StepsOf(FileAnalysis analysis) =>
        string.Join(", ", analysis.Steps.Select(match => match.Step is { } step ? $"{match.Subject!.Anchor.Id} {step.Number}" : "-"));
}
