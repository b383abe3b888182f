using WebSpec.Tool.Commands;
using WebSpec.Tool.Hosting;

using var interruption = new Interruption();
return await EntryPoint.RunAsync(args, ToolHost.OfProcess(), interruption.Token);
