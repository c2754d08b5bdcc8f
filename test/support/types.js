import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folder, project, ROOT } from './files.js';
import { node } from './processes.js';
import { testWith } from './tools.js';

const PRELUDE = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [actual: A, isNot: B]): void };
`;

export const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
export const NODE_TYPES = { types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };

/** The options that the installed `tsc --init` writes. */
function initialOptions() {
  const cwd = folder();
  assert.equal(node([TSC, '--init'], { cwd }).status, 0);
  const text = readFileSync(join(cwd, 'tsconfig.json'), 'utf8');
  return JSON.parse(text.replace(/^\s*\/\/.*/gm, '').replace(/,(?=\s*\})/g, '')).compilerOptions;
}

const STRICT = { strict: true, module: 'nodenext', skipLibCheck: true, types: [] };
const INITIAL = initialOptions();
// TypeScript 5.4 does not know this one.
const { noUncheckedSideEffectImports: _, ...INITIAL_FOR_OLDEST } = INITIAL;

/** Compiles `files` against the built package, and throws the errors, each with its line. */
function compile(tsc, compilerOptions, files) {
  const cwd = project({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const { status, stdout } = node([tsc, '--pretty', 'false'], { cwd, timeout: 300_000 });
  const report = stdout.replace(
    /^([\w./-]+)\((\d+).*/gm,
    (error, name, line) => `${error}\n    ${files[name]?.split('\n')[line - 1]?.slice(0, 500)}`,
  );
  if (status !== 0) throw new Error(report);
}

/**
 * A test for each compiler and configuration. It is given `assertCompiles(source, moreOptions?)`, where `source` may also be
 * files by name. In a lone source, `typeOf(value).is<Type>()` compiles only for that very type.
 */
export function testTypes(name, body) {
  const using = (tsc, options) =>
    body((source, more) =>
      compile(tsc, { ...options, ...more }, typeof source === 'string' ? { 'case.ts': PRELUDE + source } : source),
    );
  test(`${name}, under --strict`, () => using(TSC, STRICT));
  test(`${name}, after tsc --init`, () => using(TSC, INITIAL));
  testWith(['TypeScript 5.4'], `${name}, under --strict in 5.4`, (tsc) => using(tsc, STRICT));
  testWith(['TypeScript 5.4'], `${name}, with the options of tsc --init in 5.4`, (tsc) =>
    using(tsc, INITIAL_FOR_OLDEST),
  );
}
