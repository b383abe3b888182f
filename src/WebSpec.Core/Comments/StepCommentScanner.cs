using WebSpec.Core.Sources;

namespace WebSpec.Core.Comments;

/// <summary>Finds the step comments among comment lines.</summary>
internal sealed class StepCommentScanner(FileText text, List<CommentLine> lines, List<Citation> citations)
{
    /// <summary>How many comments back the step before this one is looked for.</summary>
    private const int MostSubsteps = 30;

    private readonly UrlSurroundings _urls = new(text, lines);
    private readonly HyphenatedNumbers _hyphenated = new(text, lines);
    private readonly List<StepComment> _steps = new(lines.Count);
    private readonly List<PassedOverLine> _passedOver = [];
    private readonly UrlsBelowSteps _belowSteps = new();
    private Draft? _open;

    public (List<StepComment> Steps, List<PassedOverLine> PassedOver) Scan(CancellationToken cancellation)
    {
        var nextCitation = 0;
        for (var i = 0; i < lines.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var first = nextCitation;
            while (nextCitation < citations.Count && ReferenceEquals(citations[nextCitation].Line, lines[i]))
            {
                nextCitation++;
            }

            ReadLine(i, first < nextCitation ? citations[first] : null);
            for (var c = first; c < nextCitation; c++)
            {
                citations[c].IsPassing |= _urls.IsPassing(citations[c], i, isWithinStep: _open is not null);
                (citations[c].HeadsSteps, citations[c].Label) = (_urls.HeadsSteps(citations[c], i), _urls.LabelOf(citations[c]));
            }
        }

        Close();
        _belowSteps.MarkReferences(_steps);
        return (ListItems.AddTo(_steps, lines, text), _passedOver);
    }

    private void ReadLine(int index, Citation? citation)
    {
        var line = lines[index];
        if (!line.Continues || line.IsBlank || (lines[index - 1].IsQuoted && !line.IsQuoted))
        {
            Close();
        }

        var draft = ReadLeadingMarker(index, citation) ?? (citation is null ? null : ReadMarkerAfter(citation, index));
        if (draft is not null)
        {
            Close();
            _open = draft;
        }
        else if (_open is not null && !RepeatsTodo(index)
            && (Prose.BeginsAside(text, line.Content, IsInSentence(index)) || StandsAlone(citation)))
        {
            var cursor = At(line.Content);
            _open.IsTodo |= MarkerGrammar.TakeTodo(ref cursor)
                && (cursor.AtEnd || cursor.Take("implement") || cursor.Take("not implemented"));
            PassOver(line, PassedOver.Aside);
            _belowSteps.Note(citation, _steps.Count);
            Close();
        }
        else
        {
            _open?.LineCount += 1;
        }
    }

    private Draft? ReadLeadingMarker(int index, Citation? citation)
    {
        var line = lines[index];
        var cursor = At(line.Content);
        Prose.SkipLeadIn(ref cursor);
        var isTodo = MarkerGrammar.TakeTodo(ref cursor);
        if (MarkerGrammar.Read(ref cursor) is not { } marker)
        {
            return null;
        }

        marker = _hyphenated.Read(marker);
        var isPossessive = !cursor.IsSpaceOrEnd() && !marker.IsTerminated;
        var namesBranch = marker.HasKeyword && NamesBranch(cursor);
        cursor.SkipSpace();
        var draft = new Draft(marker, line, index) { IsTodo = isTodo | MarkerGrammar.TakeTodo(ref cursor), BeginsWithTodo = isTodo };
        draft.FollowsProse = line.Continues && _open is null && text[lines[index - 1].Content.End - 1] is '.' or ':'
            && FirstCitationOn(lines[index - 1]) is null;
        var isWrapped = line.Continues && !draft.IsTodo && !Prose.EndsThought(text, lines[index - 1].Content);
        isWrapped = isWrapped && !IsNextAlternative(marker, line, lines[index - 1]);
        if (isWrapped && (Prose.Dangles(text, lines[index - 1].Content) || !BreaksIntoProse(marker, cursor, line)))
        {
            return PassOver(line, PassedOver.WrappedNumber);
        }

        if (marker.HasKeyword)
        {
            var ahead = cursor;
            if (!marker.IsTerminated && (ahead.TakeWord("of") || ahead.TakeWord("in") || ahead.TakeWord("from")))
            {
                return ReadMarkerOf(draft, ahead, index, citation);
            }

            draft.OwnCitation = line.Continues && text[marker.Range.Start] == 's' ? UrlThatRunsOn(lines[index - 1]) : null;
            draft.IsRemark = namesBranch
                || (!marker.IsTerminated && (isPossessive || char.IsLower(cursor.Current) || cursor.Current == '('));
            SkipQualifier(ref cursor);
        }
        else if (citation is not null && (line.IsHeader || !marker.IsTerminated))
        {
            return PassOver(line, PassedOver.Heading);
        }

        var isUnusual = !marker.IsTerminated || char.IsUpper(text[marker.Range.Start]);
        var isInSequence = FollowsOpen(marker) || (_open is null && !marker.HasKeyword && FollowsEarlier(marker, line));
        draft.IsDoubtful = marker.HasKeyword
            ? isWrapped && (!marker.IsTerminated || (_open is not null && (!isInSequence || line.Column > _open.Column)))
            : isUnusual || (isWrapped && !(isInSequence && char.IsUpper(cursor.Current)));
        return draft.From(cursor.Position);
    }

