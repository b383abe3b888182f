using WebSpec.Core.Snapshots.Format;
using static WebSpec.Testing.MadeUpRfcs;

namespace WebSpec.Tool.Tests.Quotes;

/// <summary>A folder with the made-up RFC, and code that quotes its requirements in each state.</summary>
internal sealed class OrderRepository : IDisposable
{
    public const string Reason = "<b>Milk</b> is \"never\" warmed, for want of a wand.";

    public OrderRepository()
    {
        Publish(Outline);
        Folder.Write("src/Order.cs", $$"""
            class Order
            {
                // {{Url}}#section-2
                void Place()
                {
                    // {{Size}}
                    Measure();
                    // {{Sugar}}
                    Sweeten();
                    // {{Plain}}
                }

                // {{Url}}#section-3
                // TODO: {{Idle}}
                void Close() { }
            }
            """);
        Folder.Write("src/milk.rs", $$"""
            fn milk() {
                //= {{Url}}#section-2
                //= type=exception
                //= reason=<b>Milk</b> is "never" warmed,
                //= for want of a wand.
                //# {{Milk}}
            }
            """);
        Folder.Write("tests/sugar.py", $"def sugar():\n    #= {Url}#section-2\n    ## {Sugar}\n    pass\n");
        Folder.Write("src/spill.js", $$"""
            // {{Url}}#section-4
            function spill() {
                // An endpoint that detects a connection error MAY send a SPILL frame with the code 0x02.
            }
            """);
    }

    public TemporaryFolder Folder { get; } = new();

    public ToolRunner Tool => new(Folder.Path);

    public void Publish(string outline) => Folder.Write(".webspec/RFC9999.webspec", SnapshotWriter.Write(Parse(9999, outline)));

    public void Dispose() => Folder.Dispose();
}
