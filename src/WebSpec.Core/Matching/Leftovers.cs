using WebSpec.Core.Configuration;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Core.Matching;

/// <summary>Judges the comments of a body that quote no step of today: bare numbers, own words, and quotes of text that is gone.</summary>
internal sealed class Leftovers
{
    private readonly Body _body;
    private readonly Habits _habits;
    private readonly Settings _settings;
    private readonly HashSet<(Subject, int)> _taken = [];

    /// <summary>For the first comment of each list, the algorithm that the list or its sublists quote.</summary>
    private readonly Dictionary<StepMatch, Subject> _quotedByList = [];
    private readonly Dictionary<StepMatch, Cover> _coverOfList = [];
    private readonly HashSet<StepMatch> _listsInSpecVoice = [];
    private readonly StepMatch?[] _nextQuotes;

    public Leftovers(Body body, Habits habits, Settings settings)
    {
        (_body, _habits, _settings) = (body, habits, settings);
        _nextQuotes = new StepMatch?[body.Matches.Count];
        for (var i = 0; i < body.Matches.Count; i++)
        {
            var match = body.Matches[i];
            if (match.ListHead == match)
            {
                _coverOfList[match] = body.Covers[i];
            }

            if (match.Voice == Voice.Spec)
            {
                _listsInSpecVoice.Add(match.ListHead);
            }

            if (match is { Comparison: not null, Subject: { } subject })
            {
                _taken.Add((subject, match.StepIndex));
                for (var member = match; member is not null && !_quotedByList.ContainsKey(member.ListHead); member = member.Place.Parent)
                {
                    _quotedByList[member.ListHead] = subject;
                }
            }
        }

        for (var i = body.Matches.Count - 2; i >= 0; i--)
        {
            _nextQuotes[i] = body.Matches[i + 1].Comparison is null ? _nextQuotes[i + 1] : body.Matches[i + 1];
        }
    }

    public void Decide(CancellationToken cancellation)
    {
        StepMatch? lastQuote = null;
        for (var i = 0; i < _body.Matches.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var match = _body.Matches[i];
            if (match.Comparison is not null)
            {
                lastQuote = match;
                continue;
            }

            var (cover, aligned) = (_body.Covers[i], match.Subject);
            var quoted = QuotedBeside(match, cover);
            var subject = IsStep(match, quoted) ? quoted ?? aligned ?? Likeliest(match, cover) : null;
            (match.Subject, match.StepIndex) = (subject, subject is not null && subject == aligned ? match.StepIndex : -1);
            if (subject is null)
            {
                continue;
            }

            var isSure = quoted is not null || !cover.HasUnknown;
            if (!IsLostQuote(match))
            {
                JudgeNumber(match, subject, cover, isSure);
            }
            else if (isSure && !IsOtherAlgorithm(match, quoted) && !IsOtherDocument(match, subject, quoted))
            {
                JudgeLostQuote(match, subject, lastQuote, _nextQuotes[i]);
            }

            (match.Subject, match.StepIndex) = match.Verdict == Verdict.Unchecked ? (null, -1) : (match.Subject, match.StepIndex);
        }
    }

    /// <summary>The algorithm that the comments of the same list quote, or the one above it where that leads into substeps.</summary>
    private Subject? QuotedBeside(StepMatch match, Cover cover)
    {
        var (previous, parent) = (match.Place.Previous, match.Place.Parent);
        var subject = previous is { Comparison: not null } ? previous.Subject
            : _quotedByList.TryGetValue(match.ListHead, out var ofList) ? ofList
            : parent is not null
                && (!match.Place.IsRelative || match.Comment.Marker.Number.StartsWithLetter || SpecVoice.Introduces(parent.Phrase))
                ? QuotedBeside(parent, cover) ?? (parent.Comparison is null ? null : parent.Subject)
            : null;
        return subject is { Algorithm.IsSentence: false } && match.Comment.OwnCitation is null ? subject : null;
    }

