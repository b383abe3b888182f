using WebSpec.Tool.Tests.Calls;

namespace WebSpec.Tool.Tests.Lsp;

public sealed class NavigationTests : IClassFixture<BakeryRepository>, IDisposable
{
    private const string Oven = $$"""
        class Oven
        {
            // {{BakeryRepository.Url}}#bake
            void Bake()
            {
                // 1. Assert: nobody is to knead anything now.
                // 5. Rest loaves.
                // 6. Rest
                //    oven.
                Work();
            }
        }
        """;

    private const string Dough = $$"""
        // {{BakeryRepository.Url}}#prove
        fn prove() {
            // 1. Knead loaf.
            // 2. Sift flour over loaf.
            // 3. Knead loaf.
        }

        // {{BakeryRepository.Url}}#rest-dough
        fn sit() {}
        """;

    private readonly Editor _editor = new();

    public NavigationTests(BakeryRepository bakery)
    {
        _editor.Repository.Write(".webspec/BAKERY.webspec", File.ReadAllText(bakery.Folder[".webspec/BAKERY.webspec"]));
        _editor.Repository.Write("dough.rs", Dough);
        _editor.Repository.Write("tests/dough.rs", Dough.Replace("Knead", "Pat"));
    }

    public void Dispose() => _editor.Dispose();

    [Fact]
    public void An_operation_in_a_step_comment_leads_to_the_member_that_cites_it_or_has_its_name()
    {
        _editor.Repository.Write("Cooling.cs", "class Cooling\n{\n    [Obsolete] static void RestAnOven(int oven) { }\n}\n");
        var buffer = _editor.Open(Oven, "Oven.cs");

        Assert.True((bool)_editor.Capabilities["definitionProvider"]!);
        Assert.Equal(["dough.rs 8:3"], Places(buffer, "definition", "Rest loaves"));
        Assert.Equal(["Cooling.cs 2:27"], Places(buffer, "definition", "Rest\n"));
        Assert.Empty(Places(buffer, "definition", "knead"));
        Assert.Null(buffer.Ask("definition", buffer.StartOf("nobody")));
        Assert.Null(buffer.Ask("definition", buffer.StartOf("Work")));
    }

    [Fact]
    public void A_urls_references_have_the_steps_that_call_it_and_none_that_only_mentions_it()
    {
        File.Delete(_editor.Repository.Folder["tests/dough.rs"]);
        _editor.Repository.Write("Oven.cs", Oven);
        var buffer = _editor.Open($"See {BakeryRepository.Url}#knead", "notes.md");

        Assert.Equal(["dough.rs 2:7", "dough.rs 4:7", "notes.md 0:4"], Places(buffer, "references", "#knead"));
    }

    private static IEnumerable<string> Places(Buffer buffer, string feature, string at) =>
        buffer.Ask(feature, buffer.StartOf(at))!.AsArray()
        .Select(found =>
            $"{$"{found!["uri"]}".Split('/')[^1]} {found["range"]!["start"]!["line"]}:{found["range"]!["start"]!["character"]}");
}
