using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Sections;

namespace WebSpec.Tool.Commands;

internal sealed class QueryCommand() : BatchCommand(
    "query",
    "Show a section's prose and numbered steps, with its parent and children.",
    "webspec query HTML#navigate",
    "webspec query https://url.spec.whatwg.org/#concept-url-parser --format json")
{
    protected override SpecLibrary LibraryFor(ToolHost host) => Specs(host);

    protected override IAnswer Answer(SpecLibrary library, string reference, bool suggest) => Section.Query(library, reference, suggest);
}
