using WebSpec.Core.Sources;

namespace WebSpec.Testing;

/// <summary>
/// Tests a comment reader on a source whose comments name their own place: <c>// 1. @Type:Pot/Member:Brew/Block</c>, with <c>^</c> at
/// the end for a header. A comment or string that must not be read says <c>@@</c>.
/// </summary>
internal static class ScopePaths
{
    public static void AssertCommentsNameTheirScopes(string text, CommentedSource source)
    {
        var expected = System.Text.RegularExpressions.Regex.Matches(text, @"(?<!@)@(File|Type|Member|Block)[\w:/^]*");
        Xunit.Assert.NotEmpty(expected);
        Xunit.Assert.Equal(
            expected.Select(match => $"{LineOf(match.Index)} {match.Value}"),
            source.Comments.Select(comment => $"{LineOf(comment.Range.Start)} @{Of(comment)}"));

        int LineOf(int offset) => text.AsSpan(0, offset).Count('\n') + 1;
    }

    public static string Of(Comment comment)
    {
        List<string> names = [];
        for (var scope = comment.Scope; scope.Parent is not null; scope = scope.Parent)
        {
            Xunit.Assert.True(scope.Range.Contains(comment.Range.Start));
            names.Insert(0, scope.Name.Length == 0 ? $"{scope.Kind}" : $"{scope.Kind}:{scope.Name}");
        }

        return (names.Count == 0 ? "File" : string.Join('/', names)) + (comment.Range.Start < comment.Scope.BodyStart ? "^" : "");
    }
}
