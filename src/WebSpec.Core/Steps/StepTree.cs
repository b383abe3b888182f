using System.Runtime.CompilerServices;
using WebSpec.Core.Snapshots;
using WebSpec.Core.Words;

namespace WebSpec.Core.Steps;

/// <summary>An algorithm made ready for matching. Steps are named by their index in <see cref="Algorithm.Steps"/>.</summary>
internal sealed class StepTree
{
    public static readonly List<int> NoSteps = [];

    private static readonly ConditionalWeakTable<Algorithm, StepTree> Trees = new();
    private static readonly HashSet<long> Declarers = Lexicon.Keys("let each");
    private static readonly long Note = Word.KeyOf("note");

    private readonly Phrase[] _phrases;
    private readonly int[][] _paths;
    private readonly int[] _parents;
    private readonly int[] _ends;
    private readonly double[] _openingWeights;
    private readonly Dictionary<long, List<int>> _byPath = [];
    private readonly Dictionary<long, List<int>> _byLead = [];

    private StepTree(Algorithm algorithm)
    {
        Algorithm = algorithm;
        var count = algorithm.Steps.Count;
        (_phrases, _paths, _parents, _ends, _openingWeights) =
            (new Phrase[count], new int[count][], new int[count], new int[count], new double[count]);
        for (var i = 0; i < count; i++)
        {
            _phrases[i] = Phrase.Of(algorithm.Steps[i]);
            _paths[i] = ParsePath(algorithm.Steps[i].Number);
            Link(i);
            Index(i);
        }

        if (Variables.Count == 0)
        {
            InferVariables();
        }
    }

    public Algorithm Algorithm { get; }

    public int Count => _phrases.Length;

    public HashSet<long> Variables { get; } = [];

    /// <summary>Only a comment that no step has word for word needs this.</summary>
    private Dictionary<long, List<int>> ByWord => field ??= IndexWords();

    public static StepTree Of(Algorithm algorithm) => Trees.GetValue(algorithm, static a => new StepTree(a));

    public Phrase PhraseOf(int step) => _phrases[step];

    public int[] PathOf(int step) => _paths[step];

    /// <summary>The step that holds this one, or -1.</summary>
    public int ParentOf(int step) => _parents[step];

    /// <summary>The index after this step's last substep.</summary>
    public int EndOf(int step) => _ends[step];

    public bool HasSubsteps(int step) => _ends[step] > step + 1;

    /// <summary>Whether a step is a substep of another, at any depth.</summary>
    public bool IsBelow(int step, int ancestor) => step != ancestor && IsWithin(step, ancestor);

    /// <summary>Whether a step is the other one, or below it.</summary>
    public bool IsWithin(int step, int top) => step >= top && step < _ends[top];

    /// <summary>The weight of the first sentence's words.</summary>
    public double OpeningWeightOf(int step) => _openingWeights[step];

    /// <summary>The next step of the same list, or -1.</summary>
    public int NextSiblingOf(int step) =>
        _ends[step] is var next && next < Count && _parents[next] == _parents[step] && OrdinalOf(next) > OrdinalOf(step) ? next : -1;

    /// <summary>The step before it in the same list, or -1.</summary>
    public int PreviousSiblingOf(int step)
    {
        var other = step - 1;
        while (other > _parents[step] && _parents[other] != _parents[step])
        {
            other = _parents[other];
        }

        return other > _parents[step] && NextSiblingOf(other) == step ? other : -1;
    }

    public bool IsNote(int step) => _phrases[step].Count > 0 && _phrases[step].Words[0].Key == Note;

    public int OrdinalOf(int step) => _paths[step][_paths[step].Length - 1];

    /// <summary>Whether the step is in the list of a switch, a bullet or a closure, which readers number from that list.</summary>
    public bool IsNumberedApart(int step) =>
        _parents[step] is >= 0 and var parent
        && (Algorithm.Steps[parent + 1].Branch.Length > 0 || Algorithm.Steps[parent].Text.StartsWith("Let ", StringComparison.Ordinal));

    public List<int> WithPath(IReadOnlyList<int> path) => _byPath.TryGetValue(KeyOf(path), out var steps) ? steps : NoSteps;

    /// <summary>The steps that have this word, in order.</summary>
    public List<int> WithWord(long key) => ByWord.TryGetValue(key, out var steps) ? steps : NoSteps;

    /// <summary>The steps whose first paragraph is this text, word for word, in order.</summary>
    public List<int> WithLead(Phrase text) => _byLead.TryGetValue(KeyOfLead(text), out var steps) ? steps : NoSteps;

    private static long KeyOfLead(Phrase text)
    {
        var key = Word.EmptyKey;
        for (var i = 0; i < text.LeadCount; i++)
        {
            key = Word.Extend(key ^ text.Words[i].Key, ' ');
        }

        return key;
    }

    public static int[] ParsePath(string number)
    {
        var path = new int[1 + number.Count(static c => c == '.')];
        var level = 0;
        foreach (var c in number)
        {
            (level, path[level]) = c == '.' ? (level + 1, path[level]) : (level, unchecked((path[level] * 10) + c - '0'));
        }

        return path;
    }

    private static long KeyOf(IReadOnlyList<int> path)
    {
        var key = Word.EmptyKey;
        for (var i = 0; i < path.Count; i++)
        {
            key = Word.Extend(key, (char)path[i]);
        }

        return key;
    }

    private static void Add(Dictionary<long, List<int>> index, long key, int step)
    {
        if (!index.TryGetValue(key, out var steps))
        {
            index[key] = steps = new List<int>(1);
        }

        if (steps.Count == 0 || steps[steps.Count - 1] != step)
        {
            steps.Add(step);
        }
    }

    private void Link(int step)
    {
        var parent = step - 1;
        while (parent >= 0 && _paths[parent].Length >= _paths[step].Length)
        {
            parent = _parents[parent];
        }

        _parents[step] = parent;
        for (var holder = step; holder >= 0; holder = _parents[holder])
        {
            _ends[holder] = step + 1;
        }
    }

    private void Index(int step)
    {
        Add(_byPath, KeyOf(_paths[step]), step);
        var phrase = _phrases[step];
        Add(_byLead, KeyOfLead(phrase), step);
        var opening = phrase.FirstSentenceCount();
        for (var i = 0; i < phrase.Count; i++)
        {
            var word = phrase.Words[i];
            _openingWeights[step] += i < opening ? Lexicon.WeightOf(word) : 0;
            if (word.Is(WordTraits.Variable))
            {
                Variables.Add(word.Key);
            }
        }
    }

    private Dictionary<long, List<int>> IndexWords()
    {
        var index = new Dictionary<long, List<int>>();
        for (var step = 0; step < Count; step++)
        {
            foreach (var word in _phrases[step].Words)
            {
                Add(index, word.Key, step);
            }
        }

        return index;
    }

    /// <summary>A spec that does not mark its variables still declares them.</summary>
    private void InferVariables()
    {
        foreach (var phrase in _phrases)
        {
            for (var i = 1; i < Math.Min(phrase.Count, 3); i++)
            {
                if (Declarers.Contains(phrase.Words[i - 1].Key) && Lexicon.ClassOf(phrase.Words[i]) == WordClass.Content)
                {
                    Variables.Add(phrase.Words[i].Key);
                }
            }
        }

        foreach (var words in _phrases.Select(phrase => phrase.Words))
        {
            for (var i = 0; i < words.Length; i++)
            {
                words[i] = Variables.Contains(words[i].Key) ? words[i] with { Traits = words[i].Traits | WordTraits.Variable } : words[i];
            }
        }
    }
}
