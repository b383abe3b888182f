using System.Text;
using WebSpec.Core.Fixes;
using WebSpec.Core.Fixes.Style;
using WebSpec.Tool.Checking;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Sources;

namespace WebSpec.Tool.Fixing;

/// <summary>Makes every safe fix in a file's text. It writes nothing, and is safe to share between threads.</summary>
internal sealed class FileFixer(FileChecker checker, FixSelection selection)
{
    private static readonly Hazard UnknownAge = new("unknown-age", "git blame failed, so the line may follow newer text than the spec's");

    public bool MayFix(ReportedFinding finding) =>
        FileFixes.FixableRules.Contains(finding.Rule) && selection.Includes(finding.Rule, finding.Severity);

    /// <summary>Null where the file has nothing to check any more.</summary>
    /// <exception cref="IOException">The file cannot be read, or could not be written without harm.</exception>
    /// <exception cref="UnauthorizedAccessException">The user may not read it.</exception>
    public FixedFile? Fix(string fullPath, CancellationToken cancellation)
    {
        var file = checker.CheckFile(fullPath, cancellation);
        if (file.File is not { } source)
        {
            return null;
        }

        var language = Language.Of(fullPath)!;
        var dialect = Dialects.Of(language) with { Encoding = source.Encoding };
        var blame = new GitBlame(fullPath, source.Text, cancellation);
        var run = new FixRun(source.Text, selection)
        {
            // Where Git fails, any line may be the newer.
            IsNewerThan = (range, spec) => spec.Info.Date.Length > 0
                && (blame.IsNewerThan(range.Start, range.End, spec.Info.Date) || blame.Failure is not null),
        };
        while (file.Analysis is not null
            && run.Advance(FixesOf(file, dialect), file.Findings.Select(found => (found.Finding, found.Severity)), cancellation))
        {
            file = checker.CheckText(fullPath, run.Text, cancellation);
        }

        var result = new FixedFile(source, run.Text, run.Applied, file with { Analysis = null, File = null })
        {
            Held = [.. run.Held.Select(held => (WithCause(held, blame), run.OriginOf(FixRun.PlaceOf(held.Finding))))],
            BlameFailure = blame.Failure,
            Withheld = file.Analysis is null || source.Encoding is UTF8Encoding ? 0 : CountWithheld(file, dialect),
        };
        return !result.IsChanged ? result
            : !source.RoundTrips ? throw new IOException($"Some of its bytes are not valid {source.Encoding.WebName}, and would be lost.")
            : CodeOf(source.Text).SequenceEqual(CodeOf(run.Text)) ? result
            : throw new IOException("A fix would change its code. Please report this.");

        IEnumerable<string> CodeOf(string text) => CodeTokens.Of(text, language, checker, cancellation);
    }

    private static HeldFix WithCause(HeldFix held, GitBlame blame) =>
        blame.Failure is not null && held.Hazard.Name == Hazard.NewerThan("").Name ? held with { Hazard = UnknownAge } : held;

    private FileFixes FixesOf(CheckedFile file, CommentDialect dialect) => new(file.Analysis!, checker.LibraryFor(file.Path), dialect);

    private int CountWithheld(CheckedFile file, CommentDialect dialect)
    {
        var unlimited = FixesOf(file, dialect with { Encoding = null });
        return file.Findings.Where(MayFix).Select(found => selection.Choose(unlimited.For(found.Finding)))
            .Count(fix => fix is not null && !fix.Edits.All(edit => dialect.CanStore(edit.NewText)));
    }
}
