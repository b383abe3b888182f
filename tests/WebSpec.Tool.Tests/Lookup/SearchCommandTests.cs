namespace WebSpec.Tool.Tests.Lookup;

public sealed class SearchCommandTests : IDisposable
{
    private readonly LaundryRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("drum", "machine-drum")]
    [InlineData("Garments", "garment")]
    [InlineData("how to rinse", "rinse")]
    [InlineData("washer.start", "dom-washer-start")]
    [InlineData("pockets coins", "wash")]
    public void The_definition_comes_first(string text, string anchor) =>
        Assert.Equal(anchor, _repository.Json("search", text, "--spec", "laundry").First("results").Row("anchor"));

    [Fact]
    public void A_term_that_a_spec_only_borrows_comes_after_the_texts_that_use_it()
    {
        var results = _repository.Json("search", "rinse").Rows("results", "spec", "anchor");

        Assert.Equal("LAUNDRY rinse", results[0]);
        Assert.InRange(Array.IndexOf(results, "IRONING iron"), 1, Array.IndexOf(results, "IRONING borrowed-rinse"));
    }

    [Fact]
    public void A_result_shows_the_passage_with_the_words_in_bold() => Assert.Contains(
        "Check the **pockets** of garment for **coins**.",
        _repository.Run("search", "pockets", "coins", "--spec", "LAUNDRY", "--format", "markdown").Output);

    [Fact]
    public void A_limit_says_what_it_cut_off()
    {
        var all = _repository.Json("search", "machine", "--spec", "LAUNDRY", "--limit", "99").Rows("results", "anchor");

        Assert.Equal(all[..2], _repository.Json("search", "machine", "--spec", "LAUNDRY", "--limit", "2").Rows("results", "anchor"));
        Assert.Contains($"2 of {all.Length} results", _repository.Run("search", "machine", "--spec", "LAUNDRY", "--limit", "2").Output);
    }

    [Theory]
    [InlineData("garmnet", "LAUNDRY", "Did you mean garment?")]
    [InlineData("creases", "LAUNDRY", "Nothing has all the words of 'creases'.")]
    [InlineData("?!", "LAUNDRY", "There is no word to search for.")]
    [InlineData("drum", "LANDRY", "Did you mean LAUNDRY?")]
    public void A_miss_is_status_1(string text, string spec, string message)
    {
        var result = _repository.Run("search", text, "--spec", spec);

        Assert.Equal((1, ""), (result.Status, result.Output));
        Assert.Contains(message, result.Error);
    }

    [RealSpecsTheory]
    [InlineData("DOM concept-tree-order", "tree order", "--spec", "DOM")]
    [InlineData("URL concept-host-parser", "host parser")]
    [InlineData("FETCH concept-fetch", "fetch")]
    [InlineData("ECMA-262 sec-tostring", "ToString")]
    [InlineData("DOM dom-parentnode-queryselector", "querySelector")]
    [InlineData("HTML concept-origin-opaque", "what is an opaque origin")]
    public void Real_definitions_come_first(string expected, params string[] query) =>
        Assert.Equal(expected, _repository.Json(["search", .. query]).First("results").Row("spec", "anchor"));
}
