using System.CommandLine;
using WebSpec.Core.Findings;

namespace WebSpec.Tool.Commands.Options;

/// <summary>Rule ids, in any letter case, separated by commas or by repeating the option.</summary>
internal sealed class RulesOption : Option<string[]>
{
    public RulesOption()
        : base("--rule")
    {
        var known = Rule.All.Select(rule => rule.Id).ToArray();
        Description = "Report and fix only these rules. Missing steps are inserted only when SPEC008 is named.";
        HelpName = "ids";
        CompletionSources.Add(known);
        CustomParser = result =>
        {
            var ids =
                result.Tokens.SelectMany(token => token.Value.ToUpperInvariant().Split(',', StringSplitOptions.TrimEntries)).ToArray();
            if (ids.Except(known).FirstOrDefault() is { } unknown)
            {
                result.AddError($"{Name} cannot be '{unknown}'. Use some of: {string.Join(", ", known)}.");
            }

            return ids;
        };
    }
}
