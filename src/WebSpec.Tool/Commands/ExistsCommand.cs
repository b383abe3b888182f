using System.CommandLine;
using WebSpec.Core.References;
using WebSpec.Tool.Answers;
using WebSpec.Tool.Hosting;
using WebSpec.Tool.Lookup.Sections;
using WebSpec.Tool.Snapshots;

namespace WebSpec.Tool.Commands;

internal sealed class ExistsCommand() : BatchCommand(
    "exists",
    "Tell whether a spec has an anchor.",
    "webspec exists DOM#concept-tree",
    "webspec exists - --format json < urls.txt")
{
    protected override SpecLibrary LibraryFor(ToolHost host) => WithProblemsShown(ToolSpecs.ForChecking(host.CurrentDirectory), host);

    protected override IAnswer Answer(SpecLibrary library, string reference, bool suggest, ParseResult arguments) =>
        Existence.Of(library, reference, suggest);
}
