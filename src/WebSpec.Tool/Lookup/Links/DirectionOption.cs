using WebSpec.Tool.CommandLine;

namespace WebSpec.Tool.Lookup.Links;

internal sealed class DirectionOption(LinkDirection defaultDirection) : ChoiceOption<LinkDirection>(
    "--direction", "Which links to follow.", defaultDirection, LinkDirection.Incoming, LinkDirection.Outgoing, LinkDirection.Both);
