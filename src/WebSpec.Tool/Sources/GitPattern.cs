namespace WebSpec.Tool.Sources;

/// <summary>
/// One line of a <c>.gitignore</c>. It is matched directly: a regular expression for each of hundreds of lines starts too slowly.
/// </summary>
internal sealed class GitPattern
{
    private const string AnyFolders = "**";

    private readonly string[] _segments;
    private readonly bool _isAnchored;
    private readonly bool _onlyFolders;

    private GitPattern(string line)
    {
        IsNegated = line[0] == '!';
        _onlyFolders = line[^1] == '/';
        var glob = line[(IsNegated ? 1 : 0)..^(_onlyFolders ? 1 : 0)];
        _isAnchored = glob.Contains('/', StringComparison.Ordinal);
        _segments = Array.ConvertAll(
            glob[(glob.StartsWith('/') ? 1 : 0)..].Split('/'),
            segment => segment.Length > 1 && !segment.AsSpan().ContainsAnyExcept('*') ? AnyFolders : segment);
        if (_isAnchored && _segments[^1] == AnyFolders)
        {
            // At the end it means all that is inside, but not the folder itself.
            _segments = [.. _segments, "*"];
        }
    }

    public bool IsNegated { get; }

    /// <summary>Null for a blank line or a comment.</summary>
    public static GitPattern? Parse(string line)
    {
        var trimmed = line.TrimEnd(' ');
        trimmed += trimmed.EndsWith('\\') && trimmed.Length < line.Length ? " " : "";
        return trimmed.Length == 0 || trimmed[0] == '#' ? null : new GitPattern(trimmed);
    }

    /// <summary>Matches a path, given as its names below the folder of the <c>.gitignore</c>.</summary>
    public bool Matches(string[] names, bool isFolder) =>
        (isFolder || !_onlyFolders) && (_isAnchored ? MatchesPath(names) : MatchesName(_segments[0], names[^1]));

    // Both matchers go back only to the last wildcard, so that no pattern takes more than quadratic time.
    private bool MatchesPath(string[] names)
    {
        int segment = 0, name = 0, afterWildcard = -1, retry = 0;
        while (name < names.Length)
        {
            if (segment < _segments.Length && _segments[segment] == AnyFolders)
            {
                (afterWildcard, retry) = (++segment, name);
            }
            else if (segment < _segments.Length && MatchesName(_segments[segment], names[name]))
            {
                (segment, name) = (segment + 1, name + 1);
            }
            else if (afterWildcard >= 0)
            {
                (segment, name) = (afterWildcard, ++retry);
            }
            else
            {
                return false;
            }
        }

        return segment == _segments.Length;
    }

    private static bool MatchesName(string glob, string name)
    {
        // Most lines end in a letter, which settles most names at once.
        if (glob.Length == 0 || (glob[^1] is not ('*' or '?' or ']') && glob[^1] != name[^1]))
        {
            return false;
        }

        int at = 0, index = 0, afterStar = -1, retry = 0;
        while (index < name.Length)
        {
            if (at < glob.Length && glob[at] == '*')
            {
                (afterStar, retry) = (++at, index);
            }
            else if (at < glob.Length && MatchesOne(glob, ref at, name[index]))
            {
                index++;
            }
            else if (afterStar >= 0)
            {
                (at, index) = (afterStar, ++retry);
            }
            else
            {
                return false;
            }
        }

        return !glob.AsSpan(at).ContainsAnyExcept('*');
    }

    private static bool MatchesOne(string glob, ref int at, char character) => glob[at++] switch
    {
        '?' => true,
        '[' => MatchesSet(glob, ref at, character),
        '\\' => at < glob.Length && glob[at++] == character,
        var literal => literal == character,
    };

    private static bool MatchesSet(string glob, ref int at, char character)
    {
        var isInverted = at < glob.Length && glob[at] is '!' or '^';
        at += isInverted ? 1 : 0;
        var isMember = false;
        for (var first = at; at < glob.Length && (glob[at] != ']' || at == first); at++)
        {
            at += glob[at] == '\\' && at + 1 < glob.Length ? 1 : 0;
            var low = glob[at];
            at += at + 2 < glob.Length && glob[at + 1] == '-' && glob[at + 2] != ']' ? 2 : 0;
            isMember |= low <= character && character <= glob[at];
        }

        return at++ < glob.Length && isMember != isInverted;
    }
}
