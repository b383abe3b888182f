namespace WebSpec.Extraction.Pages;

/// <summary>One page of a spec, as it was served.</summary>
/// <param name="Name">The file name in a multipage spec; empty for the single or index page.</param>
/// <param name="Html">The undecoded bytes.</param>
internal sealed record SpecPage(string Name, byte[] Html);
