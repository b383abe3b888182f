using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.History.Markups;

namespace WebSpec.Extraction.History.Following;

/// <summary>A step's text as words and symbols, for telling whether one commit made one text from another.</summary>
internal sealed class StepWords
{
    private static readonly HashSet<string> Fillers =
        ["a", "an", "the", "be", "is", "of", "to", "then", "and", "with", "let", "if", "s", "as", "in", "that", "result", "given"];

    private readonly List<Word> _words = [];
    private readonly double _weight;

    public StepWords(Step step)
    {
        Key = KeyOf(step.Text);
        var (text, mark) = (step.Text, 0);
        for (int start = 0, end; start < text.Length && _words.Count < JoiningThresholds.MostWords; start = end)
        {
            while (mark < step.Marks.Count && step.Marks[mark].Start + step.Marks[mark].Length <= start)
            {
                mark++;
            }

            var isVariable = mark < step.Marks.Count && step.Marks[mark] is { Kind: MarkKind.Variable } found && found.Start == start;
            end = isVariable ? start + step.Marks[mark].Length : EndOfWord(text, start);
            if (isVariable || char.IsLetterOrDigit(text[start]) || char.IsSymbol(text[start]))
            {
                var word = text[start..end].ToLowerInvariant();
                _words.Add(new(HashOf(word), isVariable, !isVariable && Fillers.Contains(word) ? JoiningThresholds.FillerWeight : 1));
                _weight += _words[^1].Weight;
            }
        }
    }

    /// <inheritdoc cref="KeyOf"/>
    public string Key { get; }

    public IEnumerable<uint> Hashes => _words.Select(word => word.Hash);

    /// <summary>Equal for texts that differ only in spacing, the shape of quotes, and the punctuation between words.</summary>
    public static string KeyOf(string text)
    {
        var key = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            if (character == Pointers.Start && text.IndexOf(Pointers.End, index) is >= 0 and var end)
            {
                index = end;
                key.Append(Pointers.Start);
            }
            else if (character != ' ' && !(character is '.' or ',' or ':' or ';' && (index + 1 == text.Length || text[index + 1] == ' ')))
            {
                key.Append(character switch { '’' or '‘' => '\'', '“' or '”' => '"', '−' or '‑' => '-', _ => character });
            }
        }

        return key.ToString();
    }

    /// <summary>From 0 to 1: the share of both texts' weight that they have in common, half for order and half regardless of it.</summary>
    public double Likeness(StepWords other) => Key == other.Key
        ? 1
        : Math.Min(JoiningThresholds.NearlySame, (InOrder(other) + InAnyOrder(other)) / (_weight + other._weight + 1e-9));

    private static uint HashOf(string word) => Fingerprint.OfId(word);

    /// <summary>A name in camel case is several words, since editors rename operations in part.</summary>
    private static int EndOfWord(string text, int start)
    {
        var end = start + 1;
        while (char.IsLetterOrDigit(text[start]) && end < text.Length && char.IsLetterOrDigit(text[end])
            && !(char.IsUpper(text[end]) && char.IsLower(text[end - 1])))
        {
            end++;
        }

        return end;
    }

    private double InOrder(StepWords other)
    {
        Span<double> row = stackalloc double[other._words.Count + 1];
        foreach (var word in _words)
        {
            double diagonal = 0;
            for (var column = 1; column < row.Length; column++)
            {
                var theirs = other._words[column - 1];
                var gain = word.Hash == theirs.Hash ? Math.Min(word.Weight, theirs.Weight)
                    : word.IsVariable && theirs.IsVariable ? JoiningThresholds.RenameWeight
                    : 0;
                (diagonal, row[column]) = (row[column], Math.Max(diagonal + gain, Math.Max(row[column], row[column - 1])));
            }
        }

        return row[^1];
    }

    private double InAnyOrder(StepWords other)
    {
        Span<bool> isTaken = stackalloc bool[other._words.Count];
        var (shared, variables, theirVariables) = (0.0, 0, 0);
        foreach (var word in _words)
        {
            var index = 0;
            while (index < isTaken.Length && (isTaken[index] || other._words[index].Hash != word.Hash))
            {
                index++;
            }

            if (index < isTaken.Length)
            {
                isTaken[index] = true;
                shared += Math.Min(word.Weight, other._words[index].Weight);
            }
            else if (word.IsVariable)
            {
                variables++;
            }
        }

        for (var index = 0; index < isTaken.Length; index++)
        {
            theirVariables += !isTaken[index] && other._words[index].IsVariable ? 1 : 0;
        }

        return shared + (Math.Min(variables, theirVariables) * JoiningThresholds.RenameWeight);
    }

    private readonly record struct Word(uint Hash, bool IsVariable, double Weight);
}
