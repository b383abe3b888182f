namespace WebSpec.Tool.Tests.Calls;

/// <summary>A folder with the made-up Bakery Standard, added from HTML so that its prose and links are as a real spec's.</summary>
public sealed class BakeryRepository : IDisposable
{
    internal const string Url = "https://bakery.example/";

    private const string Page = """
        <!doctype html><meta charset=utf-8><meta name=generator content="Bikeshed version 1"><title>Bakery</title><main>
        <h2 class="heading settled" id=baking><span class=secno>1. </span>Baking</h2>
        <p>An oven has a <dfn id=hot-flag>hot flag</dfn>.</p>
        <p>An oven has a <dfn id=rack>rack</dfn>, which is a list.</p>
        <p>Other standards may define <dfn id=glazing-steps>glazing steps</dfn>.</p>
        <div class=algorithm><p>To <dfn id=bake>bake a batch</dfn> given <var>oven</var> and <var>loaves</var>, run these steps:</p><ol>
         <li><p>Assert: nobody is to <a href=#knead>knead</a> anything now.</p>
         <li><p>If <var>loaves</var> is empty, then throw a "<code>NoBreadError</code>" <code>DOMException</code>.</p>
         <li><p>If <var>oven</var>’s <a href=#hot-flag>hot flag</a> is set, then wait a minute.</p>
         <li><p>Otherwise:</p><ol>
          <li><p>For each <var>loaf</var> of <var>loaves</var>:</p><ol>
           <li><p>If <var>loaf</var> is burnt, then continue.</p>
            <p class=note>Nobody would <a href=#slice>slice</a> that one.</p>
           <li><p>If <var>loaf</var> is raw, then <a href=#prove>prove</a> <var>loaf</var>.</p>
           <li><p>If <var>loaf</var> is the last, then break.</p>
           <li><p>Append <var>loaf</var> to <var>oven</var>’s <a href=#rack>rack</a>.</p></ol>
          <li><p>Set <var>oven</var>’s <a href=#hot-flag>hot flag</a>.</p></ol>
         <li><p><a href=#rest-dough>Rest</a> <var>loaves</var>.</p>
         <li><p><a href=#rest-oven>Rest</a> <var>oven</var>.</p>
         <li><p>Queue a task on the kitchen task source to run these steps:</p><ol>
          <li><p><a href=#slice>Slice</a> <var>loaves</var>.</p></ol>
         <li><p>Run the <a href=#glazing-steps>glazing steps</a> given <var>loaves</var>.</p>
         <li><p>Return <var>oven</var>’s <a href=#rack>rack</a>.</p></ol></div>
        <div class=algorithm><p>To <dfn id=prove>prove</dfn> a <var>loaf</var>, run these steps:</p><ol>
         <li><p><a href=#knead>Knead</a> <var>loaf</var>.</p>
         <li><p><a href="https://mill.example/#sift">Sift flour</a> over <var>loaf</var>.</p>
         <li><p><a href=#knead>Knead</a> <var>loaf</var>.</p></ol></div>
        <div class=algorithm><p>To <dfn id=rest-dough>rest dough</dfn> <var>loaves</var>, run these steps:</p><ol>
         <li><p><a href=#knead>Knead</a> <var>loaves</var>.</p>
         <li><p>Perform ? Call(<var>timer</var>, <var>loaves</var>).</p></ol></div>
        <div class=algorithm><p>To <dfn id=rest-oven>rest an oven</dfn> <var>oven</var>, run these steps:</p><ol>
         <li><p>Unset <var>oven</var>’s <a href=#hot-flag>hot flag</a>.</p>
         <li><p>Set <var>oven</var>.[[Door]] to <var>oven</var>’s <a href=#rack>rack</a>.</p>
         <li><p>Return <var>oven</var>.[[Door]].</p></ol></div>
        <div class=algorithm><p>To <dfn id=knead>knead</dfn> a <var>loaf</var>, run these steps:</p><ol>
         <li><p>Fold: Fold <var>loaf</var> in half.</p>
         <li><p>If <var>loaf</var> is sticky, then jump to the step labeled fold.</p>
         <li><p>Fire an event named <code>kneaded</code> at <var>loaf</var>.</p></ol></div>
        <div class=algorithm><p>To <dfn id=slice>slice</dfn> <var>loaves</var>, run these steps:</p><ol>
         <li><p>If there is no knife, then throw a <code>TypeError</code>.</p>
         <li><p>Run <var>callback</var>.</p></ol></div>
        <h2 class="heading settled" id=selling><span class=secno>2. </span>Selling</h2><p>Bread is sold by weight.</p></main>
        """;

    public BakeryRepository()
    {
        Folder.Write("bakery.html", Page);
        var added = Tool.Run("add", "bakery.html", "--url", Url, "--name", "BAKERY");
        Assert.True(added.Status == 0, added.Error);
    }

    internal TemporaryFolder Folder { get; } = new();

    internal ToolRunner Tool => new(Folder.Path);

    internal RealTool Process => new(Folder.Path);

    public void Dispose() => Folder.Dispose();
}
