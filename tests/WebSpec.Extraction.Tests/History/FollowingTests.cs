using WebSpec.Core.History;
using static WebSpec.Extraction.Tests.History.SourceHistory;

namespace WebSpec.Extraction.Tests.History;

/// <summary>Steps and algorithms, followed from commit to commit.</summary>
public sealed class FollowingTests : IDisposable
{
    private const string Fill = "Fill _pot_ with fresh water from the cold tap.";
    private const string Wait = "Wait until the leaves have sunk to the bottom.";
    private const string Outline =
        "#sec-brew\n1. Fill pot with fresh water from the cold tap.\n2. Wait until the leaves have sunk to the bottom.";

    private readonly SourceHistory _source = new();

    public void Dispose() => _source.Dispose();

    [Fact]
    public void A_step_is_followed_through_rewordings_that_leave_nothing_of_it()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", "Let _w_ be the water of _pot_.", "Sing a song.", "Return _w_."))
            .Commit("Editorial: rename", Clause("sec-brew", "Let _liquid_ be the water of _pot_.", "Sing a song.", "Return _liquid_."))
            .Commit("Normative: hush", Clause("sec-brew", "Assert: It is day.", "Let _liquid_ be Contents(_pot_).", "Return _liquid_."))
            .Of("#sec-brew\n1. Assert: It is day.\n2. Let |liquid| be Contents(|pot|).\n3. Return |liquid|.");

