using WebSpec.Core.Findings;
using WebSpec.Core.Fixes.Style;
using WebSpec.Core.History;

namespace WebSpec.Core.Fixes.Steps;

/// <summary>
/// SPEC017: writes a <c>TODO</c> for each commit that a member has missed, so that it is still known once its comments are new.
/// </summary>
internal static class CommitNotes
{
    /// <summary>The lines go above the member's first step comment. Null where each commit is noted already.</summary>
    public static Fix? Of(FileStyle style, Finding missed)
    {
        var (text, member) = (style.Text, missed.Member!);
        var first = member.Judgements.First(one => one.Subject == member.MissedChanges[0].Subject).Comment;
        var known = member.Scope.Range.Of(text);
        var commits = missed.Commits.Where(commit => known.IndexOf(commit.ShortId, StringComparison.Ordinal) < 0).ToList();
        if (commits.Count == 0)
        {
            return null;
        }

        // Within a block comment, the note is one more of its lines.
        var (line, form) = (text.StartOfLine(first.Range.Start), style.FormOf(first.Lines[0]));
        var isWithin = first.Lines[0].Comment.Range.Start < line;
        form = isWithin || form.IsDoc ? form : StepWriter.FormAmongCode(style, first) with { Indent = text.IndentAt(line) };
        var notes = commits.Select(commit =>
            form.Indent + form.Opener + form.Seal(form.Escape(NoteOn(commit))) + form.Closer + text.LineBreakAt(line));
        return new Fix(FixKind.NoteCommits, "Note the commits as TODO", [TextEdit.Insert(line, string.Concat(notes))], null);
    }

    private static string NoteOn(SpecCommit commit) =>
        $"TODO: Check this code against the spec's commit {commit.ShortId} of {commit.Date}, \"{commit.Subject}\".";
}
