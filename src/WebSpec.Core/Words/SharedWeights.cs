using WebSpec.Core.Configuration;

namespace WebSpec.Core.Words;

/// <summary>
/// The weight of the heaviest common subsequence of each start of a comment and each start of a step. Where both are long, words
/// are paired only with those about as far in, which keeps the cost in line with the length.
/// </summary>
internal readonly struct SharedWeights
{
    private const int Band = 48;

    // Tables would be much of what a check allocates, so each is good only until its thread makes the next.
    [ThreadStatic]
    private static float[]? _scratch;

    private readonly float[] _stepWeights;
    private readonly float[] _cells;
    private readonly int _same;
    private readonly int _width;
    private readonly bool _isBanded;

    /// <param name="comment">The comment.</param>
    /// <param name="commentCount">How many of its words are compared.</param>
    /// <param name="step">The step.</param>
    /// <param name="stepCount">How many of its words are compared.</param>
    /// <param name="same">How many words the two begin with alike, which need no table.</param>
    public SharedWeights(Phrase comment, int commentCount, Phrase step, int stepCount, int same)
    {
        var (rows, columns) = (commentCount - same, stepCount - same);
        (_stepWeights, _same, _isBanded) = (step.RunningWeights, same, Math.Min(rows, columns) > 2 * Band);
        _width = _isBanded ? (2 * Band) + 1 : columns + 1;
        _cells = Cleared((rows + 1) * _width);
        for (var i = 1; i <= rows && i - Reach <= columns; i++)
        {
            Fill(i, comment.Words[same + i - 1].Key, step.Words, Math.Max(1, i - Reach), Math.Min(columns, i + Reach));
        }
    }

    /// <summary>How far apart the places of two paired words may be.</summary>
    public int Reach => _isBanded ? Band : Limits.WordsCompared * 3;

    public float this[int i, int j] =>
        Math.Min(i, j) <= _same ? _stepWeights[Math.Min(i, j)] : _stepWeights[_same] + Cell(i - _same, j - _same);

    private static float[] Cleared(int count)
    {
        if (_scratch is not { } cells || cells.Length < count)
        {
            return _scratch = new float[count];
        }

        Array.Clear(cells, 0, count);
        return cells;
    }

    private void Fill(int i, long key, Word[] step, int first, int last)
    {
        var (cells, row, rowAbove, lastAbove) = (_cells, IndexOf(i, 0), IndexOf(i - 1, 0), i - 1 + Reach);
        var (left, diagonal) = (Cell(i, first - 1), Cell(i - 1, first - 1));
        for (var j = first; j <= last; j++)
        {
            var above = j <= lastAbove ? cells[rowAbove + j] : diagonal;
            left = above > left ? above : left;
            if (key == step[_same + j - 1].Key)
            {
                left = Math.Max(left, diagonal + (_stepWeights[_same + j] - _stepWeights[_same + j - 1]));
            }

            (cells[row + j], diagonal) = (left, above);
        }
    }

    private float Cell(int i, int j) => _cells[_isBanded ? IndexOf(Math.Min(i, j + Band), Math.Min(j, i + Band)) : (i * _width) + j];

    private int IndexOf(int i, int j) => (i * _width) + (_isBanded ? j - i + Band : j);
}
