using System.Text.Json;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Search;

internal sealed record SearchHit(Target Target, Excerpt Excerpt, double Score);

/// <summary>The answer to <c>search</c>, best first.</summary>
internal sealed record SearchResults(IReadOnlyList<SearchHit> Hits, int Total) : IAnswer
{
    public bool IsPositive => true;

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteBoolean("found", true);
        json.WriteNumber("total", Total);
        json.WriteObjects("results", Hits, hit =>
        {
            hit.Target.WriteMembers(json);
            json.WriteString("snippet", string.Concat(hit.Excerpt.Runs.Select(run => run.Text)));
            json.WriteNumber("score", Math.Round(hit.Score, 2));
        });
        json.WriteEndObject();
    }

    public Document ToDocument()
    {
        var document = new Document();
        foreach (var (target, excerpt, _) in Hits)
        {
            document.Item(0, target.Line);
            if (excerpt.Runs.Length > 0)
            {
                document.Item(1, excerpt.Runs);
            }
        }

        return document.More(Hits.Count, Total, "result");
    }
}
