using WebSpec.Core.Results;

namespace WebSpec.Core.Judging;

internal static class Revision
{
    /// <summary>A member's judgements, with some of them replaced by later ones of the same comments.</summary>
    public static IReadOnlyList<Judgement> With(this IReadOnlyList<Judgement> judgements, IEnumerable<Judgement> revised)
    {
        Judgement[]? result = null;
        foreach (var judgement in revised)
        {
            (result ??= [.. judgements])[judgement.Placed.Index] = judgement;
        }

        return result ?? judgements;
    }
}
