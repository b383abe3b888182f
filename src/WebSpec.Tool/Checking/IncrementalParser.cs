using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace WebSpec.Tool.Checking;

/// <summary>Parses the versions of one C# file, each only where it differs from the one before. Safe to share between threads.</summary>
internal sealed class IncrementalParser
{
    private Parsed? _last;

    public SyntaxNode Parse(string text, CSharpParseOptions options, CancellationToken cancellation)
    {
        var tree = _last is { } last && last.Tree.Options.Equals(options)
            ? last.Tree.WithChangedText(last.Tree.GetText(cancellation).WithChanges(ChangeBetween(last.Text, text)))
            : CSharpSyntaxTree.ParseText(SourceText.From(text), options, cancellationToken: cancellation);
        _last = new(text, tree);
        return tree.GetRoot(cancellation);
    }

    private static TextChange ChangeBetween(string old, string text)
    {
        var (head, tail) = (old.AsSpan().CommonPrefixLength(text), 0);
        while (head + tail < Math.Min(old.Length, text.Length) && old[^(tail + 1)] == text[^(tail + 1)])
        {
            tail++;
        }

        return new(TextSpan.FromBounds(head, old.Length - tail), text[head..^tail]);
    }

    private sealed record Parsed(string Text, SyntaxTree Tree);
}
