using WebSpec.Core.Snapshots;
using WebSpec.Tool.Answers;

namespace WebSpec.Tool.Lookup;

/// <summary>Shows steps in a document.</summary>
internal static class StepLists
{
    public static Document Steps(this Document document, Algorithm algorithm)
    {
        foreach (var step in algorithm.Steps)
        {
            var depth = step.Number.Count(character => character == '.');
            if (step.Branch.Length > 0)
            {
                document.Item(depth, new Run(step.Branch, Tone.Emphasis));
            }

            document.Item(depth, [new Run(step.Number + ".", Tone.Strong), " ", .. RunsOf(step)]);
        }

        return document;
    }

    public static IEnumerable<Run> RunsOf(Step step)
    {
        var next = 0;
        foreach (var mark in step.Marks.Where(mark => mark.Kind != MarkKind.Term))
        {
            yield return step.Text[next..mark.Start];
            yield return new Run(step.Text.Substring(mark.Start, mark.Length), mark.Kind == MarkKind.Variable ? Tone.Emphasis : Tone.Code);
            next = mark.Start + mark.Length;
        }

        yield return step.Text[next..];
    }
}
