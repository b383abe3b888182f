using WebSpec.Core.Configuration;

namespace WebSpec.Core.Words;

/// <summary>
/// The weight of the heaviest common subsequence of each start of a comment and each start of a step. Where both are long, words
/// are paired only with those about as far in, which keeps the cost in line with the length.
/// </summary>
internal readonly struct SharedWeights
{
    private const int Band = 48;

    private readonly float[] _stepWeights;
    private readonly float[] _cells;
    private readonly int _same;
    private readonly int _width;
    private readonly bool _isBanded;

    /// <param name="comment">The comment's words.</param>
    /// <param name="commentCount">How many of them are compared.</param>
    /// <param name="step">The step's words.</param>
    /// <param name="stepWeights">The weight of each start of those that are compared.</param>
    /// <param name="same">How many words the two begin with alike, which need no table.</param>
    public SharedWeights(Word[] comment, int commentCount, Word[] step, float[] stepWeights, int same)
    {
        var (rows, columns) = (commentCount - same, stepWeights.Length - 1 - same);
        (_stepWeights, _same, _isBanded) = (stepWeights, same, Math.Min(rows, columns) > 2 * Band);
        _width = _isBanded ? (2 * Band) + 1 : columns + 1;
        _cells = new float[(rows + 1) * _width];
        for (var i = 1; i <= rows; i++)
        {
            var key = comment[same + i - 1].Key;
            for (int j = Math.Max(1, i - Reach), last = Math.Min(columns, i + Reach); j <= last; j++)
            {
                var skipping = Math.Max(Cell(i - 1, j), Cell(i, j - 1));
                var weight = stepWeights[same + j] - stepWeights[same + j - 1];
                _cells[IndexOf(i, j)] = key == step[same + j - 1].Key ? Math.Max(skipping, Cell(i - 1, j - 1) + weight) : skipping;
            }
        }
    }

    /// <summary>How far apart the places of two paired words may be.</summary>
    public int Reach => _isBanded ? Band : Limits.WordsCompared * 3;

    public float this[int i, int j] =>
        Math.Min(i, j) <= _same ? _stepWeights[Math.Min(i, j)] : _stepWeights[_same] + Cell(i - _same, j - _same);

    private float Cell(int i, int j) => _cells[_isBanded ? IndexOf(Math.Min(i, j + Band), Math.Min(j, i + Band)) : (i * _width) + j];

    private int IndexOf(int i, int j) => (i * _width) + (_isBanded ? j - i + Band : j);
}
