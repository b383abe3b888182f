using System.Text.Json;
using WebSpec.Core.History;

namespace WebSpec.Tool.Answers;

/// <summary>A spec's commit, as every command's JSON gives it.</summary>
internal static class CommitJson
{
    public static void WriteCommits(this Utf8JsonWriter json, IEnumerable<SpecCommit> commits) =>
        json.WriteObjects("commits", commits, json.WriteCommitFields);

    /// <summary>Writes into an open object, to which the caller may add fields of its own.</summary>
    public static void WriteCommitFields(this Utf8JsonWriter json, SpecCommit commit)
    {
        json.WriteString("id", commit.Id);
        json.WriteString("date", commit.Date);
        json.WriteString("subject", commit.Subject);
        json.WriteString("kind", commit.KindName);
        json.WriteString("url", commit.Url);
    }
}
