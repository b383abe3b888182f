using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace WebSpec.Analyzers.Comments;

/// <summary>The name and the body of each kind of C# declaration.</summary>
internal static class Declarations
{
    /// <summary>The offset of the body's <c>{</c>, <c>=&gt;</c> or <c>=</c>; null where there is no body.</summary>
    public static int? BodyStart(SyntaxNode declaration) => declaration switch
    {
        BaseTypeDeclarationSyntax type => type.OpenBraceToken.IsKind(SyntaxKind.None) ? null : type.OpenBraceToken.SpanStart,
        BaseMethodDeclarationSyntax method => method.Body?.SpanStart ?? method.ExpressionBody?.SpanStart,
        LocalFunctionStatementSyntax function => function.Body?.SpanStart ?? function.ExpressionBody?.SpanStart,
        AccessorDeclarationSyntax accessor => accessor.Body?.SpanStart ?? accessor.ExpressionBody?.SpanStart,
        AnonymousFunctionExpressionSyntax { Block: { } block } => block.SpanStart,
        LambdaExpressionSyntax lambda => lambda.ArrowToken.SpanStart,
        BasePropertyDeclarationSyntax { AccessorList: { } accessors } => accessors.SpanStart,
        PropertyDeclarationSyntax property => property.ExpressionBody?.SpanStart,
        IndexerDeclarationSyntax indexer => indexer.ExpressionBody?.SpanStart,
        BaseFieldDeclarationSyntax field => field.Declaration.Variables.FirstOrDefault()?.Initializer?.SpanStart,
        EnumMemberDeclarationSyntax member => member.EqualsValue?.SpanStart,
        _ => null,
    };

    public static string Name(SyntaxNode declaration) => declaration switch
    {
        BaseTypeDeclarationSyntax type => type.Identifier.ValueText,
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        ConstructorDeclarationSyntax constructor => constructor.Identifier.ValueText,
        DestructorDeclarationSyntax destructor => $"~{destructor.Identifier.ValueText}",
        OperatorDeclarationSyntax @operator => $"operator {@operator.OperatorToken.Text}",
        ConversionOperatorDeclarationSyntax conversion => $"operator {conversion.Type}",
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        IndexerDeclarationSyntax => "this[]",
        EventDeclarationSyntax @event => @event.Identifier.ValueText,
        BaseFieldDeclarationSyntax field => field.Declaration.Variables.FirstOrDefault()?.Identifier.ValueText ?? "",
        EnumMemberDeclarationSyntax member => member.Identifier.ValueText,
        DelegateDeclarationSyntax @delegate => @delegate.Identifier.ValueText,
        LocalFunctionStatementSyntax function => function.Identifier.ValueText,
        AccessorDeclarationSyntax accessor => accessor.Keyword.ValueText,
        _ => "",
    };
}
