namespace WebSpec.Core.Tests.Placing;

public class PlacerTests
{
    [Theory]
    [InlineData("1. Dig.\n2. Rake:\na. Left.\nb. Right:\ni. Far.\n3. Rest.", "1 2 2.1 2.2 2.2.1 3")]
    [InlineData("1. Dig.\n2. Rake:\n{\n1. Left.\n2. Right.\n}\n3. Rest.", "1 2 2.1 2.2 3")]
    [InlineData("4. Rake:\nh. Left.\ni. Right.", "4 4.8 4.9")]
    [InlineData("Step 3.b.i. Dig.\nStep 4. Rest.", "3.2.1 4")]
    [InlineData("Steps 1-3.\n4. Rest.", "1 4")]
    public void Markers_get_absolute_numbers(string lines, string numbers) =>
        Assert.Equal(numbers, string.Join(' ', Garden.Under("sow", lines).Placed.Members[0].Comments.Select(one => one.WrittenNumber)));

    [Fact]
    public void A_comment_knows_its_parent_and_its_list()
    {
        var comments = Garden.Under("sow", "1. Dig:\na. Left.\nb. Right.\n2. Rest.").Placed.Members[0].Comments;

        Assert.Equal([null, 0, 0, null], comments.Select(one => one.Place.Parent?.Index));
        Assert.Equal([null, null, 1, 0], comments.Select(one => one.Place.Previous?.Index));
        Assert.Equal([0, 1, 1, 0], comments.Select(one => one.ListHead.Index));
    }

    [Fact]
    public void Each_member_starts_afresh()
    {
        var members = new Garden("{\n3. Dig:\n}\n{\na. Left.\n}").Placed.Members;

        Assert.Equal(2, members.Count);
        Assert.Null(members[1].Comments[0].Place.Path);
    }
}
