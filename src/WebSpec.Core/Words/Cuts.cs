namespace WebSpec.Core.Words;

internal enum Cut
{
    None,

    /// <summary>The step's sentence must end here too.</summary>
    AtSentence,
    AtClause,

    /// <summary>Anywhere, but only if that is clearly better than reading on.</summary>
    Reluctant,
    Anywhere,
}

/// <summary>Where in a comment a quote may end and the author's remarks begin.</summary>
internal static class Cuts
{
    private static readonly HashSet<long> RemarkOpeners = Lexicon.Keys("because since so which but as we here");

    /// <summary>Whether the quote may end after this many words of the comment, and where the step must then be.</summary>
    public static Cut At(Phrase comment, int count)
    {
        var last = comment.Words[count - 1];
        if (last.Is(WordTraits.BeforeEllipsis))
        {
            return Cut.Anywhere;
        }

        if (last.Is(WordTraits.EndsSentence))
        {
            return comment.IsExcerpt ? Cut.Anywhere : Cut.AtSentence;
        }

        if (count == comment.Count)
        {
            return last.Is(WordTraits.EndsClause) ? Cut.AtClause : Cut.Anywhere;
        }

        var (next, left) = (comment.Words[count], comment.Count - count);
        if (last.Key == Lexicon.Dash)
        {
            return Cut.None;
        }

        if (!last.Is(WordTraits.BeforePause))
        {
            return (RemarkOpeners.Contains(next.Key) && left > 2) || Lexicon.IsTodo(next.Key) ? Cut.AtSentence : Cut.None;
        }

        if (comment.IsExcerpt && comment.Text.IndexOfAny(['"', '”'], last.End, next.Start - last.End) >= 0)
        {
            return Cut.Anywhere;
        }

        if (next.Key == Lexicon.Dash)
        {
            return left > 2 && !comment.Words[count + 1].Is(WordTraits.Number) ? Cut.Reluctant : Cut.None;
        }

        var beginsSentence = next.Is(WordTraits.Capitalized) && !next.Is(WordTraits.Name | WordTraits.Quoted);
        var isDashed = comment.Text.IndexOfAny(['—', '-'], last.End, next.Start - last.End) >= 0;
        return (beginsSentence || isDashed) && left > 2 ? Cut.Reluctant
            : beginsSentence || isDashed || IsNewLineOfOwn(comment, count) || next.Is(WordTraits.InAside)
                || RemarkOpeners.Contains(next.Key) || Lexicon.IsTodo(next.Key) ? Cut.AtSentence
            : Cut.None;
    }

    private static bool IsNewLineOfOwn(Phrase comment, int count) => comment.Words[count] is var next && next.Is(WordTraits.Capitalized)
        && next.Start > 0 && comment.Text[next.Start - 1] == '\n'
        && !comment.Words[count - 1].Is(WordTraits.EndsClause | WordTraits.Symbol);

    public static bool Allows(Cut cut, Word lastOfStep) => cut switch
    {
        Cut.None => false,
        Cut.Anywhere => true,
        Cut.AtClause => lastOfStep.Is(WordTraits.EndsSentence | WordTraits.EndsClause),
        _ => lastOfStep.Is(WordTraits.EndsSentence),
    };
}
