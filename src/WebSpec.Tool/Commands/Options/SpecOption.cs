using System.CommandLine;

namespace WebSpec.Tool.Commands.Options;

internal sealed class SpecOption : Option<string?>
{
    public SpecOption()
        : base("--spec") => (Description, HelpName) = ("Look in this spec only.", "name");
}
