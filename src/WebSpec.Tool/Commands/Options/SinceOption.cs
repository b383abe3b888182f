using System.CommandLine;
using WebSpec.Tool.Reviews.Commits;

namespace WebSpec.Tool.Commands.Options;

/// <summary><c>--since DATE|blame</c>.</summary>
internal sealed class SinceOption : Option<string?>
{
    public SinceOption(string description)
        : base("--since") => (Description, HelpName) = (description, $"date|{ReviewStart.Blame}");

    /// <inheritdoc cref="ReviewStart.Parse"/>
    public ReviewStart? StartIn(ParseResult arguments) => ReviewStart.Parse(arguments.GetValue(this));
}
