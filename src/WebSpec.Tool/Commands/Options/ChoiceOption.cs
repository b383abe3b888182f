using System.CommandLine;

namespace WebSpec.Tool.Commands.Options;

/// <summary>An option that takes one of some members of an enum, by name and in any letter case.</summary>
internal class ChoiceOption<T> : Option<T>
    where T : struct, Enum
{
    public ChoiceOption(string name, string description, T defaultChoice, params T[] choices)
        : base(name)
    {
        var names = Array.ConvertAll(choices, NameOf);
        Description = description;
        HelpName = string.Join('|', names);
        DefaultValueFactory = _ => defaultChoice;
        CompletionSources.Clear();
        CompletionSources.Add(names);
        CustomParser = result =>
        {
            var given = result.Tokens[0].Value;
            var index = Array.FindIndex(names, known => known.Equals(given, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
            {
                result.AddError($"{name} cannot be '{given}'. Use one of: {string.Join(", ", names)}.");
                return defaultChoice;
            }

            return choices[index];
        };
    }

    private static string NameOf(T choice) => choice.ToString().ToLowerInvariant();
}
