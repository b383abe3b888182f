using WebSpec.Core.Snapshots;

namespace WebSpec.Extraction.History.Following;

/// <summary>An algorithm as a run of commits had it.</summary>
/// <param name="Commit">The index of the first of them.</param>
/// <param name="Text">As the last of them marked it up and named it.</param>
/// <param name="Successors">For each step of the version before, what <see cref="StepJoin"/> found.</param>
internal sealed record TrackVersion(int Commit, SourceAlgorithm Text, int[] Successors);

/// <summary>One algorithm, followed through the commits of its source.</summary>
internal sealed class Track
{
    /// <summary>Oldest first. Each differs from the one before in a step's words or number.</summary>
    public List<TrackVersion> Versions { get; init; } = [];

    /// <summary>The first version was new, and not made from another algorithm or there from the start.</summary>
    public bool WasAdded { get; init; }

    /// <summary>The index of the commit from which it could not be found, if any.</summary>
    public int? End { get; set; }

    /// <summary>That commit deleted it, and wrote nothing like it.</summary>
    public bool WasDeleted { get; set; }

    public SourceAlgorithm Latest => Versions[^1].Text;

    /// <summary>The index of the version that a commit had, or -1.</summary>
    public int VersionAt(int commit) => End <= commit ? -1 : Versions.FindLastIndex(version => version.Commit <= commit);

    public void Continue(SourceAlgorithm next, int commit)
    {
        (End, WasDeleted) = (null, false);
        if (Versions.Count > 0 && Latest.Words == next.Words)
        {
            Versions[^1] = Versions[^1] with { Text = next };
            return;
        }

        Step[] old = Versions.Count > 0 ? Latest.Steps : [];
        Versions.Add(new(commit, next, StepJoin.Of(old, next.Steps)));
        if (Versions.Count > 1)
        {
            Versions[^2] = Versions[^2] with { Text = Sharing(Versions[^2].Text, next, Versions[^1].Successors) };
        }
    }

    /// <summary>Lets an old version use the new one's steps where they are the same, which is most of a long history's memory.</summary>
    private static SourceAlgorithm Sharing(SourceAlgorithm old, SourceAlgorithm next, int[] successors)
    {
        for (var index = 0; index < successors.Length; index++)
        {
            var step = old.Steps[index];
            if (successors[index] >= 0 && next.Steps[successors[index]] is var same
                && (same.Number, same.Text, same.Branch) == (step.Number, step.Text, step.Branch) && same.Marks.SequenceEqual(step.Marks))
            {
                next.Steps[successors[index]] = step;
            }
        }

        return new(old.Id, old.Title, old.Label, old.Steps) { IsSentence = old.IsSentence, IsAlone = old.IsAlone };
    }
}
