using static WebSpec.Tool.Tests.Reviews.BrewRepository;

namespace WebSpec.Tool.Tests.Reviews;

/// <summary>What <c>check</c> makes of a review record.</summary>
public sealed class WatchedStepsTests : IDisposable
{
    private const string Later = "2031-02-03";
    private const string Shifted = "Step 2. | Step 3: bail out when dry | Step 4. | Step 5.";

    private readonly BrewRepository _repository = new();

    public WatchedStepsTests() => _repository.Accept();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_change_of_meaning_names_the_steps_and_both_dates()
    {
        _repository.Publish(Later, Rinse, Fill, Check.Replace("is null", "is not null"), Return);

        Assert.Equal(
            "src/Kettle.cs(2,4): warning SPEC013: BREW#boil changed between the reviewed text of 2030-01-01 and the spec of 2031-02-03: "
            + "step 1 added; step 3 (was 2) changed; old step 3 removed. See 'webspec review'",
            _repository.Run("check").Lines[0]);
    }

    [Theory]
    [InlineData("|water|", "|liquid|")]
    [InlineData("then throw", "throw")]
    [InlineData("3 Set", "3 NOTE: The lid is hot.\n4 Assert: |kettle| has a lid.\n5 Set")]
    [InlineData(", then throw", ", then:\n2.1 Throw")]
    public void A_rename_a_rewording_and_new_numbers_are_no_change_of_meaning(string old, string now)
    {
        _repository.Publish(Later, $"1 {Fill}\n2 {Check}\n3 {Close}\n9 {Return}".Replace(old, now).Split('\n'));

        Assert.DoesNotContain("SPEC013", _repository.Warnings());
        Assert.Equal(["reworded"], _repository.Run("review", "--format", "json").Json.Rows("sections", "state"));
    }

    [Fact]
    public void Numbers_and_own_words_move_once()
    {
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);
        Assert.Equal("SPEC013, SPEC004 1>2, SPEC004 2>3, SPEC004 3>4, SPEC004 4>5", _repository.Warnings());

        _repository.Run("check", "--fix");
        Assert.Equal((Shifted, "SPEC013"), (_repository.Comments, _repository.Warnings()));

