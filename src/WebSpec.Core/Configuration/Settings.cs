using System.Globalization;

namespace WebSpec.Core.Configuration;

internal enum StepTextMode
{
    Auto,
    Quote,
    Off,
}

/// <summary>The <c>.editorconfig</c> settings in effect for one file.</summary>
internal sealed record Settings
{
    public const string StepTextKey = "webspec_step_text";
    public const string FuzzyThresholdKey = "webspec_fuzzy_threshold";
    public const string IgnoredSpecsKey = "webspec_ignored_specs";
    public const string MaxLineLengthKey = "max_line_length";

    public static Settings Default { get; } = new();

    public StepTextMode StepText { get; init; }

    public double FuzzyThreshold { get; init; } = 0.85;

    public IReadOnlyList<string> IgnoredSpecs { get; init; } = [];

    /// <summary>Where fixes wrap; null follows the file's own habit.</summary>
    public int? MaxLineLength { get; init; }

    /// <summary>One sentence for each value that could not be used, and was replaced by its default.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    public bool Ignores(string specName) => IgnoredSpecs.Contains(specName, StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads the settings through a look-up that gives null for a key that is not set.</summary>
    public static Settings Read(Func<string, string?> lookUp)
    {
        var settings = Default;
        if (Value(StepTextKey) is { } mode)
        {
            settings = mode.ToLowerInvariant() switch
            {
                "auto" => settings,
                "quote" => settings with { StepText = StepTextMode.Quote },
                "off" => settings with { StepText = StepTextMode.Off },
                _ => Refuse(StepTextKey, mode, "auto, quote or off"),
            };
        }

        if (Value(FuzzyThresholdKey) is { } threshold)
        {
            var isNumber = double.TryParse(threshold.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
            settings = isNumber && number is >= 0 and <= 1
                ? settings with { FuzzyThreshold = number }
                : Refuse(FuzzyThresholdKey, threshold, "a number from 0 to 1, such as 0.85");
        }

        if (Value(IgnoredSpecsKey) is { } names)
        {
            settings = settings with { IgnoredSpecs = names.Split([',', ' ', '\t', '"', '\''], StringSplitOptions.RemoveEmptyEntries) };
        }

        // Other tools own this key too, and allow values such as "off", so no value of it is a problem.
        if (int.TryParse(Value(MaxLineLengthKey), NumberStyles.None, CultureInfo.InvariantCulture, out var width) && width > 0)
        {
            settings = settings with { MaxLineLength = width };
        }

        return settings;

        string? Value(string key) =>
            lookUp(key)?.Trim().Trim('"', '\'') is { Length: > 0 } value && !value.Equals("unset", StringComparison.OrdinalIgnoreCase)
                ? value : null;

        Settings Refuse(string key, string value, string expected) => settings with
        {
            Problems =
                [.. settings.Problems, $"In .editorconfig, {key} = {value} cannot be used: it must be {expected}. The default applies."],
        };
    }
}
