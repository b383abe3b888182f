using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>The ids of a spec that are spelled nearly as a given one.</summary>
internal static class NearIds
{
    public const int OtherCase = 0;
    public const int OtherPunctuation = 1;
    public const int OtherPrefix = 2;

    private const int Most = 3;
    private const int MostRemembered = 1_000;

    private static readonly string[] Prefixes =
        ["sec", "concept", "dom", "dfn", "dictdef", "enumdef", "typedefdef", "callbackdef", "abstract", "opdef", "idl", "js", "es", "the"];

    /// <summary>A broken link stays broken from one keystroke to the next, and searching reads every id.</summary>
    private static readonly ConditionalWeakTable<Spec, Dictionary<string, List<(string, int)>>> Remembered = new();

    /// <summary>Nearest first. Distances past <see cref="OtherPrefix"/> are misspellings.</summary>
    public static List<(string Id, int Distance)> Of(Spec spec, string id)
    {
        var remembered = Remembered.GetOrCreateValue(spec);
        lock (remembered)
        {
            if (remembered.TryGetValue(id, out var known))
            {
                return known;
            }
        }

        var found = Search(spec, id);
        lock (remembered)
        {
            if (remembered.Count >= MostRemembered)
            {
                remembered.Clear();
            }

            return remembered[id] = found;
        }
    }

    private static List<(string Id, int Distance)> Search(Spec spec, string id)
    {
        var ignored = new HashSet<string>(Prefixes) { spec.Info.Name.ToLowerInvariant() };
        var (wanted, wantedName) = (Letters(id), NameIn(id, ignored));
        var most = Math.Min(4, Math.Max(1, wanted.Length / 5));
        var found = new List<(string Id, int Distance)>();
        foreach (var other in spec.DefinedIds)
        {
            var letters = Letters(other);
            var (shorter, longer) = wanted.Length < letters.Length ? (wanted, letters) : (letters, wanted);
            var distance = letters == wanted ? (string.Equals(id, other, StringComparison.OrdinalIgnoreCase) ? OtherCase : OtherPunctuation)
                : wantedName.Length > 3 && letters.EndsWith(wantedName, StringComparison.Ordinal) && NameIn(other, ignored) == wantedName ? OtherPrefix
                : Spelling.Distance(wanted, letters, most) is var edits && edits <= most ? OtherPrefix + edits
                : shorter.Length >= 8 && 3 * shorter.Length > 2 * longer.Length && longer.StartsWith(shorter, StringComparison.Ordinal) ? 10 + longer.Length - shorter.Length
                : wanted.Length >= 12 && letters.StartsWith(wanted, StringComparison.Ordinal) ? 10 + letters.Length
                : -1;
            if (distance >= 0)
            {
                found.Add((other, distance));
            }
        }

        return [.. found.OrderBy(entry => entry.Distance).Take(Most)];
    }

    /// <summary>The id's letters without the prefixes that generators and editors put before a name.</summary>
    private static string NameIn(string id, HashSet<string> prefixes) =>
        Letters(string.Concat(id.Split('-').SkipWhile(part => prefixes.Contains(part))));

    private static string Letters(string id)
    {
        var (letters, count) = (new char[id.Length], 0);
        foreach (var c in id)
        {
            if (char.IsLetterOrDigit(c))
            {
                letters[count++] = char.ToLowerInvariant(c);
            }
        }

        return new string(letters, 0, count);
    }
}