        Assert.Equal(["1 -> 2", "2 -> Normative: hush", "3 -> 3"], Fates(history, 0));
        Assert.Equal([CommitKind.Unmarked, CommitKind.Editorial, CommitKind.Normative], history.Versions.Select(one => one.Commit.Kind));
        Assert.Equal(2, history.Current);
    }

    [Fact]
    public void A_change_of_markup_or_punctuation_is_no_version()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", "If _pot_ is `\"hot\"`, then", "  Return *true*"))
            .Commit("Markup", Clause("sec-brew", "If _pot_ is *\"hot\"* then", "  Return `true`."))
            .Of("#sec-brew\n1. If pot is \"hot\" then\n1.1 Return true.");

        Assert.Equal("Add", Assert.Single(history.Versions).Commit.Subject);
    }

    [Fact]
    public void Steps_of_the_same_text_are_told_apart_by_their_parents()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", "If _pot_ is empty, then", "  Return.", "If the lid is lost, then", "  Return.", Wait))
            .Commit("Drop", Clause("sec-brew", "If the lid is lost, then", "  Return.", Wait))
            .Of($"#sec-brew\n1. If the lid is lost, then\n1.1 Return.\n2. {Wait}");

        Assert.Equal(["1 -> Drop", "1.1 -> Drop", "2 -> 1", "2.1 -> 1.1", "3 -> 2"], Fates(history, 0));
    }

    [Fact]
    public void A_step_that_may_be_either_of_two_claims_nothing()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", Fill, "Warm the cups on the stove.", Wait))
            .Commit("Split", Clause("sec-brew", Fill, "Warm the small cups on the stove.", "Warm the large cups on the stove.", Wait))
            .Of($"#sec-brew\n1. {Fill.Replace("_", "")}\n2. Warm the small cups on the stove.\n"
                + $"3. Warm the large cups on the stove.\n4. {Wait}");

        Assert.Equal(["1 -> 1", "2 -> ?", "3 -> 4"], Fates(history, 0));
    }

    [Fact]
    public void Steps_that_change_places_keep_their_lines() => Assert.Equal(
        ["1 -> 2", "2 -> 1"],
        Fates(_source.Commit("Add", Clause("sec-brew", Wait, Fill)).Commit("Swap", Clause("sec-brew", Fill, Wait)).Of(Outline), 0));

    [Fact]
    public void An_algorithm_is_followed_to_another_id_and_file()
    {
        var snapshot = Tea(Outline);
        var history = _source
            .Commit("Add", ("old.html", Clause("sec-make", Fill.Replace("fresh", "clean"), Wait)))
            .Commit("Move", ("old.html", null), ("new.html", Clause("sec-brew", Fill, Wait)))
            .For(snapshot);

        Assert.Equal(["Add", "Move"], history.Of(snapshot.Anchors.First().Algorithms[0])!.Versions.Select(one => one.Commit.Subject));
        Assert.Equal("Move", history.RemoverOf("sec-make")?.Subject);
        Assert.Empty(history.OfRemoved("sec-make"));
    }

    [Fact]
    public void An_algorithm_is_taken_up_again_after_a_commit_that_lost_it()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", Fill))
            .Commit("Break", "<emu-clause id=\"sec-brew\"><h1>Brew</h1></emu-clause>")
            .Commit("Mend", Clause("sec-brew", Fill, Wait))
            .Of(Outline);

        Assert.Equal(["Add", "Mend"], history.Versions.Select(one => one.Commit.Subject));
        Assert.Null(history.DeletedBy);
    }

    [Fact]
    public void A_file_that_is_copied_first_and_deleted_later_keeps_its_history()
    {
        var history = _source
            .Commit("Add", ("a.html", Clause("sec-brew", Fill)))
            .Commit("Copy", ("b.html", Clause("sec-brew", Fill)))
            .Commit("Edit", ("a.html", null), ("b.html", Clause("sec-brew", Fill, Wait)))
            .Of(Outline);

        Assert.Equal(["Add", "Edit"], history.Versions.Select(one => one.Commit.Subject));
        Assert.Empty(_source.For(Tea(Outline)).FormerIds);
    }

    [Fact]
    public void A_deleted_algorithm_keeps_its_steps_and_a_new_one_its_first_commit()
    {
        var snapshot = Tea(Outline);
        var history = _source
            .Commit("Add", Clause("sec-stew", "Boil for an hour."))
            .Commit("Replace", Clause("sec-brew", Fill, Wait))
            .For(snapshot);

        var stew = Assert.Single(history.OfRemoved("sec-stew"));
        Assert.Equal(("Boil for an hour.", "Replace"), (stew.Versions[0].Text.Steps[0].Text, stew.DeletedBy?.Subject));
        Assert.Equal("Replace", stew.Versions[0].Lineages[0].RemovedBy?.Subject);
        Assert.False(stew.BeginsWithAddition);
        Assert.True(history.Of(snapshot.Anchors.First().Algorithms[0])!.BeginsWithAddition);
        Assert.Null(history.RemoverOf("sec-brew"));
    }

    [Fact]
    public void A_history_may_run_past_the_page()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", Fill))
            .Commit("Wait", Clause("sec-brew", Fill, Wait))
            .Commit("Hurry", Clause("sec-brew", Fill, "Serve at once."))
            .Of(Outline);

        Assert.Equal((1, 3), (history.Current, history.Versions.Count));
        Assert.Equal((1, "Hurry"), (history.Versions[1].Lineages[1].Step, history.Versions[1].Lineages[1].RemovedBy?.Subject));
        Assert.Equal(["1 -> 1", "2 -> ?"], Fates(history, 2));
    }

    [Fact]
    public void An_algorithm_that_changed_after_the_last_commit_has_no_history()
    {
        var snapshot = Tea(Outline.Replace("cold", "hot") + "\n#sec-pour\n1. Tip it.");
        var history = _source.Commit("Add", Clause("sec-brew", Fill, Wait) + Clause("sec-pour", "Tip it.")).For(snapshot);

        Assert.Equal([false, true], snapshot.Anchors.Select(anchor => history.Of(anchor.Algorithms[0]) is not null));
    }

    [Fact]
    public void A_reference_in_a_past_step_has_the_text_of_the_page()
    {
        var history = _source
            .Commit("Add", Clause("sec-brew", "Find _p_ in <emu-xref href=\"#table-pots\"></emu-xref> for _q_."))
            .Commit("Edit", Clause("sec-brew", "Look _p_ up in <emu-xref href=\"#table-pots\"></emu-xref> for _q_."))
            .Of("#sec-brew\n1. Look |p| up in Table 7 for |q|.");

        Assert.Equal("Find |p| in Table 7 for |q|.", Core.Snapshots.Format.StepMarkup.Encode(history.Versions[0].Text.Steps[0]));
    }

    [Fact]
    public void A_wattsi_source_is_followed()
    {
        static (string, string) Source(string verb) => ("source", $"""
            <h3>Tea</h3>
            <p>To <dfn data-x="concept-brew">brew</dfn>, run these steps:</p>
            <ol><li><p>{verb} the <span>kettle</span> of <var>pot</var>.</p></li></ol>
            """);

        var history = _source.Commit("Add", Source("Heat")).Commit("Boil", Source("Boil")).Of("#concept-brew\n1. Boil the kettle of pot.");

        Assert.Equal("Heat the kettle of pot.", history.Versions[0].Text.Steps[0].Text);
        Assert.Equal(["1 -> 1"], Fates(history, 0));
    }
}
