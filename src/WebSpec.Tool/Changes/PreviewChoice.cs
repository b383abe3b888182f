using System.Globalization;
using System.Text.RegularExpressions;
using WebSpec.Core.References;
using WebSpec.Tool.Hosting;

namespace WebSpec.Tool.Changes;

/// <summary>Settles which pull request a user means.</summary>
internal static partial class PreviewChoice
{
    public const string Tc39 = "tc39";

    private const string WhatwgSite = ".spec.whatwg.org";

    /// <param name="typed"><c>123</c>, <c>html/123</c>, <c>tc39/ecma262#123</c> or the pull request's address.</param>
    /// <param name="library">The specs in effect.</param>
    /// <param name="meant">The specs that a bare number may be of.</param>
    public static (KnownSpec Spec, int Number) Of(string typed, SpecLibrary library, Func<IEnumerable<string>> meant)
    {
        if (Form().Match(typed) is not { Success: true } form)
        {
            throw new ToolException($"--pr cannot be '{typed}'. Give a pull request's number, such as 1234 or html/1234.");
        }

        var number = int.Parse(form.Groups["number"].Value, CultureInfo.InvariantCulture);
        var names = (form.Groups["spec"].Success ? [form.Groups["spec"].Value] : meant()).Where(name => name.Length > 0).Distinct()
            .ToList();
        var specs = names.Select(name => Find(name, library)).OfType<KnownSpec>().Where(spec => RepositoryOf(spec) is not null)
            .DistinctBy(spec => spec.Info.Name).ToList();

        // Code that follows a WHATWG standard often cites ECMA-262 too, and a bare number has always meant the former.
        var ofWhatwg = specs.FindAll(spec => RepositoryOf(spec)?.Owner != Tc39);
        return (ofWhatwg.Count > 0 ? ofWhatwg : specs) switch
        {
            [var only] => (only, number),
            [] when names is [var other] => throw new ToolException($"--pr reads previews of WHATWG and TC39 specs, and {other} is none."),
            [] => throw new ToolException(
                $"--pr needs the spec that the pull request is to, as in --pr html/{number} or --pr ecma262/{number}."),
            _ => throw new ToolException(
                "Say which standard the pull request is to: "
                + $"{string.Join(", ", specs.Select(one => $"--pr {RepositoryOf(one)?.Name}/{number}"))}."),
        };
    }

    /// <summary>On GitHub; null for a spec of another publisher, and for a dated edition.</summary>
    public static (string Owner, string Name)? RepositoryOf(KnownSpec spec) => spec.Info.OtherUrls.Prepend(spec.Info.Url)
        .Select(url => WebAddress.Parse(url)?.Key.Split('/') switch
        {
            [var host, ..] when host.EndsWith(WhatwgSite, StringComparison.Ordinal) => ("whatwg", host[..^WhatwgSite.Length]),
            ["tc39.es", var name] => (Tc39, name),
            _ => default((string, string)?),
        })
        .FirstOrDefault(repository => repository is not null);

    /// <summary>By the spec's name or its repository's. A proposal need not be in the snapshot.</summary>
    private static KnownSpec? Find(string name, SpecLibrary library)
    {
        var url = WebAddress.Parse(name) is null ? $"https://tc39.es/{name.ToLowerInvariant()}/" : name;
        var isProposal = url.StartsWith("https://tc39.es/proposal-", StringComparison.Ordinal);
        return library.FindKnown(name) ?? library.FindKnown(url)
            ?? (isProposal ? new(new(Editions.NameIn(url).ToUpperInvariant(), url), null) : null);
    }

    [GeneratedRegex(@"^(?:(?:https://github\.com/)?(?:whatwg/|tc39/)?(?<spec>[\w-]+)(?:/pull/|/|#)|#)?(?<number>[1-9][0-9]{0,8})/?$")]
    private static partial Regex Form();
}
