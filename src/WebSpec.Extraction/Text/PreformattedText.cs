using System.Text;
using WebSpec.Extraction.Markup;

namespace WebSpec.Extraction.Text;

/// <summary>The text of a <c>pre</c>, with where each of its elements starts.</summary>
internal sealed class PreformattedText
{
    private readonly List<(Node Element, int Start)> _starts = [];

    public PreformattedText(Node block)
    {
        var text = new StringBuilder();
        Append(block, text);
        Text = text.ToString();
    }

    public string Text { get; }

    public IReadOnlyList<(Node Element, int Start)> Starts => _starts;

    /// <summary>Drops the blank lines around a text and the indentation that all its lines share.</summary>
    public static string Outdent(string text)
    {
        var lines = text.Split('\n').Select(line => line.TrimEnd()).ToList();
        var shared = lines.Where(line => line.Length > 0).Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line.Length > 0 ? line[shared..] : line)).Trim('\n');
    }

    private void Append(Node node, StringBuilder text)
    {
        if (node.Text is not null || node.Name == "br")
        {
            text.Append(node.Text ?? "\n");
        }
        else if (node.IsShown)
        {
            _starts.Add((node, text.Length));
            foreach (var child in node.Children)
            {
                Append(child, text);
            }
        }
    }
}
