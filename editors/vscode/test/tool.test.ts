import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { test } from 'node:test';
import { findTool, type Surroundings } from '../src/tool';

interface Machine {
  readonly at: (name: string) => string;
  readonly write: (name: string, text?: string) => string;

  /** The command line, or the reason why there is none. */
  readonly find: (changes?: Partial<Surroundings>) => string;
}

function onMachine(name: string, check: (machine: Machine) => void): void {
  void test(name, { skip: process.platform === 'win32' }, context => {
    const root = mkdtempSync(join(tmpdir(), 'webspec-'));
    context.after(() => { rmSync(root, { recursive: true }); });
    const at = (file: string): string => join(root, file);
    const usual = { setting: '', folders: [at('project')], isTrusted: true, searchPath: at('bin'), home: at('home'), isWindows: false };
    check({
      at,
      write: (file, text = '') => {
        mkdirSync(dirname(at(file)), { recursive: true });
        writeFileSync(at(file), text, { mode: 0o755 });
        return at(file);
      },
      find: changes => {
        const found = findTool({ ...usual, ...changes });
        return typeof found === 'string' ? found : [found.command, ...found.args].join(' ');
      },
    });
  });
}

onMachine('the setting comes before the manifest, the PATH and the global tools', ({ write, find }) => {
  assert.match(find(), /was not found/);
  assert.equal(write('home/.dotnet/tools/webspec'), find());
  assert.equal(write('bin/webspec'), find());
  write('project/.config/dotnet-tools.json', '{ "tools": { "webspec.tool": {} } }');
  assert.equal(`${write('bin/dotnet')} tool run webspec --`, find());
  assert.equal(write('project/tools/mine'), find({ setting: 'tools/mine' }));
  assert.equal(write('home/mine'), find({ setting: '~/mine' }));
  assert.match(find({ setting: 'tools/absent' }), /tools\/absent, which is not a program/);
});

onMachine('an untrusted folder supplies no program, by any way', ({ at, write, find }) => {
  const own = write('project/bin/webspec');
  write('bin/dotnet');
  write('project/dotnet-tools.json', '{ "tools": { "webspec.tool": {} } }');
  symlinkSync(own, at('bin/webspec'));
  const untrusted = { isTrusted: false, searchPath: [dirname(own), at('bin')].join(delimiter) };

  assert.match(find(untrusted), /until you trust/);
  assert.match(find({ ...untrusted, setting: own }), /not trusted/);
  assert.match(find({ ...untrusted, setting: 'bin/webspec' }), /not a program/);
  assert.equal(write('home/.dotnet/tools/webspec'), find(untrusted));
});

onMachine('on Windows the program that the SDK\'s webspec.cmd starts is run, unless the folder supplies it', ({ at, write, find }) => {
  const windows = { isWindows: true };
  const shim = write('home/.dotnet/tools/webspec.cmd', '@echo off\r\n"%~dp0.store\\webspec.tool\\win-x64\\webspec.exe" %*\r\n');
  assert.match(find(windows), /was not found/);

  const program = write('home/.dotnet/tools/.store/webspec.tool/win-x64/webspec.exe');
  assert.equal(find(windows), program);
  assert.equal(find({ ...windows, setting: shim }), program);
  assert.equal(find({ ...windows, setting: 'webspec.cmd' }), program);

  write('bin/webspec.cmd', '@echo off\r\n"%~dp0..\\project\\webspec.exe" %*\r\n');
  assert.equal(write('project/webspec.exe'), find(windows));
  assert.equal(find({ ...windows, isTrusted: false }), program);

  write('bin/webspec.exe');
  assert.equal(find(windows), at('bin/webspec.exe'));
});
