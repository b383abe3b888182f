using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using WebSpec.Core.Findings;

namespace WebSpec.Tool.Checking;

/// <summary>
/// What makes the compiler drop a finding in one C# file: <c>#pragma warning</c>, <c>#line hidden</c>, <c>[SuppressMessage]</c> and
/// <c>[GeneratedCode]</c>. Attributes are known by their names, since nothing is compiled.
/// </summary>
internal sealed class CSharpSuppressions
{
    private readonly SyntaxNode _root;
    private readonly List<PragmaWarningDirectiveTriviaSyntax> _pragmas = [];
    private readonly Dictionary<string, (int[] Offsets, bool[] Disables)> _switchesByRule = [];
    private readonly IReadOnlyList<SuppressMessage> _global;
    private readonly bool _mayHaveAttributes;
    private readonly bool _mayHideLines;

    public CSharpSuppressions(SyntaxNode root, string text, IReadOnlyList<SuppressMessage> ofProject)
    {
        _root = root;
        _mayHaveAttributes = text.Contains("SuppressMessage", StringComparison.Ordinal)
            || text.Contains("GeneratedCode", StringComparison.Ordinal);
        _global = _mayHaveAttributes ? [.. ofProject, .. SuppressMessage.GlobalIn(root)] : ofProject;
        if (root.ContainsDirectives)
        {
            _mayHideLines = text.Contains("hidden", StringComparison.Ordinal);
            _pragmas.AddRange(text.Contains("pragma", StringComparison.Ordinal) ? ActivePragmas(root) : []);
        }
    }

    /// <summary>Most files that have such marks have them for other rules.</summary>
    public static bool MayBeIn(string text) => text.Contains("GeneratedCode", StringComparison.Ordinal)
        || (text.Contains("SPEC", StringComparison.Ordinal) && text.Contains("SuppressMessage", StringComparison.Ordinal))
        || HasRelevantDirective(text);

    public bool Suppresses(Finding finding) =>
        IsDisabled(finding.Rule.Id, finding.Range.Start)
        || (_mayHideLines && _root.SyntaxTree.GetLineVisibility(finding.Range.Start) == LineVisibility.Hidden)
        || ((_mayHaveAttributes || _global.Count > 0) && IsSuppressedByAttribute(finding));

    private static bool HasRelevantDirective(ReadOnlySpan<char> text)
    {
        while (text.IndexOf('#') is >= 0 and var hash)
        {
            text = text[(hash + 1)..].TrimStart(" \t");
            if (text.StartsWith("line") || text.StartsWith("pragma"))
            {
                var line = text.IndexOfAny('\n', '\r', '/') is >= 0 and var end ? text[..end] : text;
                if (line.StartsWith("line") || line.Contains("SPEC", StringComparison.Ordinal) || line.TrimEnd().EndsWith("disable"))
                {
                    return true;
                }

                text = text[line.Length..];
            }
        }

        return false;
    }

    private static IEnumerable<PragmaWarningDirectiveTriviaSyntax> ActivePragmas(SyntaxNode root) => root
        .DescendantTrivia(node => node.ContainsDirectives)
        .Where(trivia => trivia.IsKind(SyntaxKind.PragmaWarningDirectiveTrivia))
        .Select(trivia => (PragmaWarningDirectiveTriviaSyntax)trivia.GetStructure()!)
        .Where(pragma => pragma.IsActive && !pragma.DisableOrRestoreKeyword.IsMissing && !pragma.WarningKeyword.IsMissing);

    private static bool Names(PragmaWarningDirectiveTriviaSyntax pragma, string ruleId) =>
        pragma.ErrorCodes.Count == 0
        || pragma.ErrorCodes.Any(code => code is IdentifierNameSyntax name && name.Identifier.ValueText == ruleId);

    private static bool IsGeneratedCode(AttributeSyntax attribute) => SuppressMessage.NameOf(attribute) is "GeneratedCode";

    private static SyntaxList<AttributeListSyntax> AttributesOf(SyntaxNode node) => node switch
    {
        // A field's symbol is declared by its variable, so what stands before that is outside it.
        BaseFieldDeclarationSyntax => default,
        VariableDeclaratorSyntax { Parent.Parent: BaseFieldDeclarationSyntax field } => field.AttributeLists,
        MemberDeclarationSyntax member => member.AttributeLists,
        AccessorDeclarationSyntax accessor => accessor.AttributeLists,
        LocalFunctionStatementSyntax function => function.AttributeLists,
        _ => default,
    };

    private bool IsDisabled(string ruleId, int offset)
    {
        if (_pragmas.Count == 0)
        {
            return false;
        }

        if (!_switchesByRule.TryGetValue(ruleId, out var switches))
        {
            var own = _pragmas.FindAll(pragma => Names(pragma, ruleId));
            _switchesByRule[ruleId] = switches = (
                [.. own.Select(pragma => pragma.Span.End)],
                [.. own.Select(pragma => pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword))]);
        }

        var found = Array.BinarySearch(switches.Offsets, offset);
        var last = found < 0 ? ~found - 1 : found;
        return last >= 0 && switches.Disables[last];
    }

    private bool IsSuppressedByAttribute(Finding finding)
    {
        var global = _global.Where(suppression => suppression.RuleId == finding.Rule.Id).ToList();
        var innermost = _root.FindNode(TextSpan.FromBounds(finding.Range.Start, finding.Range.End), getInnermostNodeForTie: true);
        foreach (var node in innermost.AncestorsAndSelf())
        {
            // The compiler does not take [GeneratedCode] on one part of a type to mean the whole.
            var isWhole = node is not MemberDeclarationSyntax member || !member.Modifiers.Any(SyntaxKind.PartialKeyword);
            if (global.Exists(suppression => suppression.Covers(node))
                || AttributesOf(node).SelectMany(list => list.Attributes).Any(attribute =>
                    (isWhole && IsGeneratedCode(attribute)) || SuppressMessage.Read(attribute)?.RuleId == finding.Rule.Id))
            {
                return true;
            }
        }

        return false;
    }
}
