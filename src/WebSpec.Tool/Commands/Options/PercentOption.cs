using System.CommandLine;
using System.Globalization;

namespace WebSpec.Tool.Commands.Options;

/// <summary>An option that takes a share from 0 to 100, with or without a percent sign.</summary>
internal sealed class PercentOption : Option<decimal>
{
    public PercentOption(string name, string description)
        : base(name)
    {
        Description = description;
        HelpName = "percent";
        CustomParser = result =>
        {
            var given = result.Tokens[0].Value;
            var digits = given.TrimEnd('%').Replace(',', '.');
            if (!decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var percent) || percent > 100)
            {
                result.AddError($"{name} cannot be '{given}'. Use a number from 0 to 100.");
            }

            return percent;
        };
    }
}
