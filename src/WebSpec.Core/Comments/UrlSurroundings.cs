using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>Reads the words around a URL.</summary>
internal sealed class UrlSurroundings(FileText text, List<CommentLine> lines)
{
    /// <summary>More words than a label or a heading has make a sentence, in which a URL is only mentioned.</summary>
    private const int MostLabelWords = 9;

    /// <summary>"As specified in", and no more.</summary>
    private const int MostWordsBeforeWorded = 3;

    /// <summary>How far around a URL its words are read.</summary>
    public const int Reach = 300;

    /// <summary>A cursor past the URL and whatever closes its link.</summary>
    public Cursor After(Citation citation)
    {
        var cursor = new Cursor(text, citation.Range.End, citation.Line.Content.End);
        if (cursor.Take("\">"))
        {
            cursor.TakeThrough('>', within: 120);
        }

        _ = cursor.Take("\"/>") || cursor.Take("\" />") || cursor.Take('>') || cursor.Take(')');
        cursor.SkipSpace();
        return cursor;
    }

    /// <summary>Tells a URL that is mentioned in passing from one that heads steps. <paramref name="index"/> is its line's.</summary>
    public bool IsPassing(Citation citation, int index, bool isWithinStep)
    {
        var line = citation.Line;
        var before = new TextRange(Math.Max(line.Content.Start, citation.Range.Start - Reach), citation.Range.Start);
        if (Prose.PointsAside(text, before, line.IsHeader))
        {
            return true;
        }

        // Specs are named in words in all sorts of sentences, so only a label heads steps.
        if (citation.IsWorded && (CountWords(before) > MostWordsBeforeWorded || !EndsAsLabel(citation, index)))
        {
            return true;
        }

        if (line.IsHeader)
        {
            return false;
        }

        if (!isWithinStep && text[line.Content.End - 1] == ':' && HeadsList(index))
        {
            return false;
        }

        var (words, wordsAfter) = (CountWords(before), CountWords(new TextRange(After(citation).Position, line.Content.End)));
        var isBelowAside = line.Continues && words == 0 && lines[index - 1].Content is { Length: < 20 } label
            && Prose.PointsAside(text, label, isHeader: false);
        var runsIn = line.Continues && !Prose.EndsThought(text, lines[index - 1].Content)
            && (words + wordsAfter > 1 || (words > 0 && CountWords(lines[index - 1].Content) > MostLabelWords));
        var runsOn = wordsAfter > 0 && index + 1 < lines.Count && lines[index + 1] is { Continues: true, IsBlank: false } below
            && !Prose.EndsThought(text, line.Content) && char.IsLower(text[below.Content.Start]) && CountWords(below.Content) > 3;
        return isWithinStep || isBelowAside || words > MostLabelWords || wordsAfter > 3 || runsIn || runsOn;
    }

    public string LabelOf(Citation citation) =>
        new TextRange(Math.Max(citation.Line.Content.Start, citation.Range.Start - Reach), citation.Range.Start).Of(text);

    /// <inheritdoc cref="Citation.HeadsSteps"/>
    public bool HeadsSteps(Citation citation, int index)
    {
        var (line, scope) = (citation.Line, citation.Scope);
        var next = index + 1 < lines.Count && IsBlankBetween(line.Comment.Range.End, lines[index + 1].Comment.Range.Start)
            ? new Cursor(text, lines[index + 1].Content.Start, lines[index + 1].Content.End)
            : new Cursor(text, 0, 0);
        MarkerGrammar.TakeTodo(ref next);
        return !citation.IsPassing && (line.IsHeader || MarkerGrammar.Read(ref next) is not null
            || (scope.Kind is ScopeKind.Member or ScopeKind.Function && IsBlankBetween(scope.BodyStart + 1, line.Comment.Range.Start)));

        bool IsBlankBetween(int start, int end) => start >= end || (end - start < Reach && text.AsSpan(start, end - start).IsWhiteSpace());
    }

    /// <summary>A sentence that ends in a colon introduces the steps below it, however long it is.</summary>
    private bool HeadsList(int index) => index + 1 < lines.Count && lines[index + 1] is { Continues: true, Content: var (start, end) }
        && new Cursor(text, start, end) is var next && MarkerGrammar.Read(ref next) is { IsTerminated: true };

    /// <summary>Whether a citation is followed by nothing but a title or a step's number.</summary>
    private bool EndsAsLabel(Citation citation, int index)
    {
        var rest = After(citation);
        _ = rest.Take(':') || rest.Take(',') || rest.Take('.') || rest.Take('-') || rest.Take('—');
        rest.SkipSpace();
        return !char.IsLower(rest.Current) && CountWords(new TextRange(rest.Position, citation.Line.Content.End)) <= MostLabelWords
            && !(citation.Line.Continues && Prose.Dangles(text, lines[index - 1].Content));
    }

    private int CountWords(TextRange range) => Prose.WordsOf(text, range with { End = Math.Min(range.End, range.Start + Reach) }).Count;
}
