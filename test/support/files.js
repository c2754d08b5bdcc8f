import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const BIN = join(ROOT, 'bin/preargs.cjs');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'preargs-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files. Those with a shebang are executable. */
export function folder(files = {}) {
  const path = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content, { mode: String(content.slice(0, 2)) === '#!' ? 0o755 : 0o644 });
  }
  return path;
}

/** A new folder in which preargs and the schema libraries are installed, as links. */
export function project(files = {}) {
  const path = folder({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(path, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(path, 'node_modules/preargs'));
  for (const name of ['zod', 'valibot'])
    symlinkSync(join(ROOT, 'node_modules', name), join(path, 'node_modules', name));
  symlinkSync(BIN, join(path, 'node_modules/.bin/preargs'));
  return path;
}

export const cases = (name) => JSON.parse(readFileSync(join(ROOT, 'test/cases', name), 'utf8'));
