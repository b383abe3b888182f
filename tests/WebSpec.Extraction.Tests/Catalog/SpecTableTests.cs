using System.Text.Json;
using WebSpec.TableBuilder;

namespace WebSpec.Extraction.Tests.Catalog;

public sealed class SpecTableTests
{
    [Fact]
    public void A_row_has_a_specs_editions_series_and_successors_and_a_proposal_goes_by_its_address()
    {
        var index = JsonElement.Parse("""
            [
              { "shortname": "tea-2", "shortTitle": "Tea 2", "url": "https://www.w3.org/TR/tea-2/", "formerNames": ["chai"],
                "release": { "url": "https://www.w3.org/TR/tea-2/" },
                "nightly": { "url": "https://drafts.example/tea-2/", "alternateUrls": ["https://old.example/tea-2/"] },
                "series": { "shortname": "tea", "currentSpecification": "tea-2", "nightlyUrl": "https://drafts.example/tea/" },
                "tests": { "repository": "https://github.com/web-platform-tests/wpt", "testPaths": ["tea", "pots/tea"] } },
              { "shortname": "tc39-milk", "shortTitle": "Milk", "url": "https://tc39.es/proposal-milk/", "obsoletedBy": ["tea-2"],
                "series": { "shortname": "tc39-milk", "currentSpecification": "tc39-milk" } }
            ]
            """);

        Assert.Equal(
            [
                "proposal-milk|Milk||https://tc39.es/proposal-milk/||||tc39-milk|tea-2|",
                "tea-2|Tea 2|https://www.w3.org/TR/tea-2/|https://drafts.example/tea-2/|https://old.example/tea-2/|tea"
                    + "|https://drafts.example/tea/ https://www.w3.org/TR/chai/|chai tea||tea pots/tea",
            ],
            SpecTable.Rows(index).Skip(1).Select(row => row.Replace('\t', '|')));
    }

    [Fact]
    public void A_draft_that_two_levels_give_is_that_of_the_later()
    {
        var index = JsonElement.Parse("""
            [
              { "shortname": "tea-2", "seriesVersion": "2", "nightly": { "url": "https://drafts.example/tea/" } },
              { "shortname": "tea-1", "seriesVersion": "1", "nightly": { "url": "https://drafts.example/tea/" } }
            ]
            """);

        Assert.Equal(["", "https://drafts.example/tea/"], SpecTable.Rows(index).Skip(1).Select(row => row.Split('\t')[3]));
    }
}
