// The package as a user gets it: packed, and installed by npm.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { folder, ROOT } from './files.js';
import { run } from './processes.js';

export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export function succeed(command, args, cwd) {
  const result = run(command, args, { cwd, env: process.env, timeout: 300_000 });
  assert.equal(result.status, 0, result.stdout + result.stderr);
  return result.stdout;
}

/** A copy of the checkout, so that packing does not rebuild dist/ under the other tests. */
export function checkout() {
  const copy = folder();
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !['node_modules', '.git', 'dist'].includes(basename(path)) });
  return copy;
}

let packed;
export function tarball() {
  if (!packed) {
    const copy = checkout();
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    succeed('npm', ['pack'], copy);
    packed = join(copy, `preargs-${manifest.version}.tgz`);
  }
  return packed;
}

const installs = new Map();

/** A new folder with these files, in which `source` is installed. npm does that only once. */
export function installed(source, files) {
  if (!installs.has(source)) {
    installs.set(source, folder({ 'package.json': '{}' }));
    succeed('npm', ['install', '--prefer-offline', '--no-audit', source], installs.get(source));
  }
  const cwd = folder(files);
  cpSync(installs.get(source), cwd, { recursive: true, verbatimSymlinks: true });
  return cwd;
}
