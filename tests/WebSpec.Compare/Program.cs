using System.ComponentModel;
using WebSpec.Compare;

if (args is not [var oldBuild, var newBuild, .. { Length: > 0 } folders] || !folders.All(Directory.Exists))
{
    Console.Error.WriteLine("Usage: OLD NEW FOLDER...\nOLD and NEW are builds of the tool: a webspec program or its webspec.dll.");
    return 2;
}

try
{
    List<Change> changes = [];
    foreach (var folder in folders)
    {
        var runs = await Task.WhenAll(new ToolBuild(oldBuild).RunAsync(folder), new ToolBuild(newBuild).RunAsync(folder));
        changes.AddRange(Change.Between(runs[0], runs[1]));
    }

    ChangeList.Write(changes, Console.Out);
    return changes.Count == 0 ? 0 : 1;
}
catch (Exception failure) when (failure is IOException or Win32Exception)
{
    Console.Error.WriteLine(failure.Message);
    return 2;
}
