using System.Text.Json;

namespace WebSpec.Extraction.Sources;

/// <summary>Asks GitHub about a public repository, without a token.</summary>
internal static class GitHubApi
{
    /// <param name="source">Where to read.</param>
    /// <param name="path">Below <c>/repos/</c>.</param>
    /// <param name="field">One that the answer must have.</param>
    /// <param name="ifAbsent">The sentence for a thing that does not exist.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="SpecSourceException">GitHub does not give such an object.</exception>
    public static async Task<JsonElement> AskAsync(
        ISpecSource source, string path, string field, string ifAbsent, CancellationToken cancellation)
    {
        var url = new Uri($"https://api.github.com/repos/{path}");
        try
        {
            var answer = await source.ReadAsync(url, stayOnSite: true, cancellation);
            var json = answer.Html.AsSpan().Trim(" \r\n\t"u8).IsEmpty ? default : JsonElement.Parse(answer.Html);
            if (json.ValueKind != JsonValueKind.Object || !json.TryGetProperty(field, out _))
            {
                throw new SpecSourceException($"{url} " + json switch
                {
                    { ValueKind: JsonValueKind.Undefined } => "gave an empty answer.",
                    { ValueKind: JsonValueKind.Array } => "gave a page of a list, and not the one thing that was asked for.",
                    { ValueKind: JsonValueKind.Object } when json.TryGetProperty("message", out var message) => $"answered: {message}",
                    _ => $"gave an answer with no '{field}'.",
                });
            }

            answer.Keep?.Invoke();
            return json;
        }
        catch (JsonException failure)
        {
            throw new SpecSourceException($"{url} gave a web page or other text, and no JSON.", failure);
        }
        catch (SpecSourceException failure) when (failure.IsAbsent)
        {
            throw new SpecSourceException($"{ifAbsent} {failure.Message}", failure);
        }
    }

    /// <summary>The text of a field, or of a field within it. Empty where there is none.</summary>
    public static string TextAt(this JsonElement json, params string[] names) => names.Aggregate(json, (outer, name) =>
        outer.ValueKind == JsonValueKind.Object && outer.TryGetProperty(name, out var inner) ? inner : default).ToString();

    /// <exception cref="SpecSourceException">The field holds no commit's full id.</exception>
    public static string CommitAt(this JsonElement json, params string[] names) =>
        json.TextAt(names) is { Length: 40 } commit && commit.All(char.IsAsciiHexDigit)
            ? commit
            : throw new SpecSourceException($"GitHub's answer has no commit as '{string.Join('.', names)}'.");
}
