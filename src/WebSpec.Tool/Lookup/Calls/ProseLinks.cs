using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup.Calls;

/// <summary>
/// Finds where the links in an anchor's steps lead. A snapshot keeps the addresses only in the prose, which has the same steps in
/// Markdown, so each step is found there by its letters. Ask for the steps in order, since one text may stand several times.
/// </summary>
internal sealed class ProseLinks
{
    /// <summary>So many letters are looked for after a note or list has interrupted a step. Fewer often stand elsewhere too.</summary>
    private const int LettersToResume = 20;

    private readonly string _letters;

    /// <summary>One for each letter. The letters of one link share the instance.</summary>
    private readonly List<string?> _urls = [];

    private int _next;

    public ProseLinks(string markdown)
    {
        var letters = new StringBuilder();
        foreach (var run in ProseRuns.Lines(markdown).SelectMany(line => line))
        {
            foreach (var character in run.Text)
            {
                if (IsLetter(character))
                {
                    letters.Append(character);
                    _urls.Add(run.Url);
                }
            }
        }

        _letters = letters.ToString();
    }

    /// <summary>The links in a step's text, in order. Null where the prose lacks the step.</summary>
    public List<(TextRange Range, string Url)>? In(Step step)
    {
        var offsets = Enumerable.Range(0, step.Text.Length).Where(offset => IsLetter(step.Text[offset])).ToList();
        var wanted = new string([.. offsets.Select(offset => step.Text[offset])]);
        var lead = wanted[..offsets.Count(offset => offset < step.LeadLength)];
        var at = _letters.IndexOf(lead, _next, StringComparison.Ordinal) is >= 0 and var ahead
            ? ahead
            : _letters.IndexOf(lead, StringComparison.Ordinal);
        var isFound = at >= 0;
        (at, _next) = isFound ? (at, at + lead.Length) : (_next, _next);

        List<(TextRange Range, string Url)> links = [];
        string? open = null;
        for (var letter = 0; letter < wanted.Length; letter++)
        {
            if (letter == lead.Length || at == _letters.Length || _letters[at] != wanted[letter])
            {
                var piece = wanted.AsSpan(letter, Math.Min(LettersToResume, wanted.Length - letter));
                if (_letters.AsSpan(at).IndexOf(piece) is not (>= 0 and var distance))
                {
                    open = null;
                    continue;
                }

                (at, isFound) = (at + distance, true);
            }

            var url = _urls[at++];
            if (url is not null && ReferenceEquals(url, open))
            {
                links[^1] = (new(links[^1].Range.Start, offsets[letter] + 1), url);
            }
            else if (url is not null)
            {
                links.Add((new(offsets[letter], offsets[letter] + 1), url));
            }

            open = url;
        }

        return isFound ? links.ConvertAll(link => (Widened(link.Range, step), link.Url)) : null;
    }

    // Digits are left out, because the prose numbers its steps.
    private static bool IsLetter(char character) => char.IsLetter(character) || char.IsSurrogate(character);

    /// <summary>Takes in the digits and signs at a link's ends, as those of <c>[[state]]</c>.</summary>
    private static TextRange Widened(TextRange letters, Step step) => step.Marks
        .Where(mark => mark.Start < letters.End && letters.Start < mark.Start + mark.Length)
        .Aggregate(letters, (range, mark) => new(Math.Min(range.Start, mark.Start), Math.Max(range.End, mark.Start + mark.Length)));
}
