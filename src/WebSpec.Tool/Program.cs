using System.CommandLine;

return new RootCommand("Checks spec comments against the specs.").Parse(args).Invoke();
