using System.Text;
using WebSpec.Core.Snapshots;
using WebSpec.Extraction.Pages;
using WebSpec.Extraction.Reading;

namespace WebSpec.Extraction.Tests.Reading;

/// <summary>Makes the pages of a made-up spec, and shows what was read from them in a form that is easy to compare.</summary>
internal static class Tea
{
    public static readonly SpecInfo Info = new("TEA", "https://tea.example/");

    public static SpecPage Page(string html, string name = "") => new(name, Encoding.UTF8.GetBytes(html));

    public static Spec Read(string html) => SpecExtractor.Extract(Info, [Page(html)]);

    public static Spec Bikeshed(string body) => Read($"""
        <!doctype html><meta name=generator content="Bikeshed version 1"><title>Tea</title>
        <main><h2 class="heading settled" id=making><span class=secno>1. </span>Making</h2>{body}</main>
        """);

    public static Spec Ecmarkup(string body) => Read($"""
        <!doctype html><title>Tea</title><div id=spec-container><h1 class=version>Draft TEA-1 / March 4, 2031</h1>
        <emu-clause id=sec-brew oldids="sec-steep, sec-infuse"><span id=sec-infuse></span><span id=sec-steep></span>
        <h1><span class=secnum>1</span> Brew ( <var>leaves</var> [ , <var>pot</var> ] )</h1>{body}</emu-clause></div>
        """);

    public static Anchor At(this Spec spec, string id) => spec.FindAnchor(id) ?? throw new InvalidOperationException($"No anchor {id}.");

    public static IReadOnlyList<Algorithm> ListsAt(this Spec spec, string id) => spec.AlgorithmsOf(spec.At(id));

    /// <summary>One line a list: <c>[label] 1 Text | 1.1 (branch) Text</c>.</summary>
    public static string[] StepsAt(this Spec spec, string id) =>
    [
        .. spec.ListsAt(id).Select(list =>
            (list.Label.Length > 0 ? $"[{list.Label}] " : "") + string.Join(" | ", list.Steps.Select(step =>
                $"{step.Number} {(step.Branch.Length > 0 ? $"({step.Branch}) " : "")}{step.Text}"))),
    ];
}
