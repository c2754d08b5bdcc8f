// Node for Windows, under wine.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from './files.js';
import { testWith } from './tools.js';

export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

let prefix;

/** Node cannot write to a Unix pipe under wine, so its output goes through files. */
function underWine(wine, args, { cwd, env } = {}) {
  const files = ['stdout', 'stderr'].map((name) => join(folder(), name));
  const descriptors = files.map((file) => openSync(file, 'w'));
  const variables = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    ...env,
  };
  const { status } = spawnSync(wine, args, {
    cwd,
    env: variables,
    stdio: ['ignore', ...descriptors],
    timeout: 300_000,
  });
  descriptors.forEach(closeSync);
  const [stdout, stderr] = files.map((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  return { status, stdout, stderr };
}

/** A test that is given `node(args, { cwd, env, path })`, and the path of node.exe. `path` has the folders of PATH. */
export function testOnWindows(name, body) {
  testWith(['wine', 'Node for Windows'], name, (wine, exe) => {
    if (!prefix) {
      prefix = folder();
      process.prependListener('exit', () => underWine('wineserver', ['-k']));
      underWine(wine, ['winecfg', '-v', 'win10']);
    }
    const node = (args, { cwd, env, path = [] }) =>
      underWine(wine, [exe, '--', ...args], {
        cwd,
        env: { ...env, WINEPATH: [...path, join(exe, '..')].map(windowsPath).join(';') },
      });
    body(node, exe);
  });
}
