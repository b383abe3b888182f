namespace WebSpec.Core.Snapshots;

/// <summary>Hashes (FNV-1a) that are the same in every process, so that they can be computed at build time.</summary>
internal static class Fingerprint
{
    public const uint Seed = 2166136261;

    private const int Letters = 32;

    public static uint Add(uint hash, int value) => unchecked((hash ^ (uint)value) * 16777619);

    public static uint OfId(string id)
    {
        var hash = Seed;
        foreach (var character in id)
        {
            hash = Add(hash, character);
        }

        return hash;
    }

    /// <summary>The hash of a text's first letters and digits, in lower case. Null where it has none.</summary>
    public static uint? OfStep(string lead) => OfQuote(lead) is [var whole, ..] ? whole : null;

    /// <summary>What a comment may quote, longest first: its whole text, or only its first sentences if remarks follow.</summary>
    public static List<uint> OfQuote(string text)
    {
        var hashes = new List<uint>();
        var hash = Seed;
        var letters = 0;
        for (var index = 0; index < text.Length && letters < Letters; index++)
        {
            if (char.IsLetterOrDigit(text[index]))
            {
                hash = Add(hash, char.ToLowerInvariant(text[index]));
                letters++;
            }
            else if (text[index] is '.' or ':' && index + 1 < text.Length && !char.IsLetterOrDigit(text[index + 1]))
            {
                Keep();
            }
        }

        Keep();
        return hashes;

        void Keep()
        {
            if (letters > 0 && !hashes.Contains(hash))
            {
                hashes.Insert(0, hash);
            }
        }
    }
}
