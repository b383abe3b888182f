using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Changes;

/// <summary>A paragraph of prose or a line of WebIDL that differs. The version that lacks it has an empty text.</summary>
internal sealed record ParagraphChange(string Before, string After)
{
    private const double Alike = 0.4;

    /// <summary>Takes texts with a line for each paragraph.</summary>
    public static List<ParagraphChange> Of(string before, string after)
    {
        if (before == after)
        {
            return [];
        }

        var (old, now) = (Paragraphs(before), Paragraphs(after));
        var pairs = Sequences.InOrder(old.Count, now.Count, (i, j) =>
            old[i].Key == now[j].Key ? 2 : old[i].Bag.LikenessTo(now[j].Bag) is >= Alike and var likeness ? likeness : 0);
        var (changes, nextOld, nextNow) = (new List<ParagraphChange>(), 0, 0);
        foreach (var (i, j) in pairs.Append((old.Count, now.Count)))
        {
            changes.AddRange(old.GetRange(nextOld, i - nextOld).Select(gone => new ParagraphChange(gone.Text, "")));
            changes.AddRange(now.GetRange(nextNow, j - nextNow).Select(added => new ParagraphChange("", added.Text)));
            changes.AddRange(i < old.Count && old[i].Key != now[j].Key ? [new ParagraphChange(old[i].Text, now[j].Text)] : []);
            (nextOld, nextNow) = (i + 1, j + 1);
        }

        return changes;
    }

    private static List<(string Text, string Key, WordBag Bag)> Paragraphs(string text) =>
    [
        .. text.Split('\n').Select(line => line.Trim()).Where(line => line.Length > 0)
            .Select(line => (line, WordDiff.KeyOf(line), new WordBag([new Step("", line)]))),
    ];
}
