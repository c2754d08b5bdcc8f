// Runs the cases of test/cases/launchers.json, and others of their shape.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cases, folder } from './files.js';

/** The cases that hold for an engine: `run` or `built`. */
export const casesFor = (engine) =>
  [...cases('launchers.json'), ...cases('launcher-edges.json')].filter(({ only = engine }) => only === engine);

/** A command that reports its folder, its words and its variables, each ended by a NUL. Perl starts sooner than Node. */
const SHOW = existsSync('/usr/bin/perl')
  ? '#!/usr/bin/perl\nuse Cwd; print map { "$_\\0" } getcwd, scalar @ARGV, @ARGV, %ENV;\n'
  : `#!${process.execPath} --\nconst words = process.argv.slice(2);
    for (const each of [process.cwd(), words.length, ...words, ...Object.entries(process.env).flat()]) process.stdout.write(each + '\\0');\n`;

/** A case's own script reports in JSON. */
function shown(stdout) {
  if (stdout[0] === '{') return JSON.parse(stdout);
  const [at, count, ...rest] = stdout.split('\0');
  const words = rest.splice(0, count);
  const env = Object.fromEntries(rest.flatMap((name, n) => (n % 2 ? [] : [[name, rest[n + 1]]])));
  assert.match(count, /^\d+$/);
  return { at, words, env };
}

/** `start(file, args, settings)` runs the launcher. In a case, `<dir>` is its folder, and `null` an unset variable. */
export function checkCase({ files, file = 'm', cwd = '', args = [], env, ...expected }, start) {
  const dir = folder({ ...files, '.tools/show': SHOW });
  mkdirSync(join(dir, 'sub'), { recursive: true });
  const PATH = [join(dir, '.tools'), dirname(process.execPath), '/usr/bin', '/bin'].join(':');
  const done = start(join(dir, file), args, { cwd: join(dir, cwd), env: { PATH, PERL_BADLANG: '0', ...env } });
  const [stdout, stderr] = [done.stdout, done.stderr].map((text) => text.replaceAll(dir, '<dir>'));

  const { status = 0, says, prints, hides, words, sees, at, quiet, absent } = expected;
  assert.ok([status].flat().includes(done.status), `exit ${done.status}: ${stderr}`);
  if (absent) assert.ok(!existsSync(join(dir, absent)), absent);
  if (quiet) assert.equal(stderr, '');
  if (at) assert.equal(shown(stdout).at, at);
  if (status > 1) assert.deepEqual([stdout, stderr.split('\n').length], ['', 2]);
  if (says) assert.ok(stderr.includes(says), stderr);
  if (expected.stderr !== undefined) assert.equal(stderr, expected.stderr);
  if (prints) assert.ok(stdout.includes(prints), stdout);
  if (hides) assert.ok(!(stdout + stderr).includes(hides), stdout + stderr);
  if (words) assert.deepEqual(shown(stdout).words, words);
  for (const [name, value] of Object.entries(sees ?? {})) assert.equal(shown(stdout).env[name] ?? null, value, name);
}
