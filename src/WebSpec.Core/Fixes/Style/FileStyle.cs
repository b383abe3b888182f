using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Fixes.Style;

/// <summary>A file's habits, learnt when first asked for. A member's own comments count before the rest of the file's.</summary>
internal sealed class FileStyle(FileAnalysis analysis, CommentDialect dialect)
{
    private readonly Dictionary<Scope, Wrapping> _wrappings = [];
    private readonly Dictionary<Scope, MarkerStyle> _markers = [];

    public FileAnalysis Analysis => analysis;

    public CommentDialect Dialect => dialect;

    public string Text => analysis.Source.Text;

    /// <summary>The step comments to learn from, in order.</summary>
    public IReadOnlyList<Judgement> Models => field ??=
    [
        .. analysis.Steps.Where(match => match.Comment is { IsRemark: false, Marker.IsListItem: false }
            && (match.Subject is not null || match.Comment.Marker.HasKeyword)),
    ];

    public QuoteStyle Quotes => field ??= new QuoteStyle(Models);

    public Urls.CitationStyle? Citations => field ??= Urls.CitationStyle.Of(this);

    private ILookup<Scope, Judgement> ModelsByBody => field ??= Models.ToLookup(match => match.Comment.Scope.Body);

    private Dictionary<Scope, JudgedMember> MembersByScope => field ??= analysis.Members.ToDictionary(member => member.Scope);

    private Wrapping FileWrapping => field ??= Wrapping.OfFile([.. Models.Select(match => match.Comment)], analysis.Lines, Text);

    /// <summary>Some authors wrap line comments, and keep each block comment on one line.</summary>
    private Wrapping BlockWrapping => field ??=
        Wrapping.OfMember([.. Models.Where(IsBlock).Select(match => match.Comment)], Text, FileWrapping);

    private MarkerStyle FileMarkers => field ??= MarkerStyle.Of(Models, Text, MarkerStyle.Usual);

    public JudgedMember MemberOf(Judgement judgement) => MembersByScope[judgement.Comment.Scope.Body];

    /// <summary>The judgement of the comment that this one is a substep of.</summary>
    public Judgement? ParentOf(Judgement judgement) => MemberOf(judgement).Of(judgement.Place.Parent);

    public CommentForm FormOf(CommentLine line) => CommentForm.Of(line, Text, dialect);

    /// <summary>The step comments of the member that a scope is in.</summary>
    public IEnumerable<Judgement> ModelsIn(Scope scope) => ModelsByBody[scope.Body];

    public Wrapping WrappingIn(Scope? scope)
    {
        var habit = scope is null
            ? FileWrapping
            : Learn(_wrappings, scope, own => Wrapping.OfMember(
                [.. own.Select(match => match.Comment)], Text, own.Exists(IsBlock) ? BlockWrapping : FileWrapping));
        return analysis.Settings.MaxLineLength is { } limit ? new(Math.Min(limit, Wrapping.Never), habit.Hang) : habit;
    }

    public MarkerStyle MarkersIn(Scope? scope) =>
        scope is null ? FileMarkers : Learn(_markers, scope, own => MarkerStyle.Of(own, Text, FileMarkers));

    private bool IsBlock(Judgement match) => FormOf(match.Comment.Lines[0]).Kind == CommentKind.Block;

    private T Learn<T>(Dictionary<Scope, T> known, Scope scope, Func<List<Judgement>, T> learn)
    {
        var body = scope.Body;
        return known.TryGetValue(body, out var habit) ? habit : known[body] = learn([.. ModelsByBody[body]]);
    }
}
