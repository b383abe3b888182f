namespace WebSpec.Tool.Tests.Lookup;

public sealed class LinkCommandTests : IDisposable
{
    private readonly LaundryRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Outgoing_links_cross_specs_and_follow_old_ids()
    {
        var json = _repository.Json("refs", "IRONING#iron", "--direction", "outgoing");

        Assert.Equal(["LAUNDRY rinse", "LAUNDRY wash", "LAUNDRY garment", "IRONING fold"], json.Rows("outgoing", "spec", "anchor"));
        Assert.Equal("[https://elsewhere.example/#starch] -", json.Row("otherLinks", "incoming"));
    }

    [Fact]
    public void Incoming_links_come_from_the_own_spec_first_and_through_old_ids()
    {
        var json = _repository.Json("refs", "LAUNDRY#wash", "--direction", "incoming");

        Assert.Equal(["LAUNDRY dom-washer-start", "IRONING iron"], json.Rows("incoming", "spec", "anchor"));
        Assert.Equal("-", json.Row("outgoing"));
    }

    [Fact]
    public void Both_directions_are_shown_unless_one_is_asked_for()
    {
        var lines = _repository.Run("refs", "IRONING#iron", "--limit", "1").Lines;

        Assert.Contains("Links to (4)", lines);
        Assert.Contains("These are 1 of 4 anchors. A higher limit shows more.", lines);
        Assert.Equal(["Linked from (1)", "  IRONING#fold  fold  (mention)"], lines[^2..]);
    }

    [Fact]
    public void Mermaid_draws_a_cycle_once_and_escapes_labels() => Assert.Equal(
        [
            "graph LR",
            """  n0["iron #34;flat#34; #60;now#62;<br>IRONING#35;iron"]""",
            """  n1["fold<br>IRONING#35;fold"]""",
            "  n0 --> n1",
            "  n1 --> n0",
            "  style n0 stroke-width:3px",
        ],
        _repository.Run("graph", "IRONING#iron", "--same-spec-only", "--max-depth", "9").Lines);

    [Fact]
    public void Dot_escapes_labels()
    {
        var lines = _repository.Run("graph", "IRONING#fold", "--max-depth", "1", "--format", "dot").Lines;

        Assert.Contains("""  n1 [label="iron \"flat\" <now>\nIRONING#iron", URL="https://ironing.example/#iron"];""", lines);
        Assert.Equal(["  n0 -> n1;", "}"], lines[^2..]);
    }

    [Theory]
    [InlineData("fold iron", "--max-depth", "1")]
    [InlineData("fold iron rinse wash garment")]
    [InlineData("fold iron rinse wash", "--algorithms-only")]
    [InlineData("fold iron", "--exclude", "laundry")]
    [InlineData("fold", "--exclude", "#iron")]
    [InlineData("fold iron garment", "--exclude", "r?nse", "--exclude", "LAUNDRY#w*")]
    [InlineData("fold iron wash", "--include", "IRONING", "--include", "wash")]
    [InlineData("fold iron rinse", "--include", "*i*n*", "--exclude", "garment", "--exclude", "wash")]
    public void A_graph_keeps_to_its_bounds(string expected, params string[] options) =>
        Assert.Equal(expected.Split(' '), _repository.Json(["graph", "IRONING#fold", .. options]).Rows("nodes", "anchor"));

    [Fact]
    public void Incoming_edges_point_at_the_anchor() => Assert.Equal(
        ["LAUNDRY#dom-washer-start LAUNDRY#wash", "IRONING#iron LAUNDRY#wash"],
        _repository.Json("graph", "LAUNDRY#wash", "--direction", "incoming", "--max-depth", "1").Rows("edges", "from", "to"));

    [Fact]
    public void A_graph_that_is_cut_says_so()
    {
        var result = _repository.Run("graph", "IRONING#fold", "--max-nodes", "3", "--format", "json");

        Assert.Equal((0, "True", 3), (result.Status, result.Json.Row("truncated"), result.Json.Rows("nodes").Length));
        Assert.Contains("stops at 3 anchors", result.Error);
    }
}
