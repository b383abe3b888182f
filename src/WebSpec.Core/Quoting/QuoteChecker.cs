using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Quotes;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Sources;
using WebSpec.Core.Words;

namespace WebSpec.Core.Quoting;

/// <summary>The stage's entry point: finds and judges the quotes that have no step number.</summary>
internal sealed class QuoteChecker(CommentedSource source, SpecLibrary library, Settings settings, CancellationToken cancellation)
{
    /// <param name="lines">Those of the source's comments.</param>
    /// <param name="citations">All in them, in order.</param>
    /// <param name="steps">The numbered comments, which are judged already.</param>
    public FileQuotes Check(List<CommentLine> lines, List<Citation> citations, IReadOnlyList<Judgement> steps)
    {
        var mentions = RfcMentions.In(lines, source.Characters);
        if (mentions.Count == 0 && citations.TrueForAll(citation => citation.Reference.Status == ReferenceStatus.Foreign))
        {
            return FileQuotes.None;
        }

        var (stepLines, numbered) = (new Dictionary<int, bool>(), new HashSet<Citation>());
        foreach (var step in steps)
        {
            foreach (var line in step.Comment.Lines)
            {
                stepLines[line.Content.Start] = step.Subject is not null;
            }

            if (step.Subject?.Citation is { } citation)
            {
                numbered.Add(citation);
            }
        }

        var sources = new QuoteSources(citations, mentions, library, settings);
        var passages = new PassageReader(source.Characters, citations, stepLines).Read(WithRemarks(lines), cancellation);
        var quotes = settings.StepText == StepTextMode.Off ? [] : Find(passages, sources, numbered);
        return new FileQuotes(
            quotes, quotes.Count == 0 ? [] : new Miscitations(quotes, passages, citations, source.Characters).Find(numbered))
        {
            Passages = passages,
            Mentions = mentions.FindAll(mention => !quotes.Exists(quote => quote.Range.Contains(mention.Range.Start))),
            Successions = SuccessionsOf(citations, passages, quotes, mentions, numbered),
        };
    }

    private List<CommentLine> WithRemarks(List<CommentLine> lines)
    {
        if (source.Remarks.Count == 0)
        {
            return lines;
        }

        List<CommentLine> all = [.. lines, .. CommentLines.Of(new CommentedSource(source.Characters, source.Remarks))];
        all.Sort((one, other) => one.Content.Start.CompareTo(other.Content.Start));
        return all;
    }

    private List<JudgedQuote> Find(List<Passage> passages, QuoteSources sources, HashSet<Citation> numbered)
    {
        var quotes = new List<JudgedQuote>();
        foreach (var member in passages.GroupBy(passage => passage.Scope.Body))
        {
            var sentences = new List<MatchedSentence>();
            foreach (var passage in member)
            {
                cancellation.ThrowIfCancellationRequested();
                Match(passage, sentences);
            }

            quotes.AddRange(MemberQuotes.Judge(sentences, library));
        }

        quotes.Sort((one, other) => one.Range.Start.CompareTo(other.Range.Start));
        return quotes;

        void Match(Passage passage, List<MatchedSentence> sentences)
        {
            var (own, readsProse) = (sources.Of(passage), false);
            foreach (var range in passage.Sentences)
            {
                readsProse = readsProse || SentenceMatcher.ReadsAsSentence(range.Of(passage.Text));
            }

            // Among numbered comments, one without a number is a remark or a step's bullet.
            bool TakesSteps(QuoteSource one) => !passage.IsNumbered && one.Citation is { } citation && !numbered.Contains(citation);
            foreach (var range in own.Count > 0 && (readsProse || own.Exists(TakesSteps)) ? passage.Sentences : [])
            {
                var matcher = new SentenceMatcher(range.Of(passage.Text), own, TakesSteps, library);
                sentences.Add(new MatchedSentence(passage, range, matcher, matcher.Match(readsProse)));
            }
        }
    }

    private Dictionary<Citation, List<Succession>> SuccessionsOf(
        List<Citation> citations, List<Passage> passages, List<JudgedQuote> quotes, List<RfcMention> mentions, HashSet<Citation> numbered)
    {
        var successions = new Dictionary<Citation, List<Succession>>();
        var obsolete =
            citations.FindAll(citation => citation.Reference.Successors.Count > 0 && !settings.Ignores(citation.Reference.SpecName));
        if (obsolete.Count == 0)
        {
            return successions;
        }

        var runs = quotes.SelectMany(quote => quote.Runs).ToLookup(run => run.Citation);
        foreach (var citation in obsolete)
        {
            cancellation.ThrowIfCancellationRequested();
            var (reference, beside) = (citation.Reference, passages.FindAll(passage => passage.Block.Contains(citation.Range.Start)));
            var section = reference is { Spec: { } spec, Anchor: { } anchor }
                ? anchor.Kind == AnchorKind.Section ? anchor : Rfcs.SectionAt(spec, reference.Fragment)
                : null;
            var own = runs[citation].Where(run => run.IsInCited).ToList();
            var isHeld = reference.Status != ReferenceStatus.NotInSnapshot;
            var quoted = isHeld ? own.ConvertAll(run => run.Words)
                : [.. beside.SelectMany(passage => passage.Sentences.Select(range => Phrase.Of(range.Of(passage.Text))))];
            var mayBeCertain = isHeld && !citation.IsWorded && !numbered.Contains(citation) && own.Count == runs[citation].Count()
                && !beside.Exists(passage => NamesOldPlace(passage, reference.SpecName, section, mentions));
            successions[citation] = new Successors(library).Of(citation, section, quoted, mayBeCertain);
        }

        return successions;
    }

    /// <summary>The comment names the old RFC or its section in words too, which a new link would leave behind.</summary>
    private static bool NamesOldPlace(Passage passage, string rfc, Anchor? section, List<RfcMention> mentions) =>
        mentions.Exists(mention => mention.Name == rfc && passage.Block.Contains(mention.Range.Start))
        || (section is { SectionNumber.Length: > 0 } && passage.Text.Split(' ', '(', ')', ',', ':', '§')
            .Any(word => word.TrimEnd('.') == section.SectionNumber));
}
