using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using WebSpec.Analyzers.Comments;
using WebSpec.Core.Sources;
using WebSpec.Tool.Languages;

namespace WebSpec.Tool.Checking;

/// <summary>Finds a file's functions and properties, whether or not they have a comment.</summary>
internal static partial class DeclaredMembers
{
    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, preprocessorSymbols: PreprocessorSymbols.Default);

    /// <summary>Those with a body. One that is abstract implements nothing.</summary>
    public static IEnumerable<Scope> In(string text, Language language, CancellationToken cancellation)
    {
        if (!ReferenceEquals(language, Language.CSharp))
        {
            return CommentReader.ReadMembers(text, language, cancellation);
        }

        var root = new CSharpFile(text, Options, cancellation, new IncrementalParser()).Root;
        var scopes = new CSharpScopes(root, text);
        return root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            .Where(node => node is MethodDeclarationSyntax or ConstructorDeclarationSyntax or PropertyDeclarationSyntax
                && node.Parent is not InterfaceDeclarationSyntax && Declarations.BodyStart(node) is not null)
            .Select(node => scopes.Around(node.GetFirstToken(), node.SpanStart));
    }

    /// <summary>Where a member's name stands in its declaration; where that cannot be told, the declaration's start.</summary>
    public static TextRange NameOf(Scope member, string text)
    {
        var head = text.AsSpan(member.DeclarationStart, Math.Max(0, member.BodyStart - member.DeclarationStart));
        var found = new TextRange(member.DeclarationStart, member.DeclarationStart);
        foreach (var word in Identifier().EnumerateMatches(head))
        {
            if (head.Slice(word.Index, word.Length).SequenceEqual(member.Name))
            {
                found = new(member.DeclarationStart + word.Index, member.DeclarationStart + word.Index + word.Length);

                // An attribute or the return type may have the same name.
                if (head[(word.Index + word.Length)..].TrimStart() is ['(' or '<', ..])
                {
                    break;
                }
            }
        }

        return found;
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Identifier();
}
