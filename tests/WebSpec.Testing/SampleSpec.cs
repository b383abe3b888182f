namespace WebSpec.Testing;

/// <summary>The project's own Laundry Standard.</summary>
internal static class SampleSpec
{
    public const string Url = "https://laundry.example/";

    public static string Html { get; } = File.ReadAllText(Path.Combine(Checkout.Root, "samples", "spec", "index.html"));

    /// <summary>The standard with its first page listing further ones in its table of contents.</summary>
    public static string HtmlLinkingTo(params string[] pages) => Html.Replace(
        """<li><a href="#api">""",
        string.Concat(pages.Select(page => $"""<li><a href="{page}#more">More</a>""")) + """<li><a href="#api">""",
        StringComparison.Ordinal);
}
