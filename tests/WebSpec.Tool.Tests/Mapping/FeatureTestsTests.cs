namespace WebSpec.Tool.Tests.Mapping;

/// <summary>Only real anchors have features. The suites are made up.</summary>
public sealed class FeatureTestsTests : IDisposable
{
    private const string CanParse = "URL#dom-url-canparse";

    private readonly LaundryRepository _repository = new();

    public FeatureTestsTests()
    {
        _repository.WritePress();
        _repository.Folder.Write("wpt/resources/testharness.js", "");
        Array.ForEach(["a1.any.js", "a2.any.js", "b.any.js", "helper.js", "deep/a3.any.js"], name => Write(name, ""));
    }

    public void Dispose() => _repository.Dispose();

    [RealSpecsTheory]
    [InlineData("features:\n- {name: url-canparse, files: '**'}", "a1 a2 b deep/a3")]
    [InlineData("features:\n- {name: url-canparse, files: ['*', '!a*', 'a[2-9]*']}", "a2 b")]
    [InlineData("features:\n- {name: other, files: ['*']}\n- {name: url-canparse, files: [b.*]}", "b")]
    [InlineData("rules:\n- a1*: []\n- a2*: [other]\n- '*': [other, url-canparse]", "b")]
    [InlineData("rules:\n- a*: [other]\n- '**': {ids: [url-canparse]}", "b deep/a3")]
    [InlineData("# Nothing yet.", "")]
    public void Either_form_gives_a_feature_its_tests(string yaml, string expected)
    {
        Write("WEB_FEATURES.yml", yaml);

        Assert.Equal(expected.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"url/{name}.any.js"), Listed("wpt"));
    }

    [RealSpecsFact]
    public void A_folder_inherits_unless_it_has_a_file_of_its_own()
    {
        Write("WEB_FEATURES.yml", "rules:\n- '**': [url-canparse]");
        Assert.Equal(["a3.any.js"], Listed("wpt/url/deep"));

        Write("deep/WEB_FEATURES.yml", "rules:\n- z*: [other]");
        Assert.Empty(Listed("wpt/url/deep"));
    }

    [RealSpecsFact]
    public void Linking_tests_come_first_and_then_those_in_the_specs_own_folders()
    {
        Write("WEB_FEATURES.yml", "rules:\n- b*: [url-canparse]");
        Write("../else/WEB_FEATURES.yml", "rules:\n- c*: [url-canparse]");
        Write("../else/c.any.js", "");
        Write("z.any.js", "// https://url.spec.whatwg.org/#dom-url-canparse");

        Assert.Equal(
            ["url/z.any.js anchor []", "url/b.any.js feature [url-canparse]", "else/c.any.js feature [url-canparse]"],
            _repository.Json("map", CanParse, "src", "--wpt", "wpt").Rows("wpt", "path", "via", "features"));
    }

    [RealSpecsTheory]
    [InlineData("rules:\n- a: [x]\n- b: {id: x}", "(3) was left out: Expected 'ids'.")]
    [InlineData("features:\n- files: '**'", "(2) was left out: Expected 'name'.")]
    [InlineData("- a", "(1) was left out: Expected a map")]
    [InlineData("rules:\n- *: [x]", "(2) was left out")]
    [InlineData("rules: [{a: [", "was left out")]
    [InlineData("DEEP", "nested more than 64 deep")]
    public void A_broken_file_is_named_and_the_others_still_count(string yaml, string complaint)
    {
        Write("WEB_FEATURES.yml", yaml.Replace("DEEP", string.Concat(Enumerable.Repeat("- ", 20_000))));
        Write("deep/WEB_FEATURES.yml", "rules:\n- '*': [url-canparse]");

        var result = _repository.Run("map", CanParse, "src", "--wpt", "wpt");

        Assert.Equal(2, result.Status);
        Assert.Contains("WEB_FEATURES.yml(", result.Error);
        Assert.Contains(complaint, result.Error);
        Assert.Contains("  UNKNOWN  url/deep/a3.any.js", result.Lines);
    }

    [RealSpecsFact]
    public void Test262_files_its_tests_by_paths_from_the_root_and_by_tags()
    {
        _repository.Folder.Write("t/WEB_FEATURES.yml", """
            features:
              - name: array-at
                files: [test/a, "test/*/c*", "!test/a/off"]
                tags: [wanted, "!barred"]
            """);
        Array.ForEach(["a/x/1.js", "a/off/2.js", "ab/3.js", "b/x/c4.js"], path => WriteTagged(path, "[wanted]"));
        WriteTagged("a/5.js", "\n  - wanted\n  - barred");
        WriteTagged("a/6.js", "[]");

        var json = _repository.Json("map", "ECMA-262#sec-array.prototype.at", "src", "--test262", "t");

        Assert.Equal(["test/a/x/1.js feature", "test/b/x/c4.js feature"], json.Rows("test262", "path", "via"));

        void WriteTagged(string path, string tags) => _repository.Folder.Write($"t/test/{path}", $"/*---\nfeatures: {tags}\n---*/");
    }

    private void Write(string path, string text) => _repository.Folder.Write($"wpt/url/{path}", text);

    private string[] Listed(string folder) => _repository.Json("map", CanParse, "src", "--wpt", folder).Rows("wpt", "path");
}
