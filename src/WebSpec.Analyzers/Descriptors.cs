using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using WebSpec.Core.Findings;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace WebSpec.Analyzers;

/// <summary>The rule table as Roslyn sees it. Release tracking reads only constants in fields, so each is spelled out.</summary>
internal static class Descriptors
{
    private const string Message = "{0}";

    private static readonly DiagnosticDescriptor UnknownAnchor =
        new("SPEC001", Rule.UnknownAnchor.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC001"));

    private static readonly DiagnosticDescriptor UnknownStep =
        new("SPEC002", Rule.UnknownStep.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC002"));

    private static readonly DiagnosticDescriptor ChangedStep =
        new("SPEC003", Rule.ChangedStep.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC003"));

    private static readonly DiagnosticDescriptor MovedStep =
        new("SPEC004", Rule.MovedStep.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC004"));

    private static readonly DiagnosticDescriptor MissingUrl =
        new("SPEC005", Rule.MissingUrl.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC005"));

    private static readonly DiagnosticDescriptor OutdatedUrl =
        new("SPEC006", Rule.OutdatedUrl.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC006"));

    private static readonly DiagnosticDescriptor RewordedStep =
        new("SPEC007", Rule.RewordedStep.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC007"));

    private static readonly DiagnosticDescriptor MissingSteps =
        new("SPEC008", Rule.MissingSteps.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC008"));

    private static readonly DiagnosticDescriptor StepOutOfOrder =
        new("SPEC009", Rule.StepOutOfOrder.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC009"));

    private static readonly DiagnosticDescriptor UncheckedSpec =
        new("SPEC010", Rule.UncheckedSpec.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC010"));

    private static readonly DiagnosticDescriptor MatchingStep =
        new("SPEC011", Rule.MatchingStep.Title, Message, Rule.Category, Info, false, helpLinkUri: Help("SPEC011"));

    private static readonly DiagnosticDescriptor SectionSummary =
        new("SPEC012", Rule.SectionSummary.Title, Message, Rule.Category, Info, false, helpLinkUri: Help("SPEC012"));

    private static readonly DiagnosticDescriptor UnreviewedChange =
        new("SPEC013", Rule.UnreviewedChange.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC013"));

    private static readonly DiagnosticDescriptor WrongUrl =
        new("SPEC014", Rule.WrongUrl.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC014"));

    private static readonly DiagnosticDescriptor UncheckedSteps =
        new("SPEC015", Rule.UncheckedSteps.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC015"));

    private static readonly DiagnosticDescriptor DeprecatedFeature =
        new("SPEC016", Rule.DeprecatedFeature.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC016"));

    private static readonly DiagnosticDescriptor MissedChange =
        new("SPEC017", Rule.MissedChange.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC017"));

    private static readonly DiagnosticDescriptor SuspectedDrift =
        new("SPEC018", Rule.SuspectedDrift.Title, Message, Rule.Category, Info, true, helpLinkUri: Help("SPEC018"));

    private static readonly DiagnosticDescriptor ChangedQuote =
        new("SPEC019", Rule.ChangedQuote.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC019"));

    private static readonly DiagnosticDescriptor UnusableInput =
        new("SPEC100", Rule.UnusableInput.Title, Message, Rule.Category, Warning, true, helpLinkUri: Help("SPEC100"));

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.Create(
        UnknownAnchor, UnknownStep, ChangedStep, MovedStep, MissingUrl, OutdatedUrl, RewordedStep,
        MissingSteps, StepOutOfOrder, UncheckedSpec, MatchingStep, SectionSummary, UnreviewedChange, WrongUrl, UncheckedSteps,
        DeprecatedFeature, MissedChange, SuspectedDrift, ChangedQuote, UnusableInput);

    public static DiagnosticDescriptor For(Rule rule) => All.First(descriptor => descriptor.Id == rule.Id);

    private static string Help(string id) => Manual.PageOfRule(id);
}
