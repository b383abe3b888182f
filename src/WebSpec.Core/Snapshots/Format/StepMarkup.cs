using System.Text;

namespace WebSpec.Core.Snapshots.Format;

/// <summary>A step's text with marks: <c>|variable|</c>, <c>`literal`</c>, <c>{term}</c>, and <c>\p</c> after the lead.</summary>
internal static class StepMarkup
{
    // By MarkKind.
    private const string Openers = "|`{";
    private const string Closers = "|`}";

    public static string Encode(Step step)
    {
        var output = new StringBuilder();
        var written = 0;
        foreach (var mark in step.Marks)
        {
            AppendUpTo(mark.Start);
            output.Append(Openers[(int)mark.Kind]);
            AppendUpTo(mark.Start + mark.Length);
            output.Append(Closers[(int)mark.Kind]);
        }

        AppendUpTo(step.Text.Length);
        return output.ToString();

        void AppendUpTo(int end)
        {
            for (; written < end && written < step.Text.Length; written++)
            {
                output.Append(written == step.LeadLength ? @"\p" : "").Append(step.Text[written] is '|' or '`' or '{' or '}' ? @"\" : "");
                Escapes.Append(output, step.Text, written);
            }
        }
    }

    /// <summary>Gives null where a mark or an escape is malformed.</summary>
    public static Step? Decode(string markup, string number, string branch, string? id)
    {
        var text = new StringBuilder(markup.Length);
        var marks = new List<Mark>();
        int leadLength = -1, openKind = -1, openedAt = 0;
        for (var index = 0; index < markup.Length; index++)
        {
            var character = markup[index];
            if (character == '\\' && index + 1 < markup.Length && markup[index + 1] == 'p')
            {
                leadLength = text.Length;
                index++;
            }
            else if (character is not ('|' or '`' or '{' or '}'))
            {
                if ((character == '\\' ? Escapes.Read(markup, ref index) : character) is not { } literal)
                {
                    return null;
                }

                text.Append(literal);
            }
            else if (openKind >= 0 && character == Closers[openKind])
            {
                marks.Add(new((MarkKind)openKind, openedAt, text.Length - openedAt));
                openKind = -1;
            }
            else if (openKind < 0 && character != '}')
            {
                (openKind, openedAt) = (Openers.IndexOf(character), text.Length);
            }
            else
            {
                return null;
            }
        }

        return openKind >= 0 ? null : new Step(number, text.ToString())
        {
            LeadLength = leadLength < 0 ? text.Length : leadLength,
            Marks = marks.ToArray(),
            Branch = branch,
            Id = id,
        };
    }
}
