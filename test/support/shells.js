import assert from 'node:assert/strict';
import { join } from 'node:path';
import { folder } from './files.js';
import { preargs, printed } from './processes.js';
import { testWith } from './tools.js';

/** A test that is given the four shells that a built script must run in, each as the words that start it. */
export const testInShells = (tools, name, body) =>
  testWith(['dash', 'bash', 'busybox', 'mksh', ...tools], name, (dash, bash, busybox, mksh, ...paths) =>
    body([[dash], [bash, '--posix'], [busybox, 'sh'], [mksh]], ...paths),
  );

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
