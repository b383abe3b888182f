namespace WebSpec.Core.Words;

/// <summary>How much a text sounds like a step of some spec, least first.</summary>
internal enum Voice
{
    /// <summary>A note, a label, or a sentence about the code.</summary>
    Informal,

    /// <summary>A finished sentence, as anybody might write.</summary>
    Sentence,

    /// <summary>A finished sentence that begins as steps do.</summary>
    Formal,

    /// <summary>Has wording or notation that only specs use.</summary>
    Spec,
}

/// <summary>Hears a comment's voice without looking at any spec, so that a quote is known for one after its step is gone.</summary>
internal static class SpecVoice
{
    private static readonly HashSet<long> Openers = Lexicon.Keys(
        "if return set perform otherwise else for while repeat throw append prepend remove insert run queue fire let assert increase "
        + "decrease increment decrement resolve reject upon continue break abort enqueue dequeue initialize switch unset");

    private static readonly HashSet<long> Personal = Lexicon.Keys("we our us my you your here because just spec per");
    private static readonly HashSet<long> NoteOpeners = Lexicon.Keys(
        "we not handled omitted skipped implicit already unsupported unimplemented todo fixme xxx safety done this these it see");

    private static readonly HashSet<long> Introducers = Lexicon.Keys("then do");
    private static readonly HashSet<long> Loops = Lexicon.Keys("for while repeat");
    private static readonly long Repeat = Word.KeyOf("repeat");
    private static readonly long Be = Word.KeyOf("be");
    private static readonly long Assert = Word.KeyOf("assert");
    private static readonly HashSet<long> Completions = Lexicon.Keys("? !");

    /// <param name="text">A comment's.</param>
    /// <param name="hasStop">Hears it as if it ended in a full stop.</param>
    public static Voice Of(Phrase text, bool hasStop = false)
    {
        var count = text.FirstSentenceCount();
        if (count == 0 || !text.Words[0].Is(WordTraits.Capitalized))
        {
            return Voice.Informal;
        }

        var (first, hasIdiom, isPersonal) = (text.Words[0], false, false);
        var isFinished = hasStop || IsFinished(text, count);
        var firstLine = text.Text.IndexOf('\n') is >= 0 and var lineEnd ? lineEnd : text.Text.Length;
        for (var i = 1; i < count; i++)
        {
            var word = text.Words[i];
            isPersonal |= Personal.Contains(word.Key) && !word.Is(WordTraits.InAside) && (!hasIdiom || word.Start < firstLine);
            hasIdiom |= (first.Key == Lexicon.Let && word.Key == Be && i is > 1 and < 14)
                || (first.Key == Assert && text.Text[first.End] == ':')
                || (first.Key == Lexicon.If && word.Key == Lexicon.Then && text.Words[i - 1].Is(WordTraits.EndsClause) && isFinished)
                || (Completions.Contains(word.Key) && i + 1 < count && text.Text[word.Start - 1] != '(' && text.Text[word.End] == ' ')
                || (word.Start > 3 && text.Text[word.Start - 1] == '[' && text.Text[word.Start - 2] == '[' && isFinished
                    && (text.Text[word.Start - 3] == '.' || text.Text[word.Start - 4] == '{'));
        }

        return isPersonal || Personal.Contains(first.Key) || IsNoteOnCode(text) ? Voice.Informal
            : hasIdiom && Openers.Contains(first.Key) ? Voice.Spec
            : !isFinished ? Voice.Informal
            : Openers.Contains(first.Key) ? Voice.Formal
            : Voice.Sentence;
    }

    /// <summary>Whether a text opens with "if", "else" or "otherwise".</summary>
    public static bool IsBranch(Phrase text) => text.IsCondition || (text.Count > 0 && Lexicon.SenseOf(text.Words[0]) == Lexicon.Otherwise);

    public static bool IsOpener(Word word) => Openers.Contains(word.Key);

    /// <summary>Whether a text begins by saying what the code does about a step, as no step does: "Not needed here."</summary>
    public static bool IsNoteOnCode(Phrase text) =>
        text.Count > 0 && (NoteOpeners.Contains(text.Words[0].Key) || OpensWithParticiple(text)
            || text.Text.StartsWith("N/A", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the author puts a whole sentence in quotation marks, and so says that it is the spec's.</summary>
    public static bool OpensWithQuotation(Phrase text) =>
        text.Count > 0 && text.Text[0] is '"' or '“' && text.Words[0].Is(WordTraits.Capitalized) && text.OpeningCount() >= 5;

    /// <summary>Whether two texts are the same kind of step. A condition is rewritten as a condition, and an assignment as one.</summary>
    public static bool BeginAlike(Phrase one, Phrase other) => one.Count > 0 && other.Count > 0
        && (KindOf(one) == KindOf(other)
            || (Math.Min(one.Count, other.Count) == 1 && Lexicon.SenseOf(one.Words[0]) == Lexicon.SenseOf(other.Words[0])));

    /// <summary>Whether the text leads into substeps.</summary>
    public static bool Introduces(Phrase text) =>
        text.Count > 0
            && (text.Text.IndexOf(':', text.Words[text.FirstSentenceCount() - 1].End) >= 0 || text.Text[text.Text.Length - 1] == ','
            || Introducers.Contains(text.Words[text.Count - 1].Key));

    /// <summary>Whether the first <paramref name="count"/> words end as a step does.</summary>
    public static bool IsFinished(Phrase text, int count) =>
        text.Words[count - 1].Is(WordTraits.EndsSentence | WordTraits.EndsClause) || Introducers.Contains(text.Words[count - 1].Key);

    /// <summary>As in "Moved to the caller". A step is an order, and an adjective is followed by its noun.</summary>
    private static bool OpensWithParticiple(Phrase text) => text.Words[0] is { Length: > 4, End: var end } first
        && text.Text[end - 1] == 'd' && text.Text[end - 2] == 'e' && text.Text[end - 3] is not ('e' or 'b') && !first.Is(WordTraits.Name)
        && (text.Count == 1 || first.Is(WordTraits.EndsSentence | WordTraits.EndsClause)
            || Lexicon.ClassOf(text.Words[1]) == WordClass.Grammar);

    private static long KindOf(Phrase text) => Loops.Contains(text.Words[0].Key) ? Repeat
        : Lexicon.SenseOf(text.Words[text.Count > 1 && Lexicon.SenseOf(text.Words[0]) == Lexicon.Otherwise ? 1 : 0]);
}
