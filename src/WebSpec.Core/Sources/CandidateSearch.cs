namespace WebSpec.Core.Sources;

/// <summary>
/// Finds where a candidate comment may begin, from the text alone. It knows nothing of strings, so it tries every <c>//</c> and
/// <c>/*</c>: it may name a place that is no comment, but it misses none. Its time is linear in the text.
/// </summary>
/// <param name="text">The file.</param>
/// <param name="takesRequirements">Also stops at a line with a BCP 14 keyword, which matters only in a file that cites a spec.</param>
internal ref struct CandidateSearch(ReadOnlySpan<char> text, bool takesRequirements = false)
{
    private readonly ReadOnlySpan<char> _text = text;

    // The stretches last tested, so that further openers within them need not look again.
    private (int End, bool IsCandidate) _line;
    private (int End, bool IsCandidate) _block;

    /// <summary>False where a reader would surely find nothing, so that the file need not be parsed.</summary>
    public static bool FindsAny(string text) => new CandidateSearch(text.AsSpan()).Next(0) >= 0;

    /// <summary>The offset of the next opener, or -1. Each call must start further on than the last.</summary>
    public int Next(int from)
    {
        var at = from;
        while (at < _text.Length && _text.Slice(at).IndexOf('/') is >= 0 and var distance && at + distance + 1 < _text.Length)
        {
            at += distance;
            var second = _text[at + 1];
            if ((second == '/' && LineIsCandidate(at)) || (second == '*' && BlockIsCandidate(at)))
            {
                return at;
            }

            // Of a row of slashes only the last can open something else.
            at++;
            while (at + 1 < _text.Length && _text[at] == '/' && _text[at + 1] == '/')
            {
                at++;
            }
        }

        return -1;
    }

    private readonly bool HasRequirement(ReadOnlySpan<char> comment) => takesRequirements && RequirementKeywords.AreIn(comment);

    private bool LineIsCandidate(int start)
    {
        var rest = _text.Slice(start);
        if (start >= _line.End)
        {
            var line = rest.IndexOfAny('\n', '\r') is >= 0 and var length ? rest.Slice(0, length) : rest;
            _line = (start + line.Length, CandidateComments.HoldsCitationOrStepWord(line) || HasRequirement(line));
        }

        return _line.IsCandidate || CandidateComments.BeginsWithMarker(rest);
    }

    private bool BlockIsCandidate(int start)
    {
        var rest = _text.Slice(start);
        if (start + 2 > _block.End)
        {
            var block = rest.Slice(2).IndexOf("*/".AsSpan()) is >= 0 and var length ? rest.Slice(0, length + 2) : rest;
            _block = (start + block.Length, CandidateComments.HoldsCitationOrMarker(block) || HasRequirement(block));
        }

        return _block.IsCandidate || CandidateComments.BeginsWithMarker(rest);
    }
}
