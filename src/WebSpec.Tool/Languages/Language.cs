namespace WebSpec.Tool.Languages;

/// <summary>The ways in which a language's text differs from plain C's, as far as comments and scopes go.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>Comments begin with <c>#</c>, scopes are indented, and a string that stands alone is documentation.</summary>
    Indented = 1 << 0,
    NestedComments = 1 << 1,
    NoBlockComments = 1 << 2,
    Preprocessor = 1 << 3,
    TripleQuotes = 1 << 4,

    /// <summary><c>R"x(...)x"</c>.</summary>
    DelimitedRawStrings = 1 << 5,

    /// <summary><c>r#"..."#</c> or <c>#"..."#</c>.</summary>
    HashedRawStrings = 1 << 6,
    BacktickRawStrings = 1 << 7,

    /// <summary>Template strings and regular expression literals.</summary>
    ScriptLiterals = 1 << 8,

    /// <summary>Lines of a string that begin with two backslashes.</summary>
    LineStrings = 1 << 9,

    /// <summary>An apostrophe may begin a lifetime, and any string may span lines.</summary>
    Lifetimes = 1 << 10,
    NoEscapes = 1 << 11,
    OptionalSemicolons = 1 << 12,

    /// <summary>A function may be declared with no keyword.</summary>
    BareFunctions = 1 << 13,
}

/// <summary>The table of the languages that the tool reads.</summary>
/// <param name="Name">As people call it.</param>
/// <param name="Extensions">Of its files.</param>
/// <param name="Traits">How its text is split.</param>
/// <param name="TypeWords">The keywords that declare a type.</param>
/// <param name="FunctionWords">The keywords that declare a function.</param>
internal sealed record Language(string Name, string[] Extensions, Traits Traits, string[] TypeWords, string[] FunctionWords)
{
    /// <summary>Read by the compiler's own parser, so it needs no traits.</summary>
    public static readonly Language CSharp = new("C#", [".cs"], Traits.None, [], []);

    public static IReadOnlyList<Language> All { get; } =
    [
        CSharp,
        new(
            "C and C++",
            [".c", ".h", ".cc", ".cpp", ".cxx", ".c++", ".hh", ".hpp", ".hxx", ".h++", ".inl", ".ipp", ".cppm", ".ixx"],
            Traits.Preprocessor | Traits.DelimitedRawStrings | Traits.BareFunctions,
            ["class", "struct", "union", "enum"],
            []),
        new(
            "Rust",
            [".rs"],
            Traits.NestedComments | Traits.HashedRawStrings | Traits.Lifetimes,
            ["struct", "enum", "union", "trait", "impl"],
            ["fn"]),
        new("Java", [".java"], Traits.TripleQuotes | Traits.BareFunctions, ["class", "interface", "enum", "record"], []),
        new(
            "JavaScript and TypeScript",
            [".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx"],
            Traits.ScriptLiterals | Traits.OptionalSemicolons | Traits.BareFunctions,
            ["class", "interface", "enum"],
            ["function"]),
        new("Go", [".go"], Traits.BacktickRawStrings | Traits.OptionalSemicolons, ["struct", "interface"], ["func"]),
        new(
            "Swift",
            [".swift"],
            Traits.NestedComments | Traits.TripleQuotes | Traits.HashedRawStrings | Traits.OptionalSemicolons,
            ["class", "struct", "enum", "protocol", "extension", "actor"],
            ["func", "init", "subscript"]),
        new("Zig", [".zig"], Traits.NoBlockComments | Traits.LineStrings, ["struct", "enum", "union", "opaque"], ["fn", "test"]),
        new("Python", [".py", ".pyi"], Traits.Indented | Traits.TripleQuotes, ["class"], ["def"]),
        new("WebIDL", [".idl", ".webidl"], Traits.NoEscapes, ["interface", "dictionary", "enum", "namespace"], []),
    ];

    private static Dictionary<string, Language> ByExtension { get; } = IndexByExtension();

    /// <summary>The language that a file's name shows, or null.</summary>
    public static Language? Of(string path) => ByExtension.GetValueOrDefault(Path.GetExtension(path));

    public bool Has(Traits trait) => (Traits & trait) != 0;

    private static Dictionary<string, Language> IndexByExtension()
    {
        var index = new Dictionary<string, Language>(StringComparer.OrdinalIgnoreCase);
        foreach (var language in All)
        {
            Array.ForEach(language.Extensions, extension => index.Add(extension, language));
        }

        return index;
    }
}
