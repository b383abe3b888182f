namespace WebSpec.Tool.Tests.Mapping;

public sealed class WptTests : IDisposable
{
    private const string Wash = SampleSpec.Url + "#wash";
    private const string Linking = $"<link rel=help href={Wash}>";

    private readonly LaundryRepository _repository = new();

    public WptTests() => _repository.WritePress();

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("a.html", Linking, true)]
    [InlineData("a.html", $"<LINK href='{Wash}' title=\"a > b\" REL='author Help'/>", true)]
    [InlineData("a.html", $"<link rel=help href=\"{SampleSpec.Url}#run-a-cycle\">", true)]
    [InlineData("a.svg", $"<svg><h:link rel=\"help\" href=\"{Wash}\"/></svg>", true)]
    [InlineData("a.html", $"<!--{Wash}-->", true)]
    [InlineData("a.html", $"<script>\n/* As specified ({Wash}). */\n</script>", true)]
    [InlineData("a.any.js", $"// META: spec={Wash}\ntest();", true)]
    [InlineData("a.any.js", $"fetch('{Wash}');", false)]
    [InlineData("a.html", $"<a href=\"{Wash}\">x</a><link rel=match href=\"{Wash}\">", false)]
    [InlineData("a.html", $"<link rel=help href=\"{Wash}er\">", false)]
    [InlineData("a.html", "<link rel=help href=\"https://other.example/#wash\">", false)]
    [InlineData("a-ref.html", Linking, false)]
    [InlineData("resources/a.html", Linking, false)]
    public void A_test_links_by_a_help_link_or_a_comment(string path, string text, bool isListed)
    {
        _repository.Folder.Write($"wpt/{path}", text);

        Assert.Equal(isListed ? [$"{path} UNKNOWN -"] : [], Listed("--wpt", "wpt"));
    }

    [Theory]
    [InlineData("[a.html]\n  expected: OK\n", "PASS -")]
    [InlineData("[a.html]\r\n  expected: TIMEOUT  # slow\r\n", "TIMEOUT -")]
    [InlineData("expected: CRASH\n", "CRASH -")]
    [InlineData("[a.html]\n  [one: x]\n    expected: FAIL\n\n  [two]\n    expected: NOTRUN\n", "FAIL 2 subtests not passing")]
    [InlineData("[a.html?1]\n  [one]\n    expected: FAIL\n[a.html?2]\n  expected: ERROR\n", "ERROR 1 subtest not passing")]
    [InlineData("[a.html]\n  expected: [OK, CRASH]\n", "PASS sometimes CRASH")]
    [InlineData("[a.html]\n  expected:\n    if os == \"a:b\": FAIL\n", "PASS FAIL in some configurations")]
    [InlineData("[a.html]\n  expected:\n    if debug: OK\n    [ERROR, OK]\n", "ERROR PASS in some configurations; sometimes PASS")]
    [InlineData("[a.html]\n  expected: FAIL\n  disabled: https://bugs.example/1\n", "DISABLED -")]
    [InlineData("[a.html]\n  disabled: @False\n  bug: FAIL\n", "PASS -")]
    public void The_status_comes_from_the_expectation_file(string ini, string expected)
    {
        _repository.Folder.Write("wpt/a.html", Linking);
        _repository.Folder.Write("wpt/a.html.ini", ini);

        Assert.Equal([$"a.html {expected}"], Listed("--wpt", "wpt"));
    }

    [Theory]
    [InlineData("wpt/tests", "--wpt", "wpt/tests")]
    [InlineData("wpt/meta", "--wpt", "wpt/tests")]
    [InlineData("wpt/meta", "--wpt", "wpt")]
    [InlineData("wpt/meta", "--wpt", "wpt/tests/x")]
    [InlineData("results", "--wpt", "wpt/tests", "--wpt-metadata", "results")]
    public void Expectations_are_beside_the_tests_or_in_a_tree_of_their_own(string tree, params string[] options)
    {
        Array.ForEach(["a", "b", "off/c"], name => _repository.Folder.Write($"wpt/tests/x/{name}.html", Linking));
        _repository.Folder.Write($"{tree}/x/a.html.ini", "[a.html]\n  expected: FAIL\n");
        _repository.Folder.Write($"{tree}/x/off/__dir__.ini", "disabled: true\n");

        Assert.Equal(["a.html FAIL -", "b.html PASS -", "c.html DISABLED -"], Listed(options).Select(row => row.Split('/')[^1]));
    }

    private string[] Listed(params string[] options) =>
        _repository.Json(["map", Wash, "src", .. options]).Rows("wpt", "path", "status", "detail");
}
