using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Sections;

namespace WebSpec.Tool.Commands;

internal sealed class QueryCommand : BatchCommand
{
    private readonly Option<string?> _at = new("--at") { Description = "Show the steps as they stood on this day.", HelpName = "date" };

    public QueryCommand()
        : base(
            "query",
            "Show a section's prose and numbered steps, with its parent and children.",
            "webspec query HTML#navigate",
            "webspec query StringPad --at 2020-06-01",
            "webspec query https://url.spec.whatwg.org/#concept-url-parser --format json")
    {
        Add(_at);
    }

    protected override SpecLibrary LibraryFor(ToolHost host) => Specs(host);

    protected override IAnswer Answer(SpecLibrary library, string reference, bool suggest, ParseResult arguments) =>
        arguments.GetValue(_at) is { } day
            ? Section.QueryAt(library, reference, Day.Checked(day), suggest)
            : Section.Query(library, reference, suggest);
}
