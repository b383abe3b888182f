using System.CommandLine;

namespace WebSpec.Tool.Lookup;

internal sealed class SpecOption : Option<string?>
{
    public SpecOption()
        : base("--spec") => (Description, HelpName) = ("Look in this spec only.", "name");
}
