using WebSpec.Core.History;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Snapshots;

namespace WebSpec.Core.Quoting;

/// <summary>Looks a changed quote of a step up in the spec's history, which has no prose.</summary>
internal static class PastSentences
{
    /// <summary>The run itself, unless it has the words of another version of its step.</summary>
    public static QuoteRun LookUp(QuoteRun run, SpecLibrary library)
    {
        if (run is not { Reason.Verdict: QuoteVerdict.Changed, Sentence: { Algorithm: { } algorithm } sentence }
            || library.HistoryOf(sentence.Spec)?.Of(algorithm) is not { } history)
        {
            return run;
        }

        var written = IdSpellings.Letters(run.Words.TextOf(0, run.Words.Count));
        var texts = history.Versions.Select(version => IdSpellings.Letters(TextOf(version, sentence.StepIndex))).ToList();
        var last = texts.FindLastIndex(text => text.Contains(written));
        if (last < 0 || last == history.Current)
        {
            return run;
        }

        List<SpecCommit> commits =
        [
            .. Enumerable.Range(last + 1, Math.Max(0, history.Current - last)).Where(index => texts[index] != texts[index - 1])
                .Select(index => history.Versions[index].Commit),
        ];
        return last > history.Current ? run with { Reason = QuoteReason.NewerText, Differences = [] }
            : commits.TrueForAll(commit => commit.Kind == CommitKind.Editorial)
                ? run with { Reason = QuoteReason.EditorialPast, Differences = [], Commits = commits }
            : run with { Reason = QuoteReason.OlderText, Commits = commits };
    }

    private static string TextOf(AlgorithmVersion version, int step) =>
        version.Text.Steps.Where((_, index) => version.Lineages[index].Step == step).FirstOrDefault()?.Text ?? "";
}
