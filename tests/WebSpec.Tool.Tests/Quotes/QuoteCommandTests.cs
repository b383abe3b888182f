using System.Text;
using WebSpec.Analyzers.Snapshots;
using WebSpec.Core.Quoting;
using WebSpec.Core.Records;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;
using WebSpec.Tool.Snapshots;
using WebSpec.Tool.Tests.Lsp;
using static WebSpec.Testing.MadeUpRfcs;

namespace WebSpec.Tool.Tests.Quotes;

public sealed class QuoteCommandTests : IDisposable
{
    private readonly OrderRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Check_counts_the_quotes_of_every_language_and_explain_gives_the_evidence()
    {
        var json = _repository.Tool.Run("check", "--format", "json").Json;
        var explained = _repository.Tool.Run("explain", "src/spill.js:3", "--format", "json").Json;

        Assert.Equal(["SPEC019 src/spill.js 3 supported"], json.Rows("findings", "rule", "path", "line", "confidence"));
        Assert.Equal("7 0", json.GetProperty("quotes").Row("checked", "unchecked"));
        Assert.Equal($"changed supported {Url}#section-4", explained.Row("verdict", "confidence", "url"));
        Assert.Contains("The spec says 'SHOULD' where the comment says 'MAY'.", explained.Row("evidence"));
    }

    [Fact]
    public void The_hover_shows_the_sentence_and_the_words_that_differ()
    {
        using var editor = new Editor();
        var buffer =
            editor.Open($"// {SampleSpec.Url}#model\n// A garment has a weight in grams, a colour, or a highest temperature.\nclass G;");

        var markdown = buffer.Hover("grams");

        Assert.Contains("A garment has a weight in grams, a colour, and a highest temperature.", markdown);
        Assert.Contains("The spec says **and** where the comment says **or**", markdown);
    }

    [Theory]
    [InlineData("SHOULD warm", "MUST warm", $"the requirement '{Milk}' now reads 'The server MUST warm")]
    [InlineData($" {Milk}", "", $"the requirement '{Milk}' was removed")]
    [InlineData(Milk, $"{Milk} A cup MUST have a saucer.", "the requirement 'A cup MUST have a saucer.' was added")]
    [InlineData("are served in", "are not served in", $"the quoted sentence '{Plain}' now reads")]
    [InlineData($"{Plain} ", "", $"the quoted sentence '{Plain}' was removed")]
    [InlineData("(Section 4)", "(Section 7)", null)]
    [InlineData(Milk, $"{Milk} Most guests like the milk to be warm.", null)]
    public void With_a_record_a_changed_requirement_or_quoted_sentence_is_a_warning(string old, string now, string? says)
    {
        Assert.Equal(0, _repository.Tool.Run("review", "src/Order.cs", "--accept").Status);
        _repository.Publish(Outline.Replace(old, now));

        Assert.Equal(says is null ? [] : [true], Changes().Select(message => message.Contains(says ?? "", StringComparison.Ordinal)));
        _repository.Tool.Run("review", "src/Order.cs", "--accept");
        Assert.Empty(Changes());

        IEnumerable<string> Changes() => _repository.Tool.Run("check", "src/Order.cs", "--format", "json").Json
            .Rows("findings", "rule", "message").Where(row => row.StartsWith("SPEC013", StringComparison.Ordinal));
    }

    [RealSpecsTheory]
    [InlineData("RFC6749")]
    [InlineData("URL")]
    public void The_analyzers_stored_prose_is_what_a_full_snapshot_gives(string name)
    {
        var (lean, full) = (BundledSpecs.Library.Find(name)!.Spec, ToolSpecs.Bundled.Find(name)!.Spec);

        Assert.NotEmpty(lean.Text.SectionIds);
        Assert.All(full.Text.SectionIds, id => Assert.Equal(full.Text.Of(id), lean.Text.Of(id)));
    }

    [RealSpecsTheory]
    [InlineData("FETCH")]
    [InlineData("STREAMS")]
    [InlineData("WEBCRYPTO")]
    [InlineData("MEDIACAPTURE-STREAMS")]
    [InlineData("RFC9113")]
    public void No_sentence_of_an_unchanged_spec_has_changed_since_its_review(string name)
    {
        var (lean, full) = (BundledSpecs.Library.Find(name)!.Spec, ToolSpecs.Bundled.Find(name)!.Spec);
        var reviewed = full.Anchors.Where(anchor => anchor.Prose.Length > 0).Select(anchor => ReviewOf(full, anchor.Id)).ToList();

        Assert.NotEmpty(reviewed);
        Assert.Empty(
            from section in reviewed
            from spec in new[] { lean, full }
            from change in SentenceChanges.Compare(section, spec, spec.FindAnchor(section.Anchor.Id)!)
            select $"{section.Anchor.Id}: {change.Before?.Text} > {change.After?.Text}");
    }

    [Theory]
    [InlineData("SHOULD warm", "MUST warm", Milk)]
    [InlineData("are served in", "are not served in", Plain)]
    [InlineData($"{Plain} ", "", Plain)]
    [InlineData(Milk, $"{Milk} A cup MUST have a saucer.", null)]
    public void The_bundled_prose_shows_a_change_too(string old, string now, string? before)
    {
        var today = Parse(9999, Outline.Replace(old, now));
        var lean = new Spec(today.Info, [.. today.Anchors.Select(anchor => anchor with { Prose = "" })])
        {
            ReadText = () => Encoding.UTF8.GetBytes(SpecText.Write(today)),
        };

        var changes = SentenceChanges.Compare(ReviewOf(Current, "section-2"), lean, lean.FindAnchor("section-2")!);

        Assert.Equal(before, Assert.Single(changes).Before?.Text);
    }

    [RealSpecsFact]
    public void Every_id_that_xml2rfc_made_of_a_title_is_known_without_its_rendering()
    {
        var rendered = ToolSpecs.Bundled.Entries.Where(entry => entry.Info.Generator == "rfc").Select(entry => entry.Spec)
            .Where(RfcNames.AreHeld).ToList();
        var unknown =
            from rfc in rendered
            let bare = new Spec(rfc.Info, [.. rfc.Anchors.Where(anchor => !RfcNames.IsName(anchor.Id))])
            from id in rfc.Ids.Where(RfcNames.IsName)
            let isAuthorsOwn = RfcNames.Sections(rfc, RfcNames.Prefix + id).Count > 0
            where !isAuthorsOwn && !RfcNames.MayExist(bare, id)
            select $"{rfc.Info.Name}#{id}";

        Assert.True(rendered.Count > 5);
        Assert.Empty(unknown);
    }

    [RealSpecsFact("cases")]
    public void Each_labelled_quote_of_an_RFC_has_its_finding_or_none()
    {
        var folder = Path.Combine(Checkout.Shared, "cases", "quotes");
        var rules = new Dictionary<string, string> { ["url-wrong"] = "SPEC014", ["quote-changed"] = "SPEC019" };
        var wanted = File.ReadLines(Path.Combine(folder, "labels.tsv")).Select(line => line.Split('\t'))
            .Where(row => rules.ContainsKey(row[2])).Select(row => $"{row[0]} {row[1]} {rules[row[2]]}").ToList();

        var found =
            new ToolRunner(folder).Run("check", "--severity", "info", "--format", "json").Json.Rows("findings", "path", "line", "rule");

        Assert.NotEmpty(wanted);
        Assert.Equal(wanted.Order(), found.Order());
    }

    private static ReviewedSection ReviewOf(Spec spec, string id) => new(Excerpt.Of(spec, spec.FindAnchor(id)!, withProse: true), []);
}
