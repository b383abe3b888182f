using WebSpec.Core.Snapshots;
using WebSpec.Core.Snapshots.Format;

namespace WebSpec.Testing;

/// <summary>A made-up spec as a team's own <c>.webspec</c> file, for tests of the front ends.</summary>
internal static class KettleSpec
{
    public const string Path = ".webspec/KETTLE.webspec";
    public const string Boil = "https://kettle.example/#boil";

    public static string Snapshot(string date = "2030-01-02", string lastStep = "Return the kettle's whistle.")
    {
        Step[] steps =
        [
            new("1", "Let water be the result of filling kettle from the tap."),
            new("2", "If water is null, then throw a TypeError."),
            new("3", "Set kettle’s lid state to “closed”."),
            new("4", lastStep),
        ];
        var boil = new Anchor("boil", AnchorKind.Definition) { Title = "boil", Algorithms = [new Algorithm("boil", "", steps)] };
        return SnapshotWriter.Write(new Spec(new SpecInfo("KETTLE", "https://kettle.example/") { Date = date }, [boil]));
    }
}
