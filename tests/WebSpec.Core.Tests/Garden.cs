using WebSpec.Core.Aligning;
using WebSpec.Core.Attributing;
using WebSpec.Core.Comments;
using WebSpec.Core.Configuration;
using WebSpec.Core.Findings;
using WebSpec.Core.Judging;
using WebSpec.Core.Matching;
using WebSpec.Core.Placing;
using WebSpec.Core.References;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Tests;

/// <summary>
/// A made-up spec, and the stages run one by one on comments that cite it. A line is a comment, unless it is a brace, which opens a member
/// or a block within one, or a semicolon, which is code. <c>@id</c> stands for a URL.
/// </summary>
internal sealed class Garden
{
    public const string Url = "https://garden.example/#";

    public static readonly SpecLibrary Library = SpecLibrary.Of(MadeUpSpec.Parse("GARDEN", "https://garden.example/", """
        ##beds Beds
        #sow
        1. Let |furrow| be a shallow line drawn across |bed|.
        2. If |packet| is empty, then return false.
        3. For each |seed| of |packet|:
        3.1 If |seed| is mouldy, then continue.
        3.2 Press |seed| gently into |furrow|.
        4. {Water the bed} with |can|.
        5. If |bed| is flooded, then return false.
        6. Return true.
        #water-the-bed
        1. Let |can| be filled from the rain barrel beside the shed.
        2. Set |can| tilted above the soil until the surface glistens.
        #prune
        1. Let |shoot| be the longest branch that crosses another.
        2. Cut |shoot| just above an outward facing bud.
        3. Carry |shoot| to the compost heap behind the hedge.
        #trellis
        """));

    public Garden(string lines, Settings? settings = null)
    {
        (Settings, Source) = (settings ?? Settings.Default, SourceOf(lines));
        var commentLines = CommentLines.Of(Source);
        Citations = new CitationScanner(Source.Text, Library).Scan(commentLines, default);
        Placed = Placer.Place(new StepCommentScanner(Source.Text, commentLines, Citations).Scan(default).Steps, default);
    }

    public Settings Settings { get; }

    public CommentedSource Source { get; }

    public List<Citation> Citations { get; }

    public PlacedFile Placed { get; }

    public AttributedFile Attributed => Attributor.Attribute(Placed, Citations, Settings);

    public AlignedFile Aligned => new Aligner(new QuoteSearch(Library, Settings, default), default).Align(Attributed);

    public IReadOnlyList<JudgedMember> Judged => Aligned is var file
        ? [.. file.Members.Select(new Matcher(file.Habit, Settings, default).Match).Select(one => Judge.Of(one, file.Habit, Settings))]
        : [];

    public FileAnalysis Analysis => SpecChecker.Check(Source, Library, Settings);

    /// <summary>One member, under a URL.</summary>
    public static Garden Under(string anchor, string lines, Settings? settings = null) => new($"{{\n@{anchor}\n;\n{lines}\n}}", settings);

    private static CommentedSource SourceOf(string outline)
    {
        var lines = outline.Replace("@", Url).Split('\n').Select(line => line is "{" or "}" or ";" ? line : "// " + line).ToList();
        var text = string.Join('\n', lines);
        var (scope, start) = (new Scope(ScopeKind.File, new(0, text.Length), 0, "", null), 0);
        List<Comment> comments = [];
        foreach (var (index, line) in lines.Index())
        {
            comments.AddRange(line.Length > 1 ? [new Comment(new(start, start + line.Length), scope)] : []);
            var kind = scope.Parent is null ? ScopeKind.Member : ScopeKind.Block;
            scope = line == "{" ? new Scope(kind, new(start, EndOfBlock(index)), start, "", scope) : line == "}" ? scope.Parent! : scope;
            start += line.Length + 1;
        }

        return new CommentedSource(text, comments);

        int EndOfBlock(int line)
        {
            for (var depth = 1; depth > 0;)
            {
                depth += lines[++line] switch { "{" => 1, "}" => -1, _ => 0 };
            }

            return lines.Take(line + 1).Sum(one => one.Length + 1) - 1;
        }
    }
}
