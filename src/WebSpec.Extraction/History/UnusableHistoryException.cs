namespace WebSpec.Extraction.History;

/// <summary>A spec's history cannot be read, or is not that of its snapshot. The message gives the cause in whole sentences.</summary>
internal sealed class UnusableHistoryException(string message) : Exception(message);
