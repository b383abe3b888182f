namespace WebSpec.Tool.Commands.Options;

internal enum OutputFormat
{
    Text,
    Json,
    Markdown,
    Sarif,
    GitHub,
    Mermaid,
    Dot,
}

/// <summary><c>--format</c>, with the formats that one command writes. The first is the default.</summary>
internal sealed class FormatOption(params OutputFormat[] formats)
    : ChoiceOption<OutputFormat>("--format", "How to write the result.", formats[0], formats);