        _repository.Run("check", "--fix");
        _repository.Accept();
        Assert.Equal((Shifted, ""), (_repository.Comments, _repository.Warnings()));
    }

    [Theory]
    [InlineData("Step 2. | Step 2: bail out when dry | Step 3. | Step 4.", Shifted)]
    [InlineData("Step 1. | Step 2: bail out when dry | Step 4. | Step 5.", Shifted)]
    [InlineData("Step 1. | " + Shifted, "Step 1. | " + Shifted)]
    [InlineData("Step 3: bail out when dry | Step 4. | Step 5.", "Step 3: bail out when dry | Step 4. | Step 5.")]
    public void What_an_editor_or_a_person_renumbered_is_not_moved_again(string edited, string expected)
    {
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);
        _repository.WriteCode(edited.Split(" | "));

        _repository.Run("check", "--fix");

        Assert.Equal(expected, _repository.Comments);
    }

    [Fact]
    public void Accepting_hides_no_old_number_even_across_two_changes()
    {
        _repository.Publish(Later, Rinse, Fill, Check, Close, Return);
        _repository.Accept();
        Assert.Equal("SPEC004 1>2, SPEC004 2>3, SPEC004 3>4, SPEC004 4>5", _repository.Warnings());

        _repository.Publish("2032-01-01", Rinse, Fill, Check, Close, "Wait for the bubbles.", Return);
        _repository.Run("check", "--fix");

        Assert.Equal(Shifted.Replace("5", "6"), _repository.Comments);
    }

    [Fact]
    public void The_comment_of_a_removed_step_gives_up_its_number_and_stays_reported()
    {
        _repository.Publish(Later, Fill, Check, Return);
        Assert.Equal("SPEC013, SPEC002 3, SPEC004 4>3", _repository.Warnings());

        _repository.Run("check", "--fix");
        _repository.Accept();

        Assert.Equal("Step 1. | Step 2: bail out when dry | Step ?. | Step 3.", _repository.Comments);
        Assert.StartsWith("SPEC002", _repository.Warnings());
    }

    [Fact]
    public void Ranges_remarks_and_swapped_steps_follow_the_record()
    {
        _repository.WriteCode("Steps 1-2.", "Step 3 is done by the caller.", "Step 4.");
        _repository.Accept();
        _repository.Publish(Later, Rinse, Fill, Check, Return, Close);

        _repository.Run("check", "--fix");
        _repository.Run("check", "--fix");

        Assert.Equal("Steps 2-3. | Step 5 is done by the caller. | Step 4.", _repository.Comments);
    }

    [Fact]
    public void A_quote_goes_where_its_step_went_although_a_new_step_has_its_number_and_most_of_its_words()
    {
        const string Quote = "Set kettle's lid state to closed";
        _repository.WriteCode("Step 3. " + Quote + ".");
        _repository.Accept();
        _repository.Publish(Later, Fill, Check, Rinse, "Set |kettle|'s lid state to closed and locked.", Return);

        Assert.Contains("SPEC004 3>4", _repository.Warnings());
    }

    [Fact]
    public void A_snapshot_that_is_behind_the_record_is_named_and_nothing_is_fixed_or_accepted()
    {
        _repository.WriteCode("3. Set kettle's lid state to closed.", "Step 4.");
        _repository.Accept();
        _repository.Publish("2029-01-01", Fill, Close, Return);
        var (code, record) = (_repository.Code, File.ReadAllText(_repository.Folder[RecordPath + "boil.review"]));

        var check = _repository.Run("check", "--fix", "--unsafe-fixes");
        var accept = _repository.Run("review", "--accept");

        Assert.Contains("SPEC013: The snapshot is behind", Assert.Single(check.Lines));
        Assert.Equal((1, code, record),
            (accept.Status, _repository.Code, File.ReadAllText(_repository.Folder[RecordPath + "boil.review"])));
    }

    [Fact]
    public void A_new_citation_and_a_new_member_raise_nothing()
    {
        _repository.WritePour();
        _repository.Folder.Write("src/Urn.cs", _repository.Code.Replace("Kettle", "Urn").Replace("Run", "Heat").Replace("dry", "empty"));
        _repository.PourStep = "Empty |pot| into the sink.";
        _repository.Publish(Later, Fill, Check, Close, "NOTE: It may be loud.", Return);

        Assert.Equal("SPEC004 4>5", _repository.Warnings());
    }

    [Fact]
    public void An_anchor_is_still_watched_under_its_new_id()
    {
        _repository.Folder.Write(
            ".webspec/BREW.webspec", Snapshot(Later, $"#heat\n1 {Fill}\n2 {Check}\n3 {Close}\n4 {Return}\n5 {Rinse}\n#boil=heat"));
        _repository.Folder.Write("src/Kettle.cs", _repository.Code.Replace("#boil", "#heat"));
        Assert.Equal("SPEC013", _repository.Warnings());

        _repository.Accept();

        Assert.Equal(["heat.review"], Directory.GetFiles(_repository.Folder[RecordPath]).Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("  3 is 3", "<<<<<<< HEAD\n  3 is 3", "boil.review(5): The file has a merge-conflict marker.")]
    [InlineData("  3 is 3", "  3 is 77", "boil.review(5): The line names a step")]
    [InlineData("  date 2030", "  dote 2030", "boil.review(8): ")]
    [InlineData("webspec-review 1", "webspec-review 3", "boil.review(1): The file has format version 3")]
    public void Damage_is_SPEC100_with_its_line_and_is_not_overwritten(string old, string now, string message)
    {
        var damaged = File.ReadAllText(_repository.Folder[RecordPath + "boil.review"]).Replace(old, now);
        var path = _repository.Folder.Write(RecordPath + "boil.review", damaged);

        Assert.Contains($"warning SPEC100: {RecordPath}{message}", Assert.Single(_repository.Run("check").Lines));
        Assert.Equal((1, damaged), (_repository.Run("review", "--accept").Status, File.ReadAllText(path)));
    }

    [Fact]
    public void CRLF_and_a_byte_order_mark_do_no_harm()
    {
        var text = "\uFEFF" + File.ReadAllText(_repository.Folder[RecordPath + "boil.review"]).Replace("\n", "\r\n");
        _repository.Folder.Write(RecordPath + "boil.review", text);
        Assert.StartsWith("Recorded 0 sections.", _repository.Run("review", "--accept").Error);

        _repository.Publish(Later, Fill, Check, Close, Rinse, Return);

        Assert.Equal("SPEC013, SPEC004 4>5", _repository.Warnings());
    }
}
