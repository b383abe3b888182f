using static WebSpec.Tool.Tests.LaundryRepository;

namespace WebSpec.Tool.Tests.Mapping;

public sealed class MapCommandTests : IDisposable
{
    private readonly LaundryRepository _repository = new();

    public MapCommandTests() => _repository.WritePress();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_map_has_code_tests_gaps_and_calls_across_specs()
    {
        _repository.WriteMember("src/Tub.cs", "Rinse", Rinse, "1. Drain the soapy water from machine.");
        _repository.WriteMember("src/Shelf.cs", "Fold", "https://ironing.example/#fold", "1. TODO: Lay the sleeves across the back.");
        _repository.WriteMember("tests/Shirts.cs", "Are_flat", Iron, "2. Wash shirt.");
        _repository.WriteMember("tests/Socks.cs", "Are_clean", SampleSpec.Url + "#wash");

        Assert.Equal(
            [
                "Implemented by",
                "  src/Press.cs:3  Press.Iron  3 step comments",
                "Tests",
                "  tests/Shirts.cs:3  Shirts.Are_flat  1 step comment",
                "Steps with no code",
                "1 of 4 steps done (25%), 1 TODO, 1 drifted, 1 missing.",
                "  2. TODO: Wash shirt.",
                "  3. If shirt has a <img src=x onerror=alert(1)> label, then fold it.",
                "Calls (1 of 3 implemented)",
                "  implemented  LAUNDRY#rinse  src/Tub.cs:3, 1/5 steps",
                "  not cited    LAUNDRY#wash",
                "  only TODO    IRONING#fold  src/Shelf.cs:3, 0/2 steps",
            ],
            _repository.Run("map", "IRONING#iron", "src", "tests").Lines[2..]);

        var json = _repository.Json("map", Iron);
        Assert.Equal(["2 todo", "3 missing"], json.First("algorithms").Rows("stepsWithoutCode", "number", "state"));
        Assert.Equal(["rinse True", "wash False", "fold False"], json.Rows("calls", "anchor", "implemented"));
        Assert.Equal("-", json.Row("wpt"));
    }

    [Fact]
    public void A_section_takes_in_its_algorithms_which_are_then_no_calls()
    {
        var json = _repository.Json("map", "IRONING#pressing");

        Assert.Equal(["Press.Iron"], json.Rows("members", "member"));
        Assert.Equal(["iron 1", "fold 0"], json.Rows("algorithms", "anchor", "done"));
        Assert.Equal(["rinse", "wash"], json.Rows("calls", "anchor"));
    }

    [Theory]
    [InlineData("https://laundry.example/#load", "LAUNDRY#load")]
    [InlineData("https://laundry.example/#loading", "LAUNDRY#load")]
    [InlineData("https://laundry.example/#run-a-cycle", "LAUNDRY#wash")]
    [InlineData("https://laundry.example/#garment", "LAUNDRY#garment")]
    [InlineData("https://ironing.example/#misting", "IRONING#steaming")]
    public void Any_id_of_a_section_cites_it(string cited, string asked)
    {
        _repository.WriteMember("src/Tub.cs", "Run", cited);

        Assert.Equal(["Tub.Run False"], _repository.Json("map", asked).Rows("members", "member", "mention"));
    }

    [Fact]
    public void An_attribute_is_no_call()
    {
        var path = _repository.Folder[".webspec/IRONING.webspec"];
        var links = $"link {SampleSpec.Url}#dom-washer-busy\n  link {SampleSpec.Url}#dom-washer-start";
        File.WriteAllText(path, File.ReadAllText(path).Replace("link #iron", links));

        Assert.Equal(["dom-washer-start"], _repository.Json("map", "IRONING#fold").Rows("calls", "anchor"));
    }

    [Fact]
    public void A_mention_in_passing_implements_nothing()
    {
        _repository.Folder.Write("src/Tap.cs", $"class Tap {{ void Open() {{\n Run();\n // This is slow, see also {Rinse}\n Run(); }} }}");

        Assert.Equal(["Tap.Open True"], _repository.Json("map", Rinse).Rows("members", "member", "mention"));
        Assert.Equal("False", _repository.Json("map", Iron).First("calls").Row("implemented"));
    }

    [Theory]
    [InlineData("App.Tests/A.cs", "class A {\n// URL\nvoid B() { } }", true)]
    [InlineData("src/TubTests.cs", "class A {\n// URL\nvoid B() { } }", true)]
    [InlineData("src/A.cs", "class A {\n// URL\n[Fact]\nvoid B() { } }", true)]
    [InlineData("src/tub.rs", "// URL\n#[test]\nfn rinses() { }", true)]
    [InlineData("src/tub_test.go", "// URL\nfunc Rinses() { }", true)]
    [InlineData("src/tub.spec.ts", "// URL\nfunction rinses() { }", true)]
    [InlineData("src/test_tub.py", "# URL\ndef rinses():\n    pass", true)]
    [InlineData("latest/Contest.cs", "class A {\n// URL\n[Obsolete]\nvoid Test() { } }", false)]
    public void Tests_are_told_by_folder_name_or_attribute(string path, string text, bool isTest)
    {
        _repository.Folder.Write(path, text.Replace("URL", Rinse));

        var json = _repository.Json("map", Rinse);

        Assert.Equal([path], json.Rows(isTest ? "tests" : "members", "path"));
        Assert.Empty(json.Rows(isTest ? "members" : "tests"));
    }

    [Fact]
    public void A_project_elsewhere_has_its_own_specs_and_may_lie_in_a_folder_named_tests()
    {
        using var elsewhere = new TemporaryFolder();
        _repository.WriteMember("tests/project/Board.cs", "Iron", Iron);

        var result = new ToolRunner(elsewhere.Path).Run("map", "IRONING#iron", _repository.Folder["tests/project"], "--format", "json");

        Assert.Equal(["Board.Iron"], result.Json.Rows("members", "member"));
    }

    [Theory]
    [InlineData("nowhere", "There is no file or folder")]
    [InlineData("--wpt nowhere", "--wpt 'nowhere' is not a folder.")]
    [InlineData("--wpt-metadata src", "--wpt-metadata needs --wpt DIR.")]
    public void Bad_input_is_status_2(string line, string cause)
    {
        var result = _repository.Run(["map", Iron, .. line.Split(' ')]);

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(cause, result.Error);
    }
}
