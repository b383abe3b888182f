using System.Text.Json;

namespace WebSpec.Tool.Answers;

/// <summary>What a service answers. Every front end shows it through these members, so all of them say the same.</summary>
internal interface IAnswer
{
    /// <summary>False where nothing was found, or what was found is bad news.</summary>
    bool IsPositive { get; }

    void WriteJson(Utf8JsonWriter json);

    Document ToDocument();
}
