using WebSpec.Extraction.Catalog;
using WebSpec.Extraction.Sources;
using WebSpec.SnapshotBuilder;

if (args is not [var requestFile, var repositoryMode])
{
    Console.Error.WriteLine("The build runs this program, with the request file that build/ExtractSpecs.targets writes.");
    return 2;
}

var request = File.ReadLines(requestFile).Select(line => line.Split('=', 2)).ToLookup(line => line[0], line => line[^1]);
var userCache = CacheFolder.OfUser(Environment.GetEnvironmentVariable);
try
{
    using var sources = new SourceChoice(request["mirror"].Single(), request["offline"].Single(), userCache);
    using var results = new ResultCache(userCache, request["extractor"]);
    var builder = new BundleBuilder(sources, results);
    var catalog = SpecCatalog.Read(request["catalog"].Single());
    var outcomes = await builder.BuildAsync(catalog);
    var repositories = new RepositorySource(request["mirror"].Single(), request["offline"].Single(), userCache)
    {
        MayDownload = repositoryMode == "fetch",
    };
    var histories = new HistoryBuilder(repositories, userCache, request["follower"], request["joiner"]);
    outcomes = await histories.AddAsync(catalog, outcomes);
    BundleFolder.Write(request["output"].Single(), outcomes);
    AnchorCounts.Write(request["output"].Single(), outcomes, request["anchors"].Single());
    var bundled = outcomes.Count(outcome => outcome.Parts is not null);
    Console.WriteLine($"WebSpec: {bundled} of {catalog.Count} specs bundled, {builder.Extracted} of them newly extracted.");
    Console.WriteLine($"WebSpec: {outcomes.Count(outcome => outcome.History is not null)} of them have a history.");
    foreach (var outcome in outcomes.Where(outcome => outcome.HistoryFailure is not null))
    {
        Console.WriteLine($"WebSpec: {outcome.Info.Name} has no history. {outcome.HistoryFailure}");
    }

    return 0;
}
catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or System.Text.Json.JsonException)
{
    Console.Error.WriteLine($"WebSpec : error WEBSPEC002: The specs cannot be bundled: {failure.Message}");
    return 1;
}