    /// <summary>Tells a step from an item of the author's own numbered list.</summary>
    private bool IsStep(StepMatch match, Subject? quoted)
    {
        if (match.Comment.IsDoubtful)
        {
            return match.Voice == Voice.Spec && match.Comment.Marker.Number.Parts.Count > 1 && !match.Comment.Lines[0].IsHeader;
        }

        return match.Comment.Marker.HasKeyword || quoted is not null || match.Phrase.Count == 0 || match.Voice == Voice.Spec
            || (match.Voice >= Voice.Sentence && _listsInSpecVoice.Contains(match.ListHead))
            || (match.Voice == Voice.Formal && _habits.AreMostlyQuotes(match))
            || (match.Voice == Voice.Sentence && _habits.AreAllQuotes(match));
    }

    private bool IsLostQuote(StepMatch match) =>
        match.HasStepText && !match.Comment.IsRemark && _settings.StepText switch
        {
            StepTextMode.Off => false,
            StepTextMode.Quote => true,
            _ => match.Voice == Voice.Spec || SpecVoice.OpensWithQuotation(match.Phrase)
                || (match.Voice == Voice.Formal && _habits.AreMostlyQuotes(match))
                || (_habits.AreAllQuotes(match) && match.Phrase.Words[0].Is(WordTraits.Capitalized)
                    && SpecVoice.IsFinished(match.Phrase, match.Phrase.Count)),
        };

    /// <summary>A list that starts afresh amid quotes of the cited algorithm, and has nothing of it, is some inlined algorithm's.</summary>
    private bool IsOtherAlgorithm(StepMatch match, Subject? quoted)
    {
        var head = match.ListHead;
        return quoted is null && _quotedByList.Count > 0 && head != _body.Matches[0] && match.Comment.OwnCitation is null
            && (head.Place.IsRelative || head.Place.Path is [1]) && _coverOfList[head].Nearest is var nearest
            && _quotedByList.Values.Any(subject => nearest.Contains(subject.Citation));
    }

    /// <summary>Words in quotation marks, in a list with nothing of the algorithm, may be those of a standard that it defers to.</summary>
    private bool IsOtherDocument(StepMatch match, Subject subject, Subject? quoted)
    {
        if (quoted is not null || _settings.StepText == StepTextMode.Quote || !SpecVoice.OpensWithQuotation(match.Phrase))
        {
            return false;
        }

        var terms = StepStems.In(match.Phrase, match.Phrase.OpeningCount());
        return 2 * StepStems.Of(subject.Tree).CountKnown(terms) <= terms.Count;
    }

    /// <summary>Of the nearest URL's lists, the one that other comments quote, else one that has the number, else the longest.</summary>
    private Subject? Likeliest(StepMatch match, Cover cover) =>
        cover.Claims.Where(claim => claim.Hold == Hold.Nearest).Select(claim => claim.Subject)
            .OrderByDescending(subject => _quotedByList.ContainsValue(subject))
            .ThenByDescending(subject => Numbering.Named(match, subject.Tree).Count > 0)
            .ThenByDescending(subject => subject.Tree.Count)
            .FirstOrDefault();

    private void JudgeLostQuote(StepMatch match, Subject subject, StepMatch? lastQuote, StepMatch? nextQuote)
    {
        var after = lastQuote?.Subject == subject ? lastQuote.StepIndex : -1;
        var before = nextQuote?.Subject == subject && nextQuote.StepIndex > after ? nextQuote.StepIndex : int.MaxValue;
        int[] places = [Numbering.CountedFromNeighbours(match, subject), .. Numbering.Named(match, subject.Tree)];
        match.StepIndex = places.Where(step => step > after && step < before && !_taken.Contains((subject, step))).DefaultIfEmpty(-1)
            .First();
        if (match.StepIndex < 0 || (Numbering.Fit(match, subject.Tree, match.StepIndex) == NumberFit.None
            && Terms.Shared(match.Phrase, subject.Tree, match.StepIndex) == 0))
        {
            (match.StepIndex, match.Verdict) = (-1, Verdict.Missing);
            return;
        }

        _taken.Add((subject, match.StepIndex));
        var isParaphrase = _settings.StepText == StepTextMode.Auto && match.Voice < Voice.Spec && !_habits.AreAllQuotes(match)
            && Terms.Shared(match.Phrase, subject.Tree, match.StepIndex) > 1;
        match.Verdict = isParaphrase ? Verdict.OwnWords : Verdict.Rewritten;
    }

