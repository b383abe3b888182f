namespace WebSpec.Tool.Tests.Lookup;

public sealed class ListingCommandTests : IDisposable
{
    private readonly LaundryRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("machine-drum machine-state", "MACHINE-*", "--spec", "LAUNDRY")]
    [InlineData("machine-drum machine-state", "LAUNDRY#machine-*")]
    [InlineData("machine-drum", "machine-*", "--spec", "LAUNDRY", "--limit", "1")]
    [InlineData("borrowed-rinse", "borrowed-r?nse")]
    [InlineData("rinse ref-for-rinse", "*rinse", "--spec", "LAUNDRY", "--all")]
    public void Anchors_fit_a_glob(string expected, params string[] args) =>
        Assert.Equal(expected.Split(' '), _repository.Json(["anchors", .. args]).Rows("anchors", "anchor"));

    [Fact]
    public void List_indents_sections_to_a_depth()
    {
        Assert.Contains("    2.1 Loading  LAUNDRY#loading", _repository.Run("list", SampleSpec.Url).Lines);
        Assert.Equal(
            ["abstract 1", "model 1", "cycles 1", "api 1"],
            _repository.Json("list", "laundry", "--max-depth", "1").Rows("sections", "anchor", "depth"));
    }

    [Theory]
    [InlineData("Washer.start")]
    [InlineData("washer.start()")]
    [InlineData("Washer.prototype.start")]
    [InlineData("start")]
    [InlineData("LAUNDRY#dom-washer-start")]
    public void Idl_finds_a_member_once_by_any_of_its_names(string name) => Assert.Equal(
        ["dom-washer-start undefined start(sequence<object> basket, double temperature);"],
        _repository.Json("idl", name, "--spec", "LAUNDRY").Rows("definitions", "anchor", "idl"));

    [Fact]
    public void Idl_shows_a_whole_interface() => Assert.Contains(
        "```webidl\n[Exposed=Window]\ninterface Washer {\n  readonly attribute boolean busy;",
        _repository.Run("idl", "Washer", "--format", "markdown").Output);

    [RealSpecsTheory]
    [InlineData("Window.open", "HTML dom-open")]
    [InlineData("Element.append", "DOM dom-parentnode-append")]
    [InlineData("HTMLDivElement.click", "HTML dom-click")]
    public void Members_are_found_in_mixins_and_parents(string name, string expected)
    {
        Assert.Equal([expected], _repository.Json("idl", name).Rows("definitions", "spec", "anchor"));
        Assert.Equal(expected, _repository.Json("refs", name).Row("spec", "anchor"));
    }

    [Theory]
    [InlineData("anchors drum --spec LAUNDRY", "No anchor fits 'drum'. Did you mean *drum*")]
    [InlineData("anchors * --spec LANDRY", "Did you mean LAUNDRY?")]
    [InlineData("list LANDRY", "Did you mean LAUNDRY?")]
    [InlineData("idl Washer.strat", "Did you mean Washer.start")]
    [InlineData("idl LAUNDRY#wash", "has no WebIDL")]
    [InlineData("refs LAUNDRY", "is a whole spec")]
    public void A_miss_is_status_1(string line, string message)
    {
        var result = _repository.Run(line.Split(' '));

        Assert.Equal((1, ""), (result.Status, result.Output));
        Assert.Contains(message, result.Error);
    }
}
