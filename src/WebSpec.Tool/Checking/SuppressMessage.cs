using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using WebSpec.Analyzers.Comments;

namespace WebSpec.Tool.Checking;

/// <summary>A <c>[SuppressMessage]</c> attribute, as far as its syntax tells.</summary>
/// <param name="RuleId">Its check id, without the title that may follow.</param>
/// <param name="Scope">In lower case; empty if not given.</param>
/// <param name="Target">A documentation id such as <c>~M:Tea.Pot.Brew(System.Int32)</c>; empty if not given.</param>
internal sealed record SuppressMessage(string RuleId, string Scope, string Target)
{
    /// <summary>Null for any other attribute.</summary>
    public static SuppressMessage? Read(AttributeSyntax attribute)
    {
        if (NameOf(attribute) is not ("SuppressMessage" or "UnconditionalSuppressMessage")
            || attribute.ArgumentList?.Arguments is not { Count: >= 2 } arguments)
        {
            return null;
        }

        var checkId = arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == "checkId") ?? arguments[1];
        return new(ValueOf(checkId).Split(':')[0], Named("Scope").ToLowerInvariant(), Named("Target"));

        string Named(string name) => ValueOf(arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name));
    }

    /// <summary>Those that a file puts on its assembly or module.</summary>
    public static IEnumerable<SuppressMessage> GlobalIn(SyntaxNode root) =>
        ((CompilationUnitSyntax)root).AttributeLists.SelectMany(list => list.Attributes).Select(Read).OfType<SuppressMessage>();

    public static string NameOf(AttributeSyntax attribute)
    {
        var name = attribute.Name.GetLastToken().ValueText;
        return name.EndsWith(nameof(Attribute), StringComparison.Ordinal) ? name[..^nameof(Attribute).Length] : name;
    }

    /// <summary>
    /// For a global suppression: whether it names this node. Overloads are told apart only by their number of parameters.
    /// </summary>
    public bool Covers(SyntaxNode node)
    {
        if (Target.Length == 0)
        {
            return Scope is "" or "module";
        }

        var id = Target.TrimStart('~').Split('~')[0];
        var open = id.IndexOf('(', StringComparison.Ordinal);
        var path = (open < 0 ? id : id[..open]).Split(':')[^1].Split('.').Select(name => name.Split('`')[0]).ToList();
        return Scope switch
        {
            "namespaceanddescendants" => node is BaseNamespaceDeclarationSyntax && PathOf(node).Take(path.Count).SequenceEqual(path),
            "type" => node is BaseTypeDeclarationSyntax && PathOf(node).SequenceEqual(path),
            "member" => node is MemberDeclarationSyntax and not BaseNamespaceDeclarationSyntax
                && PathOf(node).SequenceEqual(path)
                && (node is not BaseMethodDeclarationSyntax method || method.ParameterList.Parameters.Count == CountParameters(id)),
            _ => false,
        };
    }

    private static string ValueOf(AttributeArgumentSyntax? argument) =>
        (argument?.Expression as LiteralExpressionSyntax)?.Token.ValueText ?? "";

    private static IEnumerable<string> PathOf(SyntaxNode declaration) =>
        declaration.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().Reverse().SelectMany(part => part switch
        {
            BaseNamespaceDeclarationSyntax space => space.Name.ToString().Split('.'),
            ConstructorDeclarationSyntax => [part.Modifiers.Any(SyntaxKind.StaticKeyword) ? "#cctor" : "#ctor"],
            IndexerDeclarationSyntax => ["Item"],
            _ => [Declarations.Name(part)],
        });

    private static int CountParameters(string id)
    {
        var (count, depth) = (0, 0);
        foreach (var character in id.Replace("()", "", StringComparison.Ordinal))
        {
            depth += character is '{' or '[' ? 1 : character is '}' or ']' ? -1 : 0;
            count += depth == 0 && character is '(' or ',' ? 1 : 0;
        }

        return count;
    }
}