    private void JudgeNumber(StepMatch match, Subject subject, Cover cover, bool isSure)
    {
        var tree = subject.Tree;
        var hasWords = match.HasStepText && !match.Comment.IsRemark && _settings.StepText != StepTextMode.Off;
        var counted = match.Place.IsRelative ? Numbering.CountedFromNeighbours(match, subject) : -1;
        match.StepIndex = counted >= 0 ? counted
            : match.StepIndex >= 0 ? match.StepIndex
            : Numbering.Named(match, tree).DefaultIfEmpty(-1).First();
        if (hasWords && isSure && match.Comment.Marker.HasKeyword && StepNamedByTerms(match, subject, cover) is >= 0 and var named
            && !_taken.Contains((subject, named)))
        {
            (match.StepIndex, match.IsMoved, match.Verdict) = (named, true, Verdict.OwnWords);
        }
        else if (match.StepIndex < 0 || !EndExists(match, tree))
        {
            match.Verdict = isSure && IsNowhere(match, subject, cover) ? Verdict.Missing : Verdict.Unchecked;
            match.StepIndex = -1;
            if (match.Verdict == Verdict.Missing && hasWords && !_quotedByList.ContainsKey(match.ListHead))
            {
                match.Subject = SpokenOf(match, subject, cover);
            }
        }
        else
        {
            var isUnrelated = hasWords && isSure && match.Voice != Voice.Informal && !_habits.AreMostlyOwnWords(match)
                && Terms.Shared(match.Phrase, tree, match.StepIndex) == 0;
            match.Verdict = isUnrelated ? Verdict.Rewritten : hasWords ? Verdict.OwnWords : Verdict.NumberOnly;
        }
    }

    /// <summary>Where no list has the number, the words tell whether the comment is back in the algorithm around the nearest.</summary>
    private static Subject SpokenOf(StepMatch match, Subject nearest, Cover cover)
    {
        var terms = StepStems.In(match.Phrase, match.Phrase.LabelCount());
        return cover.Claims.Where(claim => claim.Hold == Hold.Outer).Select(claim => claim.Subject).Prepend(nearest)
            .OrderByDescending(subject => StepStems.Of(subject.Tree).CountKnown(terms)).First();
    }

    private static int StepNamedByTerms(StepMatch match, Subject subject, Cover cover) =>
        cover.Claims.Count(claim => claim.Hold < Hold.Loose) == 1
            ? Terms.OtherStepNamedBy(match.Phrase, subject.Tree, match.StepIndex)
            : -1;

    private static bool EndExists(StepMatch match, StepTree tree) =>
        match.Place.IsRelative || match.Comment.Marker.Numbers.Skip(1).All(number => Numbering.Named(number, tree).Count > 0);

    /// <summary>Whether no reading of the number, in any list that the comment could be about, names a step.</summary>
    private static bool IsNowhere(StepMatch match, Subject subject, Cover cover)
    {
        if (match.Place.Path is not { } path
            || (!match.Comment.Marker.HasKeyword && match.Place.IsRelative && match.Place.Parent?.StepIndex is not >= 0))
        {
            return false;
        }

        var claims = cover.Claims.Where(claim => claim.Hold < Hold.Loose || claim.Subject.Citation?.Scope.Kind switch
        {
            ScopeKind.File => false,
            ScopeKind.Type => !claim.Subject.IsWithinSection,
            _ => true,
        });
        var trees = claims.Select(claim => claim.Subject.Tree).Append(subject.Tree);
        return !trees.Any(tree =>
            (Numbering.Named(match, tree).Count > 0 && EndExists(match, tree))
            || (match.Comment.Marker.Numbers.Count == 1 && Numbering.NamesBranchStep(match, tree))
            || (path.Length > 1 && tree.WithPath([.. path.Take(path.Length - 1)]).Exists(parent => MayBeSubdivided(match, tree, parent))));
    }

    /// <summary>Authors number a step's bullets, and those who use their own words split a plain step into parts.</summary>
    private static bool MayBeSubdivided(StepMatch match, StepTree tree, int step) =>
        tree.PhraseOf(step).LeadCount < tree.PhraseOf(step).Count
            || (tree.EndOf(step) == step + 1 && match.HasStepText && match.Voice < Voice.Sentence
                && (match.Place.Parent is not null || match.Place.Previous is not null
                    || (match.Comment.OwnCitation is null && match.Place.Path is [.., 1])));
}
