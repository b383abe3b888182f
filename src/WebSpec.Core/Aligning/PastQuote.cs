using WebSpec.Core.History;
using WebSpec.Core.Steps;
using WebSpec.Core.Words;

namespace WebSpec.Core.Aligning;

/// <summary>One commit's edit to the words of one step.</summary>
internal sealed record StepEdit(SpecCommit Commit, Phrase Before, Phrase After);

/// <summary>The step of some version of an algorithm that a comment was made from.</summary>
/// <param name="Subject">The algorithm.</param>
/// <param name="Wordings">Its history.</param>
/// <param name="Origin">The version, and the step there.</param>
/// <param name="Words">The comment against that step's text. Null where it has no text to compare.</param>
/// <param name="MemberVersion">The latest version that the member's comments fit best as a whole.</param>
internal sealed record PastQuote(Subject Subject, PastWordings Wordings, PastStep Origin, Comparison? Words, int MemberVersion)
{
    public AlgorithmHistory History => Wordings.History;

    public StepLineage Lineage => Wordings.LineageOf(Origin);

    /// <summary>The number that the step had then.</summary>
    public string Number => Wordings.NumberOf(Origin);

    public bool IsWordForWord => Words is { IsExact: true };

    public bool IsCurrent => Origin.Version == History.Current;

    public bool IsNewerThanSnapshot => Origin.Version > History.Current;

    /// <summary>A step next to today's is newer than the comment, and may have taken over a part of it.</summary>
    public bool MayBeSplit => IsNewer(Lineage.Step - 1) || IsNewer(Lineage.Step + 1);

    /// <summary>The edits that lead from the comment's text to today's, oldest first.</summary>
    public List<StepEdit> FindEdits()
    {
        var (edits, quoted) = (new List<StepEdit>(), Wordings.PhraseOf(Origin));
        var before = quoted;
        for (var version = Origin.Version + 1; version <= History.Current; version++)
        {
            var after = PhraseIn(version) ?? before;
            if (after.HasWordsOf(quoted))
            {
                edits.Clear();
            }
            else if (!after.HasWordsOf(before))
            {
                edits.Add(new(History.Versions[version].Commit, before, after));
            }

            before = after;
        }

        return edits;
    }

    private bool IsNewer(int step) => History.Versions[History.Current].Lineages.ElementAtOrDefault(step) is { } lineage
        && !History.Versions[Origin.Version].Lineages.Contains(lineage);

    private Phrase? PhraseIn(int version)
    {
        var (lineages, own) = (History.Versions[version].Lineages, Lineage);
        for (var step = 0; step < lineages.Count; step++)
        {
            if (lineages[step] == own)
            {
                return Wordings.PhraseOf(new(version, step));
            }
        }

        return null;
    }
}
