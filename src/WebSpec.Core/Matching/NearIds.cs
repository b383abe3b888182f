using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>The ids of a spec that are spelled nearly as a given one.</summary>
internal static class NearIds
{
    private const int Most = 3;
    private const int MostRemembered = 1_000;

    /// <summary>A broken link stays broken from one keystroke to the next, and searching reads every id.</summary>
    private static readonly ConditionalWeakTable<Spec, Dictionary<string, List<(string, int)>>> Remembered = new();

    /// <summary>Nearest first. Distance 0 means that only letter case or punctuation differs.</summary>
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
        var wanted = Letters(id);
        var most = Math.Min(4, Math.Max(1, wanted.Length / 4));
        var found = new List<(string Id, int Distance, int Exactness)>();
        foreach (var other in spec.DefinedIds)
        {
            var letters = Letters(other);
            var distance = Spelling.Distance(wanted, letters, most);
            if (distance > most && Math.Min(wanted.Length, letters.Length) >= 8 && Math.Abs(wanted.Length - letters.Length) <= 24)
            {
                // A prefix such as "concept-" or a suffix such as a parameter list came or went.
                var (shorter, longer) = wanted.Length < letters.Length ? (wanted, letters) : (letters, wanted);
                var isAffixed = longer.StartsWith(shorter, StringComparison.Ordinal) || longer.EndsWith(shorter, StringComparison.Ordinal);
                if (isAffixed && 2 * shorter.Length > longer.Length)
                {
                    found.Add((other, most + 1, longer.Length - shorter.Length));
                }
            }
            else if (distance <= most)
            {
                found.Add((other, distance, string.Equals(id, other, StringComparison.OrdinalIgnoreCase) ? 0 : 1));
            }
        }

        return [.. found.OrderBy(entry => entry.Distance).ThenBy(entry => entry.Exactness).Take(Most).Select(entry => (entry.Id, entry.Distance))];
    }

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
