using System.CommandLine;
using System.Globalization;

namespace WebSpec.Tool.Commands.Options;

/// <summary>An option that takes a whole number from 1 up.</summary>
internal sealed class CountOption : Option<int>
{
    public CountOption(string name, string description, int defaultCount)
        : base(name)
    {
        Description = description;
        HelpName = "n";
        DefaultValueFactory = _ => defaultCount;
        CustomParser = result =>
        {
            var given = result.Tokens[0].Value;
            if (!int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count == 0)
            {
                result.AddError($"{name} cannot be '{given}'. Use a whole number from 1 up.");
            }

            return count;
        };
    }
}
