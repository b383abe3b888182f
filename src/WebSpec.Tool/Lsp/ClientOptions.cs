using System.Text.Json;
using WebSpec.Tool.Languages;
using WebSpec.Tool.Lsp.Protocol;

namespace WebSpec.Tool.Lsp;

/// <summary>What a user sets in the editor. All else comes from <c>.editorconfig</c>, so that it is the same as in a build.</summary>
internal sealed record ClientOptions(bool Diagnostics = true, bool CSharpDiagnostics = true)
{
    /// <summary>Takes over the options that are given, at the top or under <c>webspec</c>.</summary>
    public ClientOptions With(JsonElement settings)
    {
        return new(Read("diagnostics", Diagnostics), Read("csharpDiagnostics", CSharpDiagnostics));

        bool Read(string name, bool present) =>
            (settings.At("webspec") is { ValueKind: JsonValueKind.Object } section ? section : settings).At(name).ValueKind switch
            {
                JsonValueKind.True => true,
                JsonValueKind.False => false,
                _ => present,
            };
    }

    public bool ShowsDiagnosticsIn(Language? language) => Diagnostics && (CSharpDiagnostics || !ReferenceEquals(language, Language.CSharp));
}