    /// <summary>
    /// The number goes on with a word, as in <c>Step 6."green".3.</c> and <c>Step 6.GREEN:</c>, and so is of something below that step.
    /// </summary>
    private static bool NamesBranch(Cursor after)
    {
        var tag = after;
        while (char.IsUpper(tag.Current) || tag.Current == '_')
        {
            tag.Position++;
        }

        return !after.IsSpaceOrEnd() && ((tag.Position > after.Position + 1 && tag.Current == ':' && !MarkerGrammar.TakeTodo(ref after))
            || (after.TakeThrough('.', within: 40) && after.Current is >= '0' and <= '9'));
    }

    /// <summary>Passes the bracket of <c>Step 3 (fast path): ...</c>, so that a quote after it is seen.</summary>
    private static void SkipQualifier(ref Cursor cursor)
    {
        var ahead = cursor;
        if (ahead.Take('(') && ahead.TakeThrough(')', within: 60) && ahead.Take(':') && ahead.SkipSpace())
        {
            cursor = ahead;
        }
    }

    /// <summary>Specs end the items of a list in ", or" and ", and". The next item then counts on, in the same column.</summary>
    private bool IsNextAlternative(StepMarker marker, CommentLine line, CommentLine above) =>
        marker.IsTerminated && _open is { } open && marker.Range.Start - line.LineStart == open.Column
        && open.Marker.Number.Parts is [.., var last] && marker.Number.Parts is [.., var next] && next.Style == last.Style
        && next.Value == last.Value + 1 && Prose.EndsAlternative(text, above.Content);

    /// <summary>Whether a marker is one although the line above it stops in mid-sentence.</summary>
    private bool BreaksIntoProse(StepMarker marker, Cursor after, CommentLine line)
    {
        if (marker.HasKeyword)
        {
            return text[marker.Range.Start] == 'S' || (_open is { } open && text[open.Marker.Range.Start] == 's'
                && marker.Range.Start - line.LineStart == open.Column && FollowsOpen(marker));
        }

        if (!marker.IsTerminated)
        {
            return _open is { Marker.IsTerminated: false } sibling && sibling.Marker.Number.Parts.Count == marker.Number.Parts.Count
                && marker.Range.Start - line.LineStart == sibling.Column && FollowsOpen(marker) && char.IsUpper(after.Current);
        }

        // A hanging indent marks the line as the step's own, as where a final number was wrapped, unless a sublist begins there.
        var hangs = _open is { } above && line.Column > above.Column && marker.Number.Parts is [var only]
            && only.Style == above.Marker.Number.Parts[0].Style && !(only.Value == 1 && Prose.BeginsStep(after));
        return !after.AtEnd && !hangs && (FollowsOpen(marker) || char.IsUpper(after.Current));
    }

    /// <summary>The URL of a <c>URL step 3</c> that is wrapped before "step".</summary>
    private Citation? UrlThatRunsOn(CommentLine above)
    {
        var citation = text[above.Content.End - 1] == '.' ? null : FirstCitationOn(above);
        return citation is not null && _urls.After(citation).AtEnd && citation.Range.Start - above.Content.Start > 12 ? citation : null;
    }

    private bool FollowsOpen(StepMarker marker) => _open is { } open && marker.Follows(open.Marker);

    /// <summary>Whether the marker counts on from the last step comment of its own block.</summary>
    private bool FollowsEarlier(StepMarker marker, CommentLine line)
    {
        for (var i = _steps.Count - 1; i >= Math.Max(0, _steps.Count - MostSubsteps); i--)
        {
            if (_steps[i].Scope == line.Scope && _steps[i].Marker.Number.Parts[0].Style == marker.Number.Parts[0].Style)
            {
                return marker.Follows(_steps[i].Marker);
            }
        }

        return false;
    }

    /// <summary>Reads on from <c>Step 3 of</c>. Without a URL there, the step is of some algorithm that cannot be told.</summary>
    private Draft? ReadMarkerOf(Draft draft, Cursor cursor, int index, Citation? citation)
    {
        var line = lines[index];
        if (citation is null && index + 1 < lines.Count && lines[index + 1].Continues)
        {
            citation = FirstCitationOn(lines[index + 1]);
        }

        if (citation is null || citation.Range.Start < cursor.Position || citation.Range.Start - cursor.Position > UrlSurroundings.Reach
            || Prose.WordsOf(text, new TextRange(cursor.Position, citation.Range.Start)).Count > 1)
        {
            Close();
            return PassOver(line, PassedOver.StepOfUnnamed);
        }

        draft.OwnCitation = citation;
        citation.IsPassing = !line.IsHeader;
        var rest = _urls.After(citation);
        draft.IsRemark = citation.Line != line || !(rest.Take(':') || rest.Take('.') || rest.Take('-') || rest.Take('—'));
        rest.SkipSpace();
        return draft.From(citation.Line == line ? rest.Position : line.Content.End);
    }

