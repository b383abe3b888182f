using WebSpec.Tool.CommandLine;

using var interruption = new Interruption();
return await EntryPoint.RunAsync(args, ToolHost.OfProcess(), interruption.Token);
