using WebSpec.Tool.Lookup.Links;

namespace WebSpec.Tool.Commands.Options;

internal sealed class DirectionOption(LinkDirection defaultDirection) : ChoiceOption<LinkDirection>(
    "--direction", "Which links to follow.", defaultDirection, LinkDirection.Incoming, LinkDirection.Outgoing, LinkDirection.Both);
