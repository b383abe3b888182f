using WebSpec.Analyzers.Tests.Fixes;
using WebSpec.Core.Findings;

namespace WebSpec.Analyzers.Tests.Styles;

/// <summary>What only the editors' conventions changed is no warning, whichever side is the older.</summary>
public class ConventionTests
{
    [Theory]
    [InlineData("If |sip|.[[Type]] is throw, spill the pot.", "If |sip| is a throw completion, spill the pot.", "throw", "normal")]
    [InlineData("If SameValue(|lid|, |cover|) is false, spill the pot.", "If |lid| is not |cover|, spill the pot.", "not ", "")]
    [InlineData("If Type(|lid|) is Type(|cover|), spill it.", "If SameType(|lid|, |cover|) is true, spill it.", "true", "false")]
    [InlineData("If |lid| is |cover|, spill the pot.", "If |lid| and |cover| are the same Lid Record, spill the pot.", "are", "are not")]
    [InlineData("If |lid| is different from |cover|, spill the pot.", "If |lid| is not |cover|, spill the pot.", "not ", "")]
    [InlineData("If |cup| is not an element of |tray|, spill it.", "If |tray| does not contain |cup|, spill it.", "does not ", "does ")]
    [InlineData("Append |cup| as the last element of |tray|.", "Append |cup| to |tray|.", "Append", "Prepend")]
    [InlineData("If |cups| is 1, 2, or 5, spill the pot.", "If |cups| is one of 1, 2, or 5, spill the pot.", "is", "is not")]
    [InlineData("Let |heat| be 3 if |pot| is iron, and 5 otherwise.", "Let |heat| be 3 if |pot| is iron; otherwise 5.", "5", "6")]
    [InlineData("Let |top| be the value of the [[Lid]] internal slot of |pot|.", "Let |top| be |pot|.[[Lid]].", "Lid", "Spout")]
    [InlineData("Let |cups| be « » and wait.", "Let |cups| be a new empty List and wait.", "empty", "full")]
    [InlineData("If |pot|.[[Lid]] is present, spill the tea.", "If |pot| has a [[Lid]] field, spill the tea.", "Lid", "Spout")]
    [InlineData("Let |count| be the length of |cups|.", "Let |count| be the number of elements in |cups|.", "elements", "cracks")]
    [InlineData("Let |size| be the number of code points in |tag| plus one.", "Let |size| be |tag|'s code point length + 1.", "+", "-")]
    [InlineData("Let |tag| be an octet string of 4 octets from |pot|.", "Let |tag| be a byte sequence of 4 bytes from |pot|.", "4", "5")]
    [InlineData("If |tag| matches |name| in a case-sensitive manner, return 1.",
        "If |tag| matches |name| in an identical to manner, return 1.", "1", "2")]
    [InlineData("If |tea| is any of mint, sage, or lime, spill it.", "If |tea| is one of mint, sage, or lime, spill it.", "sage", "rue")]
    [InlineData("Decrease |heat| by |draught|.", "Set |heat| to |heat| - |draught|.", "-", "+")]
    [InlineData("Set the colour of |pot| to |glaze|.", "Set |pot|'s colour to |glaze|.", "colour", "weight")]
    [InlineData("Let |tag| be Label(|pot|, |cups|).", "Let |tag| be Label(|pot|, 𝔽(|cups|)).", "𝔽", "Half")]
    [InlineData("Let |sip| be Taste(|pot|).", "Let |sip| be Completion(Taste(|pot|)).", "Completion", "Doubt")]
    [InlineData("Let |sip| be Completion Record { [[Type]]: return, [[Value]]: |tea|, [[Target]]: empty }.",
        "Let |sip| be ReturnCompletion(|tea|).", "Return", "Throw")]
    [InlineData("Let |share| be the mathematical value of |tea| divided by 4.", "Let |share| be ℝ(|tea|) / 4.", "/", "+")]
    [InlineData("Let |rest| be |cups| mod 4.", "Let |rest| be the remainder after dividing |cups| by 4.", "4", "5")]
    [InlineData("If |cups| is at least 2, spill the pot.", "If |cups| ≥ 2, spill the pot.", "≥", ">")]
    [InlineData("If |cups| is at most 2, spill the pot.", "If |cups| ≤ 2, spill the pot.", "≤", "≥")]
    [InlineData("For each integer |n| starting with 0 such that |n| < |cups|, pour.",
        "For each integer |n| such that 0 ≤ |n| < |cups|, pour.", "0", "1")]
    [InlineData("Return true if the glaze of |pot| is cracked, and false otherwise.",
        "If the glaze of |pot| is cracked, then return true; otherwise return false.", "is", "is not")]
    [InlineData("Raise |heat| by |fuel| if |pot| is iron, and one otherwise.", "Raise |heat| by |fuel| if |pot| is iron; otherwise 1.",
        "1", "2")]
    [InlineData("If |pot| is full, brewing error, return failure.", "If |pot| is full, pot-too-small brewing error, return failure.",
        " failure", " null")]
    [InlineData("Let |top| be ? Fetch(|lid|).", "Set |lid| to ? Fetch(|lid|).", "?", "!")]
    [InlineData("If |pot| is neither full nor hot nor iron, spill it.", "If |pot| is not either full, hot, or iron, spill it.", "not ", "")]
    [InlineData("If Type(|pot|) is Object and |pot| has a lid, spill it.", "If |pot| is an Object that has a lid, spill it.",
        "lid", "crack")]
    [InlineData("Perform ? |kettle|.Pour(|pot|, true).", "Perform ? Pour(|kettle|, |pot|, true).", "true", "false")]
    [InlineData("Return Completion(|sip|).", "Return ? |sip|.", "?", "!")]
    [InlineData("Set the printed label of |tin| to the character \"0\".",
        "Set the printed label of |tin| to the code unit 0x0030 (DIGIT ZERO).", "30", "31")]
    [InlineData("Set |top| to one plus |cup|'s height.", "Set |top| to |cup|'s height + 1.", "+", "-")]
    [InlineData("Let |cup| be the first dry cup on |tray|, and null if there is no such cup.",
        "Let |cup| be the first dry cup on |tray|, if there is such a cup; otherwise null.", "null", "failure")]
    [InlineData("If the glaze of |pot| is cracked, then let |leaks| be true. Otherwise, let it be false.",
        "Let |leaks| be true if the glaze of |pot| is cracked; otherwise false.", " is ", " is not ")]
    [InlineData("If |tea| is one of \"red\", \"green\", \"white\", ring.", "If |tea| is one of \"red\", \"green\", or \"white\", ring.",
        "green", "black")]
    [InlineData("If |pot| is full or |cup| is wet or |tray| is bent, ring.", "If |pot| is full, |cup| is wet, or |tray| is bent, ring.",
        ", or", ", and")]
    [InlineData("If the |lid| is null or undefined, ring.", "If |lid| is undefined or null, ring.", "null", "empty")]
    [InlineData("If |tag| does not match the blend production, ring.", "If |tag| cannot be matched by the blend nonterminal, ring.",
        "cannot", "can")]
    [InlineData("If |tag| matches the blend production, ring.", "If |tag| can be matched by the blend nonterminal, ring.", "can", "cannot")]
    [InlineData("If |heat| is NaN, |heat| is +∞𝔽, or |heat| is -∞𝔽, then throw a BoilError.",
        "If |heat| is not finite, then throw a BoilError.", "Boil", "Spill")]
    [InlineData("If the depth of |tea| is 10 or less, ring.", "If the depth of |tea| ≤ 10, ring.", "≤", "<")]
    [InlineData("If |heat| is equal to or less than |limit|, ring.", "If |heat| is less than or equal to |limit|, ring.",
        "less", "greater")]
    [InlineData("Let |gap| be the single-element String \"-\".", "Let |gap| be \"-\".", "-", "+")]
    [InlineData("Let |size| be the number of code units in |tag|.", "Let |size| be the length of |tag|.", "length", "weight")]
    [InlineData("Let |cup| be the mug that is the only element of |tray|.", "Let |cup| be the sole element of |tray|.", "sole", "last")]
    [InlineData("If IsIntegralNumber(|cups|) is false, ring.", "If |cups| is not an integral Number, ring.", "not ", "")]
    [InlineData("If there is no spare lid, ring the bell.", "If the spare lid is null, ring the bell.", "is", "is not")]
    [InlineData("If there is a spare lid, ring the bell.", "If the spare lid is not null, ring the bell.", "not ", "")]
    [InlineData("Let |gap| be \"::\" if |pot| is iron, and U+003A (:) otherwise.",
        "Let |gap| be \"::\" if |pot| is iron; otherwise U+003A (:).", "is", "is not")]
    [InlineData("If |lid| is null, then throw a TypeError.", "If |lid| is null, then throw a TypeError indicating that the pot is open.",
        "Type", "Range")]
    [InlineData("If the value of the milk dictionary member of |order| is true, ring.", "If |order|[\"milk\"] is true, ring.",
        "milk", "lemon")]
    [InlineData("Set the pot's label to the value of |order|'s name member.", "Set the pot's label to |order|[\"name\"].", "name", "size")]
    [InlineData("Set the value of the entry in |ledger| with key |guest| to null.", "Set |ledger|[|guest|] to null.", "null", "true")]
    [InlineData("Count the cups on |tray|. Let that number be the |total|.", "Count the cups on |tray|. Let |total| be that number.",
        "cups", "jugs")]
    [InlineData("Set |isSweet| to true if |order| contains \"honey\".", "If |order| contains \"honey\", then set |isSweet| to true.",
        "true", "false")]
    [InlineData("If either of the following conditions are met:", "If any of the following are true:", "any", "all")]
    public void An_idiom_is_no_warning_and_hides_no_change(string old, string today, string word, string changed)
    {
        Assert.Empty(Warnings("1. " + today, "1. " + old.Replace("|", "")));
        Assert.Empty(Warnings("1. " + old, "1. " + today.Replace("|", "")));
        Assert.Single(Warnings("1. " + today.Replace(word, changed), "1. " + old.Replace("|", "")));
    }

    private static IEnumerable<string> Warnings(string steps, string comments) =>
        Fixing.Of(steps).Analyze(Tea.Class(Tea.Method("// " + comments.Replace("\n", "\n// ")))).Findings
            .Where(finding => finding.Rule.DefaultSeverity == Severity.Warning).Select(finding => finding.Message);
}
