using WebSpec.Core.Sources;

namespace WebSpec.Core.Quotes;

/// <summary>A sentence that was added, removed or changed in meaning. The version that lacks it has null.</summary>
internal sealed record SentenceChange(SpecSentence? Before, SpecSentence? After)
{
    public bool IsRequirement => Before?.Level > RequirementLevel.None || After?.Level > RequirementLevel.None;
}
