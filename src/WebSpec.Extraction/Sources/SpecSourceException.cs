namespace WebSpec.Extraction.Sources;

/// <summary>A spec's HTML cannot be had. The message gives the cause.</summary>
internal sealed class SpecSourceException(string message, Exception? cause = null) : Exception(message, cause);
