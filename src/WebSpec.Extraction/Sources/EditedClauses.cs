using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace WebSpec.Extraction.Sources;

/// <summary>Finds the clauses that a pull request to a TC39 spec edits, from its ecmarkup source.</summary>
internal static partial class EditedClauses
{
    /// <summary>The ids of the clauses that are added or removed, or whose own text differs, subclauses aside.</summary>
    /// <param name="source">Where to read.</param>
    /// <param name="repository">With its owner, as in <c>tc39/ecma262</c>.</param>
    /// <param name="number">The pull request's.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="SpecSourceException">GitHub does not say.</exception>
    public static async Task<HashSet<string>> ReadAsync(ISpecSource source, string repository, int number, CancellationToken cancellation)
    {
        var request = await GitHubApi.AskAsync(
            source, $"{repository}/pulls/{number}", "head", $"There is no pull request {repository}#{number}.", cancellation);
        var head = request.CommitAt("head", "sha");
        var comparison = await GitHubApi.AskAsync(
            source, $"{repository}/compare/{request.CommitAt("base", "sha")}...{head}", "files", "Its commits are gone.", cancellation);
        var mergeBase = comparison.CommitAt("merge_base_commit", "sha");
        HashSet<(string Id, string Text)> before = [], after = [];
        var files = comparison.GetProperty("files");
        foreach (var file in files.ValueKind == JsonValueKind.Array ? files.EnumerateArray().ToList() : [])
        {
            var (path, status) = (file.TextAt("filename"), file.TextAt("status"));
            if (Path.GetExtension(path) is ".html" or ".emu")
            {
                var formerPath = status == "renamed" ? file.TextAt("previous_filename") : path;
                before.UnionWith(status == "added" ? [] : await ClausesAsync(mergeBase, formerPath));
                after.UnionWith(status == "removed" ? [] : await ClausesAsync(head, path));
            }
        }

        before.SymmetricExceptWith(after);
        return before.Count > 0
            ? [.. before.Select(clause => clause.Id)]
            : throw new SpecSourceException($"No clause is edited in the source files of {repository}#{number}.");

        async Task<List<(string, string)>> ClausesAsync(string commit, string path)
        {
            var escaped = string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
            var url = new Uri($"https://raw.githubusercontent.com/{repository}/{commit}/{escaped}");
            return ClausesIn(Encoding.UTF8.GetString((await source.ReadAsync(url, stayOnSite: true, cancellation)).Html));
        }
    }

    private static List<(string Id, string Text)> ClausesIn(string markup)
    {
        List<(string, string)> clauses = [];
        Stack<(string Id, StringBuilder Text)> open = [];
        var position = 0;
        foreach (var tag in ClauseTag().Matches(markup).Cast<Match>())
        {
            if (open.TryPeek(out var current))
            {
                current.Text.Append(markup, position, tag.Index - position);
            }

            position = tag.Index + tag.Length;
            if (tag.ValueSpan[1] != '/')
            {
                open.Push((Id().Match(tag.Value).Groups[1].Value, new(tag.Value)));
            }
            else if (open.TryPop(out var closed))
            {
                // Indentation is kept, since it gives a step its depth.
                clauses.Add((closed.Id, BlankLines().Replace(closed.Text.ToString(), "\n")));
            }
        }

        return clauses;
    }

    [GeneratedRegex(@"</?emu-(clause|annex|intro)\b[^>]*>")]
    private static partial Regex ClauseTag();

    [GeneratedRegex("""\sid\s*=\s*["']?([^"'\s>]+)""")]
    private static partial Regex Id();

    [GeneratedRegex(@"(?<!\s)\s*\n")]
    private static partial Regex BlankLines();
}
