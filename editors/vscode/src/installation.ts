import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { findTool, type Tool } from './tool';

const install = 'dotnet tool install --global WebSpec.Tool';

/** The tool for this window. If there is none, the user is told how to get it. */
export function toolOrAdvice(): Tool | undefined {
  const found = findTool({
    setting: vscode.workspace.getConfiguration('webspec').get('path', '').trim(),
    folders: vscode.workspace.workspaceFolders?.map(folder => folder.uri.fsPath) ?? [],
    isTrusted: vscode.workspace.isTrusted,
    searchPath: process.env.PATH ?? '',
    home: homedir(),
    isWindows: process.platform === 'win32',
  });
  if (typeof found !== 'string') {
    return found;
  }

  void advise(found);
  return undefined;
}

async function advise(cause: string): Promise<void> {
  const actions: Record<string, () => Thenable<unknown>> = {
    'Copy Command': () => vscode.env.clipboard.writeText(install),
    'Open Setting': () => vscode.commands.executeCommand('workbench.action.openSettings', 'webspec.path'),
    'Try Again': () => vscode.commands.executeCommand('webspec.restart'),
  };
  const choice = await vscode.window.showWarningMessage(`${cause} To install it, run: ${install}`, ...Object.keys(actions));
  await actions[choice ?? '']?.();
}
