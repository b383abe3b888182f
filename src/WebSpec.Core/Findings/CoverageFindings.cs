using WebSpec.Core.Aligning;
using WebSpec.Core.Results;

namespace WebSpec.Core.Findings;

/// <summary>SPEC005 and SPEC008: steps without a URL, and a URL without all its steps.</summary>
internal static class CoverageFindings
{
    private const int MostListed = 12;

    public static IEnumerable<Finding> Of(IReadOnlyList<JudgedMember> members, IReadOnlyList<Implementation> implementations)
    {
        foreach (var member in members)
        {
            if (member.Uncited is { } uncited)
            {
                yield return MissingUrl(member.Of(uncited.First)!, uncited);
            }
        }

        // Several members of a file may share an algorithm's steps between them.
        foreach (var parts in implementations.GroupBy(part => part.Subject.Algorithm))
        {
            var cited = parts.FirstOrDefault(part =>
                part.Subject.Citation is not null && part.Matches.Any(match => match.Comment.OwnCitation is null));
            var whole = cited is null || parts.Count() == 1 ? cited
                : new Implementation(cited.Subject, [.. parts.SelectMany(part => part.Matches)]);
            if (whole is { Subject.Citation: { } citation } && whole.Count(StepState.Missing) > 0)
            {
                var message = $"{whole.Summary}; no comment for {ListMissing(whole)} {Wording.DateOf(whole.Subject.Spec)}";
                yield return new Finding(Rule.MissingSteps, citation.Range, message)
                {
                    Url = whole.Subject.Url,
                    Citation = citation,
                    Implementation = whole,
                };
            }
        }
    }

    private static Finding MissingUrl(Judgement first, UncitedQuote uncited)
    {
        var (_, quoted, runnersUp) = uncited;
        var isCertain = quoted.Count + runnersUp.Count == 1 && !uncited.IsPartial;
        var alike = quoted.Concat(runnersUp).ToList();
        var names = string.Join(" or ", alike.Take(MostListed).Select(subject => subject.Url));
        var message = uncited.IsPartial || runnersUp.Count > 0
            ? $"No URL cites these steps. They are much like those of {names}"
            : $"These steps quote {names}, and no URL cites it";
        return new Finding(Rule.MissingUrl, first.Comment.Range, $"{message} {Wording.DateOf(quoted[0].Spec)}")
        {
            Url = quoted.Count == 1 ? quoted[0].Url : null,
            Step = first.WrittenNumber,
            Confidence = Confidence.Supported,
            Match = first,
            Suggestions =
            [
                .. alike.Select(subject => new Suggestion(subject.Spec, subject.Anchor, isCertain))
                    .GroupBy(suggestion => suggestion.Url, (_, same) => same.First()),
            ],
        };
    }

    /// <summary>Such as <c>2, 4-6.3, 9</c>.</summary>
    private static string ListMissing(Implementation implementation)
    {
        var (steps, states) = (implementation.Subject.Algorithm.Steps, implementation.States);
        var runs = new List<string>();
        for (var first = 0; first < states.Count; first++)
        {
            var last = first;
            if (states[first] == StepState.Missing)
            {
                while (last + 1 < states.Count && states[last + 1] == StepState.Missing)
                {
                    last++;
                }

                runs.Add(last == first ? steps[first].Number
                    : $"{steps[first].Number}{(last == first + 1 ? ", " : "-")}{steps[last].Number}");
            }

            first = last;
        }

        return string.Join(", ", runs.Take(MostListed)) + (runs.Count > MostListed ? ", ..." : "");
    }
}
