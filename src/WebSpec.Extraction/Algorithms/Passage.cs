using WebSpec.Extraction.Anchors;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Algorithms;

/// <summary>Follows a run of paragraphs to tell whose steps the next list is.</summary>
internal sealed class Passage(AnchorTable anchors)
{
    private Introduction? _subject;
    private Introduction? _attribute;
    private bool _subjectHasList;

    /// <summary>The paragraph right before the next list, if any.</summary>
    public Introduction? Latest { get; private set; }

    public void Read(Introduction paragraph)
    {
        Latest = paragraph;
        if (paragraph.Subjects.Count == 0 && Continued(paragraph) is { } earlier)
        {
            paragraph.Continue(earlier);
        }

        if (paragraph.Subjects.Count > 0 && !OnlyExplains(paragraph))
        {
            (_subject, _subjectHasList) = (paragraph, false);
            _attribute = paragraph.Subjects[0].IsMember ? paragraph : null;
        }
        else if (paragraph.Paragraph.IsHeading)
        {
            _subject = _attribute = null;
        }
    }

    /// <summary>The paragraph that names the owners of a list that stands here; null where the list is the section's.</summary>
    public Introduction? IntroductionOf(Node list)
    {
        var box = list.Closest(Node.IsAlgorithmBox);
        if (_subject is null || (_subject.Box is not null && _subject.Box != box))
        {
            return null;
        }

        if (_subject == Latest || _subject.Box is not null)
        {
            return _subject;
        }

        var startsAnew = Latest is { AnnouncesList: true } && (Phrases.NewTopic().IsMatch(Latest.Text) || !_subject.AnnouncesList);
        return AwaitsList && !startsAnew ? _subject : null;
    }

    public void ListEnded() => (_subjectHasList, Latest) = (true, null);

    private bool AwaitsList =>
        _subject is { SpeaksOfSteps: true } && !_subjectHasList && (_subject.AnnouncesList || !_subject.IsInstruction);

    // Between an algorithm's name and its steps, a paragraph may define a parameter or a helping term.
    private bool OnlyExplains(Introduction paragraph) =>
        _subject is not null && !_subjectHasList && _subject.Box == paragraph.Box && _subject.Subjects != paragraph.Subjects
        && _subject.SpeaksOfSteps && (_subject.Box is not null || (_subject.AnnouncesList && !_subject.Text.EndsWith(':')))
        && !paragraph.AnnouncesList && !paragraph.SpeaksOfSteps && !paragraph.IsInstruction;

    private Introduction? Continued(Introduction paragraph)
    {
        if (_attribute is not null && paragraph.Accessor.Length > 0 && Phrases.StartsOnAccessor().IsMatch(paragraph.Text))
        {
            return _attribute;
        }

        if (_subject is null || !paragraph.AnnouncesList || (_subject.Box is not null && _subject.Box != paragraph.Box))
        {
            return null;
        }

        var refersBack = Phrases.RefersBack().IsMatch(paragraph.Text);
        return _subjectHasList
            ? paragraph.Text.StartsWith("Otherwise", StringComparison.Ordinal) && _subject.Box == paragraph.Box ? _subject : null
            : refersBack || (_subject.SpeaksOfSteps && paragraph.Mentions(_subject.Subjects[0], anchors)) ? _subject : null;
    }
}
