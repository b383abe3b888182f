import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import * as path from 'node:path';

/** How to start `webspec`. A command's own arguments go after `args`. */
export interface Tool {
  readonly command: string;
  readonly args: readonly string[];
  readonly cwd: string;
}

export interface Surroundings {
  /** The `webspec.path` setting. */
  readonly setting: string;
  readonly folders: readonly string[];
  readonly isTrusted: boolean;
  readonly searchPath: string;
  readonly home: string;
  readonly isWindows: boolean;
}

/** Finds the tool, or says why there is none. In an untrusted workspace nothing within it is run, however it was reached. */
export function findTool({ setting, folders, isTrusted, searchPath, home, isWindows }: Surroundings): Tool | string {
  const root = isTrusted ? folders[0] : undefined;
  const cwd = root ?? home;
  const mayRun = (file: string): boolean => isProgram(file) && (isTrusted || !folders.some(folder => isWithin(file, folder)));
  const programAt = (file: string): string | undefined => (isWindows ? windowsPrograms(file, mayRun) : [file]).find(mayRun);

  // A relative entry would mean the current folder.
  const places = [...searchPath.split(path.delimiter).filter(entry => path.isAbsolute(entry)), path.join(home, '.dotnet', 'tools')];
  const installed = (name: string): string | undefined => places.map(place => programAt(path.join(place, name))).find(Boolean);

  if (setting !== '') {
    const named = path.resolve(cwd, setting.replace(/^~(?=[/\\])/, () => home));
    const command = path.basename(setting) === setting ? installed(setting) : programAt(named);
    const cause = !isTrusted && isProgram(named) ? 'lies in this folder, which is not trusted' : 'is not a program';
    return command === undefined ? `The setting webspec.path names ${setting}, which ${cause}.` : { command, args: [], cwd };
  }

  const dotnet = root !== undefined && listsTool(root) ? installed('dotnet') : undefined;
  if (dotnet !== undefined) {
    return { command: dotnet, args: ['tool', 'run', 'webspec', '--'], cwd };
  }

  const command = installed('webspec');
  const untried = isTrusted ? '' : ' A copy in this folder is not used until you trust the folder.';
  return command === undefined ? `The webspec tool was not found.${untried}` : { command, args: [], cwd };
}

/**
 * The programs that a name may stand for. The .NET SDK installs a native tool as a `.cmd` file that starts it. Node runs such a file only
 * through a shell, so the program that it names is taken instead.
 */
function windowsPrograms(file: string, mayRead: (file: string) => boolean): string[] {
  const names = /\.(exe|cmd)$/i.test(file) ? [file] : [`${file}.exe`, `${file}.cmd`];
  return names.flatMap(name => {
    if (!/\.cmd$/i.test(name)) {
      return [name];
    }

    const target = mayRead(name) ? /^"%~dp0([^"]+\.exe)" %\*/im.exec(readFileSync(name, 'utf8'))?.[1] : undefined;
    return target === undefined ? [] : [path.resolve(path.dirname(name), target.replaceAll('\\', path.sep))];
  });
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** By its name, or by where its links lead: a folder can supply either. */
function isWithin(file: string, folder: string): boolean {
  const spellings = (name: string): string[] => (statSync(name, { throwIfNoEntry: false }) ? [name, realpathSync(name)] : [name]);
  return spellings(folder)
    .flatMap(above => spellings(file).map(below => path.relative(above, below)))
    .some(relative => !path.isAbsolute(relative) && relative.split(path.sep)[0] !== '..');
}

function listsTool(folder: string): boolean {
  return ['.config/dotnet-tools.json', 'dotnet-tools.json'].some(manifest => {
    try {
      return /"webspec\.tool"\s*:/i.test(readFileSync(path.join(folder, manifest), 'utf8'));
    } catch {
      return false;
    }
  });
}
