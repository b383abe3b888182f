namespace WebSpec.Tool.Lsp.Protocol;

/// <summary>The client's fault: it is answered with <c>InvalidParams</c>.</summary>
internal sealed class BadParameters(string message) : Exception(message);
