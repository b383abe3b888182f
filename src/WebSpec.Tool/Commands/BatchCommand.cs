using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Commands.Options;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Commands;

/// <summary>A command that answers one reference, or with <c>-</c> each line of its input.</summary>
internal abstract class BatchCommand : AnswerCommand
{
    private readonly Argument<string> _reference = ReferenceArgument(" With -, reads one a line and answers one line each.");
    private readonly PreviewOption _preview = new();

    protected BatchCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Add(_reference);
        Add(Format);
        _preview.AddTo(this);
    }

    protected abstract SpecLibrary LibraryFor(ToolHost host);

    protected abstract IAnswer Answer(SpecLibrary library, string reference, bool suggest, ParseResult arguments);

    protected override ExitStatus Run(ParseResult arguments, ToolHost host, CancellationToken cancellation)
    {
        var reference = arguments.GetRequiredValue(_reference).Trim();
        var (library, firstUse) = (_preview.Apply(LibraryFor(host), reference, arguments, host, cancellation), FirstUseBy(host));
        if (reference != "-")
        {
            return Show(Answer(firstUse.For(library, reference, cancellation), reference, suggest: true, arguments), arguments, host);
        }

        var format = arguments.GetValue(Format);
        var status = ExitStatus.Success;
        while (host.In.ReadLine() is { } line)
        {
            cancellation.ThrowIfCancellationRequested();
            var answer = Answer(firstUse.For(library, line.Trim(), cancellation), line.Trim(), suggest: false, arguments);
            WriteLine(answer, format, host.Out);
            status = answer.IsPositive || string.IsNullOrWhiteSpace(line) ? status : ExitStatus.Negative;

            // The caller may wait for this answer before it asks again.
            host.Out.Flush();
        }

        return status;
    }

    private static void WriteLine(IAnswer answer, OutputFormat format, TextWriter output)
    {
        if (format == OutputFormat.Json)
        {
            output.WriteJson(answer.WriteJson, indented: false);
            return;
        }

        using var text = new StringWriter();
        var document = answer is Miss miss ? new Document().Paragraph($"not found: {miss.Message}") : answer.ToDocument();
        if (format == OutputFormat.Markdown)
        {
            text.Write(document.ToMarkdown());
        }
        else
        {
            TextForm.WritePlain(document, text);
        }

        var lines = text.ToString().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        output.WriteLine(string.Join('\t', lines));
    }
}
