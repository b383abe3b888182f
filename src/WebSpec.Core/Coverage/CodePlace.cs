using WebSpec.Core.Comments;
using WebSpec.Core.Findings;
using WebSpec.Core.Results;
using WebSpec.Core.Sources;

namespace WebSpec.Core.Coverage;

/// <summary>One checked file of a codebase.</summary>
/// <param name="Path">As results show it.</param>
/// <param name="Analysis">What the engine made of it.</param>
/// <param name="LineOf">Gives the line of an offset, counted from 1.</param>
internal sealed record AnalyzedFile(string Path, FileAnalysis Analysis, Func<int, int> LineOf);

/// <summary>Where a comment stands.</summary>
internal sealed record CodePlace(AnalyzedFile File, int Offset, Scope Scope)
{
    public int Line => File.LineOf(Offset);

    /// <summary>The member that holds the comment; outside any member, the type or file.</summary>
    public Scope Body => Scope.Body;

    /// <summary>Such as <c>Washer.Start</c>. Empty outside any declaration.</summary>
    public string Member
    {
        get
        {
            var name = "";
            for (var scope = Body; scope is not null; scope = scope.Parent)
            {
                name = scope.Name.Length == 0 ? name : name.Length == 0 ? scope.Name : $"{scope.Name}.{name}";
            }

            return name;
        }
    }

    public override string ToString() => $"{File.Path}:{Line}";
}

/// <summary>A URL in a comment that names an anchor of a spec in the snapshot.</summary>
internal sealed record LocatedCitation(CodePlace Place, Citation Citation)
{
    /// <summary>It stands within code that is about something else.</summary>
    public bool IsMention => Citation.IsPassing && !Citation.Line.IsHeader;
}

/// <summary>A step comment that belongs to a known algorithm.</summary>
internal sealed record LocatedStep(CodePlace Place, Judgement Match);
