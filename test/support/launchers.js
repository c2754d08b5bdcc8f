// Runs the cases of test/cases/launchers.json, and others of their shape.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cases, folder } from './files.js';

/** The cases that hold for an engine: `run` or `built`. */
export const casesFor = (engine) =>
  [...cases('launchers.json'), ...cases('launcher-edges.json')].filter(({ only = engine }) => only === engine);

/** A command that reports its words and its variables. */
const SHOW = `#!${process.execPath} --\nconsole.log(JSON.stringify({ words: process.argv.slice(2), at: process.cwd(), env: process.env }));\n`;

/** `start(file, args, settings)` runs the launcher. In a case, `<dir>` is its folder, and `null` an unset variable. */
export function checkCase({ files, file = 'm', cwd = '', args = [], env, ...expected }, start) {
  const dir = folder({ ...files, '.tools/show': SHOW });
  mkdirSync(join(dir, 'sub'), { recursive: true });
  const PATH = [join(dir, '.tools'), dirname(process.execPath), '/usr/bin', '/bin'].join(':');
  const done = start(join(dir, file), args, { cwd: join(dir, cwd), env: { PATH, ...env } });
  const [stdout, stderr] = [done.stdout, done.stderr].map((text) => text.replaceAll(dir, '<dir>'));

  const { status = 0, says, prints, hides, words, sees, at, quiet, absent } = expected;
  assert.ok([status].flat().includes(done.status), `exit ${done.status}: ${stderr}`);
  if (absent) assert.ok(!existsSync(join(dir, absent)), absent);
  if (quiet) assert.equal(stderr, '');
  if (at) assert.equal(JSON.parse(stdout).at, at);
  if (status > 1) assert.deepEqual([stdout, stderr.split('\n').length], ['', 2]);
  if (says) assert.ok(stderr.includes(says), stderr);
  if (expected.stderr !== undefined) assert.equal(stderr, expected.stderr);
  if (prints) assert.ok(stdout.includes(prints), stdout);
  if (hides) assert.ok(!(stdout + stderr).includes(hides), stdout + stderr);
  if (words) assert.deepEqual(JSON.parse(stdout).words, words);
  for (const [name, value] of Object.entries(sees ?? {}))
    assert.equal(JSON.parse(stdout).env[name] ?? null, value, name);
}