    /// <summary>Reads <c>URL step 3</c>.</summary>
    private Draft? ReadMarkerAfter(Citation citation, int index)
    {
        var cursor = _urls.After(citation);
        _ = cursor.Take(',') || cursor.Take('(') || cursor.Take(':') || cursor.Take('-') || cursor.Take('—');
        cursor.SkipSpace();
        if (MarkerGrammar.Read(ref cursor) is not { HasKeyword: true } marker)
        {
            return null;
        }

        cursor.SkipSpace();
        var ahead = cursor;
        if (!marker.IsTerminated && ahead.TakeWord("of"))
        {
            return null;
        }

        var line = citation.Line;
        citation.IsPassing = !line.IsHeader;
        var isRemark = !marker.IsTerminated || text[marker.Range.End - 1] == ')';
        return new Draft(marker, line, index) { OwnCitation = citation, IsRemark = isRemark }.From(cursor.Position);
    }

    /// <summary>Some authors begin each wrapped line of a step with its <c>TODO</c>, which is then margin.</summary>
    private bool RepeatsTodo(int index)
    {
        var (line, cursor) = (lines[index], At(lines[index].Content));
        return _open is { BeginsWithTodo: true } open && MarkerGrammar.TakeTodo(ref cursor) && !cursor.AtEnd
            && (cursor.Position - line.LineStart > open.Column || Prose.Dangles(text, lines[index - 1].Content));
    }

    /// <summary>A reference, such as <c>[INFRA]</c>, follows the full stop of its sentence.</summary>
    private bool IsInSentence(int index) => index > 0 && lines[index - 1].Content is var above
        && (_open?.IsTodo == true || !(Prose.EndsThought(text, above) || text[above.End - 1] == ']'));

    private bool StandsAlone(Citation? citation) =>
        citation is not null && citation.Range.Start - citation.Line.Content.Start < 12
            && citation.Line.Content.End - citation.Range.End < 4
        && _open is { } open && (open.LineCount == 1 ? open.FirstPiece : lines[open.Index + open.LineCount - 1].Content) is var last
        && (last.Length <= 0 || Prose.EndsThought(text, last));

    private Citation? FirstCitationOn(CommentLine line)
    {
        var (low, high) = (0, citations.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = citations[middle].Range.Start < line.Content.Start ? (middle + 1, high) : (low, middle);
        }

        return low < citations.Count && citations[low].Line == line ? citations[low] : null;
    }

    private Draft? PassOver(CommentLine line, PassedOver cause)
    {
        _passedOver.Add(new PassedOverLine(line, cause));
        return null;
    }

    private Cursor At(TextRange range) => new(text, range.Start, range.End);

    private void Close()
    {
        if (_open is { } draft)
        {
            var own = new CommentLine[draft.LineCount];
            lines.CopyTo(draft.Index, own, 0, own.Length);
            _steps.Add(new StepComment(text, draft.Marker, own, PiecesOf(draft, own))
            {
                IsTodo = draft.IsTodo,
                IsRemark = draft.IsRemark,
                IsDoubtful = draft.IsDoubtful,
                FollowsProse = draft.FollowsProse,
                OwnCitation = draft.OwnCitation,
            });
        }

        _open = null;
    }

    private TextRange[] PiecesOf(Draft draft, CommentLine[] own) => own.Length == 1 && draft.FirstPiece.Length > 0
        ? [draft.FirstPiece]
        : [.. own.Skip(1).Select(line => draft.BeginsWithTodo ? AfterTodo(line.Content) : line.Content).Prepend(draft.FirstPiece)
            .Where(piece => piece.Length > 0)];

    private TextRange AfterTodo(TextRange content)
    {
        var cursor = At(content);
        MarkerGrammar.TakeTodo(ref cursor);
        return content with { Start = cursor.Position };
    }

    /// <summary>A step comment whose last line may be still to come.</summary>
    private sealed class Draft(StepMarker marker, CommentLine line, int index)
    {
        public StepMarker Marker { get; } = marker;

        /// <summary>Of its first line.</summary>
        public int Index { get; } = index;

        public int LineCount { get; set; } = 1;

        public TextRange FirstPiece { get; private set; }

        public bool IsTodo { get; set; }

        public bool BeginsWithTodo { get; init; }

        public bool IsRemark { get; set; }

        public bool IsDoubtful { get; set; }

        public bool FollowsProse { get; set; }

        public Citation? OwnCitation { get; set; }

        public int Column => Marker.Range.Start - line.LineStart;

        public Draft From(int textStart)
        {
            FirstPiece = new TextRange(textStart, line.Content.End);
            return this;
        }
    }
}
