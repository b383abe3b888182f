using WebSpec.Core.Coverage;
using WebSpec.Core.Snapshots;

namespace WebSpec.Tool.Tests.Coverage;

public sealed class UncitedCodeTests : IDisposable
{
    private const string Cups = """
        ##sec-cup.prototype.fill Cup.prototype.fill ( tea )
        1. Pour.
        ##sec-cup.of Cup.of ( tea )
        1. Pour.
        ##sec-%eggcup%.prototype.fill %EggCup%.prototype.fill ( egg )
        1. Drop.
        ##sec-get-cup.prototype.size get Cup.prototype.size
        1. Measure.
        ##sec-cup.prototype-%symbol.iterator% Cup.prototype [ %Symbol.iterator% ] ( )
        1. Sip.
        ##sec-cup.prototype.totea Cup.prototype.toTea ( )
        1. Look.
        ##sec-totea ToTea ( value )
        1. Steep.
        ##sec-stir Stir ( cup )
        1. Turn.
        #concept-saucer-wipe wipe
        1. Rub.
        ##sec-pot-haslid HasLid ( )
        1. Look.
        ##sec-urn-haslid HasLid ( )
        1. Climb.
        """;

    private readonly LaundryRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("CupPrototype", "Fill", "sec-cup.prototype.fill")]
    [InlineData("JsCup", "size", "sec-get-cup.prototype.size")]
    [InlineData("CupConstructor", "Of", "sec-cup.of")]
    [InlineData("CupPrototype", "Iterator", "sec-cup.prototype-%symbol.iterator%")]
    [InlineData("BuiltinEggCupPrototype", "fill", "sec-%eggcup%.prototype.fill")]
    [InlineData("Conversions", "to_tea", "sec-totea")]
    [InlineData("CupPrototype", "ToTea", "sec-cup.prototype.totea")]
    [InlineData("Saucer", "WipeAsync", "concept-saucer-wipe")]
    [InlineData("Urn", "HasLid", "sec-urn-haslid")]
    [InlineData("CupConstructor", "Fill", "")]
    [InlineData("Hiccup", "Fill", "")]
    [InlineData("Cup", "Refill", "")]
    [InlineData("Spoon", "Stir", "")]
    [InlineData("Box", "HasLid", "")]
    public void The_type_must_agree_unless_the_name_is_the_only_such(string type, string name, string id) => Assert.Equal(
        id,
        string.Join(' ', new SpecNamesakes(MadeUpSpec.Parse("CUPS", "https://cups.example/", Cups))
            .Of(new(type, name) { Parameters = 1 }).Select(fit => fit.Anchor.Id)));

    [Theory]
    [InlineData("Mug", 1)]
    [InlineData("\"mug\"", 0)]
    public void A_constructor_is_named_after_an_interface_and_never_after_a_value_of_an_enum(string title, int count)
    {
        var spec = new Spec(new SpecInfo("CUPS", "https://cups.example/"), [new Anchor("mug", AnchorKind.Idl) { Title = title }]);

        Assert.Equal(count, new SpecNamesakes(spec).Of(new("JsMug", "JsMug")).Count());
    }

    [Theory]
    [InlineData("Washer.cs", "class Washer\n{\n    void Start() { }\n}\n", "3 Washer.Start")]
    [InlineData("washer.rs", "impl Washer {\n    pub fn start(&self) {}\n}\n", "2 Washer.start")]
    [InlineData("washer.cpp", "void Washer::start()\n{\n}\n", "1 Washer.start")]
    [InlineData("washer.py", "class Washer:\n    def start(self):\n        pass\n", "2 Washer.start")]
    [InlineData("Washer.cs", "abstract class Washer { public abstract void Start(); }", "")]
    [InlineData("Washer.cs", "class Washer { [Fact] void Start() { } }", "")]
    [InlineData("tests/Washer.cs", "class Washer { void Start() { } }", "")]
    [InlineData("Washer.g.cs", "class Washer { void Start() { } }", "")]
    [InlineData("Washer.cs", $"class Washer {{\n// {LaundryRepository.Iron}\nvoid Start() {{ }} }}", "")]
    public void Map_finds_an_uncited_member_in_each_language(string path, string code, string found)
    {
        _repository.Folder.Write(path, code);

        Assert.Equal(found, string.Concat(_repository.Json("map", "LAUNDRY#dom-washer-start").Rows("probableMembers", "line", "member")));
    }

    [RealSpecsFact]
    public void Uncited_code_is_probably_there_and_the_rest_is_only_not_cited()
    {
        _repository.Folder.Write("ArrayPrototype.cs", "class ArrayPrototype { void At() { } void ToObject(int depth) { } }");
        _repository.Folder.Write("Text.cs", "class Text { public override string ToString() => \"\"; }");
        _repository.Folder.Write("Values.cs", """
            class Values
            {
                // https://tc39.es/ecma262/#sec-tointegerorinfinity
                void Whole() { }

                void ToObject(int realm, int value) { }
            }
            """);
        var tool = new RealTool(_repository.Folder.Path);

        var calls = tool.Run("map", "ECMA-262#sec-array.prototype.at").Lines;
        var features = tool.Run("coverage", "--by", "feature").Lines;

        Assert.Contains("  probably here, not cited  ECMA-262#sec-toobject  Values.cs:6  Values.ToObject", calls);
        Assert.Contains("  not cited                 ECMA-262#sec-tostring", calls);
        Assert.Matches(
            @"0/2 +1, as ArrayPrototype\.At ", Assert.Single(features, line => line.StartsWith("array-at ", StringComparison.Ordinal)));
        Assert.True(Array.FindIndex(features, IsOf("array-findlast")) < Array.FindIndex(features, IsOf("array-at")));
        Assert.True(Array.FindIndex(features, IsOf("array-at")) < Array.FindIndex(features, IsOf("hashbang-comments")));

        static Predicate<string> IsOf(string feature) => line => line.StartsWith(feature + " ", StringComparison.Ordinal);
    }

    [Fact]
    public void The_pages_headline_is_the_share_of_steps_with_a_comment()
    {
        _repository.WritePress();
        _repository.Run("coverage", "--html", "page.html");

        Assert.Contains("<h1>Share of steps with a comment: 25%</h1>", File.ReadAllText(_repository.Folder["page.html"]));
    }
}
