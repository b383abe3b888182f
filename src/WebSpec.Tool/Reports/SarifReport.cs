using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using WebSpec.Analyzers;
using WebSpec.Core.Baselines;
using WebSpec.Core.Findings;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Reports;

/// <summary>A SARIF 2.1.0 log of one run. Files below <paramref name="root"/> are named relative to it.</summary>
internal sealed class SarifReport(Utf8JsonWriter json, string root)
{
    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    private const string RootId = "SRCROOT";

    private readonly List<Rule> _rules = [.. Rule.All];
    private readonly Dictionary<(string Path, FindingIdentity Identity), int> _occurrences = [];

    public void Write(IEnumerable<ReportedFinding> findings, IReadOnlyList<UnreadablePath> unreadable) => Object(null, () =>
    {
        json.WriteString("$schema", Schema);
        json.WriteString("version", "2.1.0");
        ArrayOfOne("runs", () =>
        {
            Object("tool", () => Object("driver", WriteDriver));
            ArrayOfOne("invocations", () =>
            {
                json.WriteBoolean("executionSuccessful", unreadable.Count == 0);
                Array("toolExecutionNotifications", unreadable, WriteNotification);
            });
            Object("originalUriBaseIds", () => Object(RootId, () => json.WriteString("uri", FileUri(root).TrimEnd('/') + "/")));
            json.WriteString("columnKind", "utf16CodeUnits");
            Array("results", findings, WriteResult);
        });
    });

    private static string LevelOf(Severity severity) => severity >= Severity.Warning ? severity.Name() : "note";

    private static string Encode(string path) => string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    private static string FileUri(string fullPath)
    {
        var start = Path.GetPathRoot(fullPath)!;
        return new Uri(start).AbsoluteUri + Encode(fullPath[start.Length..]);
    }

    private void WriteDriver()
    {
        json.WriteString("name", "WebSpec");
        json.WriteString("semanticVersion", ToolVersion.Number);
        json.WriteString("informationUri", Manual.Home);
        Array("rules", _rules, rule =>
        {
            json.WriteString("id", rule.Id);
            Text("shortDescription", rule.Title);
            Text("fullDescription", $"{rule.Title}.");
            Text("help", $"See {Manual.PageOfRule(rule.Id)}");
            json.WriteString("helpUri", Manual.PageOfRule(rule.Id));
            Object("defaultConfiguration", () =>
            {
                json.WriteBoolean("enabled", rule.DefaultSeverity != Severity.Off);
                json.WriteString("level", LevelOf(rule.DefaultSeverity));
            });
        });
    }

    private void WriteNotification(UnreadablePath unreadable)
    {
        json.WriteString("level", "error");
        Message($"This cannot be read: {unreadable.Cause}");
        ArrayOfOne("locations", () => Object("physicalLocation", () => WriteArtifact(unreadable.Path)));
    }

    private void WriteResult(ReportedFinding finding)
    {
        json.WriteString("ruleId", finding.Rule.Id);
        json.WriteNumber("ruleIndex", _rules.IndexOf(finding.Rule));
        json.WriteString("level", LevelOf(finding.Severity));
        Message(finding.Finding.Message);
        ArrayOfOne("locations", () => Object("physicalLocation", () =>
        {
            WriteArtifact(finding.Path);
            Object("region", () =>
            {
                json.WriteNumber("startLine", finding.Line);
                json.WriteNumber("startColumn", finding.Column);
                json.WriteNumber("endLine", finding.EndLine);
                json.WriteNumber("endColumn", finding.EndColumn);
            });
        }));
        var fingerprint = Fingerprint(finding);
        Object("partialFingerprints", () =>
        {
            json.WriteString("commentHash/v1", fingerprint);

            // The only one that GitHub reads.
            json.WriteString("primaryLocationLineHash", fingerprint);
        });
        Object("properties", () =>
        {
            foreach (var (key, value) in FindingDiagnostics.FieldsOf(finding.Finding))
            {
                json.WriteString(key, value);
            }

            if (finding.Finding.Commits.Count > 0)
            {
                json.WriteCommits(finding.Finding.Commits);
            }
        });
    }

    private void WriteArtifact(string path) => Object("artifactLocation", () =>
    {
        if (RealPath.IsWithin(path, root))
        {
            json.WriteString("uri", Encode(Path.GetRelativePath(root, path)));
            json.WriteString("uriBaseId", RootId);
        }
        else
        {
            json.WriteString("uri", FileUri(path));
        }
    });

    private string Fingerprint(ReportedFinding finding)
    {
        var identity = finding.Identity;
        var occurrence = _occurrences[(finding.Path, identity)] = _occurrences.GetValueOrDefault((finding.Path, identity)) + 1;
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{identity.Rule}\n{identity.Url}\n{identity.Text}"));
        return $"{Convert.ToHexStringLower(hash, 0, 8)}:{occurrence}";
    }

    /// <summary>In a message, braces would mark a placeholder, and <c>[[Call]](x)</c> a link.</summary>
    private void Message(string text) => Text("message", text.Replace("{", "{{").Replace("}", "}}").Replace("](", "] ("));

    private void Text(string name, string text) => Object(name, () => json.WriteString("text", text));

    private void Object(string? name, Action writeMembers)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartObject();
        writeMembers();
        json.WriteEndObject();
    }

    private void ArrayOfOne(string name, Action writeMembers) => Array(name, [writeMembers], write => write());

    private void Array<T>(string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            Object(null, () => writeMembers(item));
        }

        json.WriteEndArray();
    }
}
