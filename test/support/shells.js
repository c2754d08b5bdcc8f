import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from './files.js';
import { preargs, printed, run } from './processes.js';
import { pathOf, testWith } from './tools.js';

/** One more shell to test in, such as a build of macOS's bash 3.2. As sh, a bash is in POSIX mode. */
const { TEST_SHELL } = process.env;
const isBash = (shell) => run(shell, ['-c', 'printf %s "$BASH_VERSION"']).stdout !== '';
export const EXTRA_SHELLS = TEST_SHELL ? [isBash(TEST_SHELL) ? [TEST_SHELL, '--posix'] : [TEST_SHELL]] : [];

const SHELLS = [['dash'], ['bash', '--posix'], ['busybox', 'sh'], ['mksh']];

/** A test that is given the shells that a built script must run in, each as the words that start it: those that are there. */
export function testInShells(tools, name, body) {
  const present = SHELLS.filter(([tool]) => pathOf(tool)).map(([tool, ...flags]) => [pathOf(tool), ...flags]);
  const shells = [...present, ...EXTRA_SHELLS];
  testWith(shells.length ? tools : [...tools, 'dash'], name, (...paths) => body(shells, ...paths));
}

/** Starts a script by its shebang. TEST_SHELL takes the place of that: as sh, or for a bash script as itself. */
export function runScript(file, args, settings) {
  if (!TEST_SHELL) return run(file, args, settings);
  const [shell, ...flags] = EXTRA_SHELLS[0];
  if (/^#!.*bash/.test(readFileSync(file, 'utf8')))
    return flags.length ? run(shell, [file, ...args], settings) : run(file, args, settings);
  return run(shell, [...flags, file, ...args], settings);
}

/** A block also runs in a bash that is not in POSIX mode. */
export const withPlainBash = (shells) => [
  ...shells,
  ...shells.filter(([, flag]) => flag === '--posix').map(([bash]) => [bash]),
];

/** A new folder with these files, in which `m` is built as `built`. */
export function built(files) {
  const cwd = folder(files);
  assert.deepEqual(preargs(['build', '-o', 'built', 'm'], { cwd }), printed(''));
  return { cwd, script: join(cwd, 'built') };
}
