using System.Runtime.CompilerServices;
using WebSpec.Core.History;
using WebSpec.Core.Words;

namespace WebSpec.Core.Steps;

/// <summary>A step of one version of an algorithm. Both are indexes.</summary>
internal readonly record struct PastStep(int Version, int Step);

/// <summary>One text that an algorithm has had as a step, and each place where it stood, oldest first.</summary>
internal sealed record PastWording(Phrase Phrase, List<PastStep> Uses);

/// <summary>An algorithm's history made ready for look-ups: every text of its steps, indexed by the opening words.</summary>
internal sealed class PastWordings
{
    private static readonly ConditionalWeakTable<AlgorithmHistory, PastWordings> Known = new();
    private static readonly List<PastWording> None = [];

    private readonly Dictionary<string, PastWording> _byText = new(StringComparer.Ordinal);
    private readonly Dictionary<long, List<PastWording>> _byOpening = [];

    private PastWordings(AlgorithmHistory history)
    {
        History = history;
        for (var version = 0; version < history.Versions.Count; version++)
        {
            var steps = history.Versions[version].Text.Steps;
            for (var step = 0; step < steps.Count; step++)
            {
                if (!_byText.TryGetValue(steps[step].Text, out var wording))
                {
                    _byText[steps[step].Text] = wording = new(Phrase.Of(steps[step]), []);
                    var key = KeyOf(wording.Phrase, 2);
                    (_byOpening.TryGetValue(key, out var same) ? same : _byOpening[key] = []).Add(wording);
                }

                wording.Uses.Add(new(version, step));
            }
        }
    }

    public AlgorithmHistory History { get; }

    public static PastWordings Of(AlgorithmHistory history) => Known.GetValue(history, static one => new PastWordings(one));

    public Phrase PhraseOf(PastStep step) => _byText[History.Versions[step.Version].Text.Steps[step.Step].Text].Phrase;

    public string NumberOf(PastStep step) => History.Versions[step.Version].Text.Steps[step.Step].Number;

    public StepLineage LineageOf(PastStep step) => History.Versions[step.Version].Lineages[step.Step];

    /// <summary>The texts that begin with a comment's first two words, or are its first word alone.</summary>
    public IEnumerable<PastWording> OpeningAs(Phrase comment) =>
        comment.Count == 1 ? With(KeyOf(comment, 1)) : With(KeyOf(comment, 2)).Concat(With(KeyOf(comment, 1)));

    private static long KeyOf(Phrase text, int words) =>
        text.Count == 0 ? 0 : words == 1 || text.Count == 1 ? text.Words[0].Key : Word.Extend(text.Words[0].Key, ' ') ^ text.Words[1].Key;

    private List<PastWording> With(long key) => _byOpening.TryGetValue(key, out var wordings) ? wordings : None;
}
