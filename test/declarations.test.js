// A package that is built on preargs emits declarations. There, a type has to be reached through an entry.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { installed, succeed, tarball } from './support/install.js';
import { testWith } from './support/tools.js';
import { TSC } from './support/types.js';

const LIBRARY = `import { cmdlineArgs, launch, type Option, parse, readOptions, systemArgs, tokenize, UsageError } from 'preargs';
import type { LaunchSettings, ParseSettings, ReadOptions, Settings, SystemSettings, UsageCode, Values } from 'preargs';
import * as argv from 'preargs/argv';
import { ask, type AskSettings, type Prompt, readPrompts } from 'preargs/prompt';
import * as usage from 'preargs/usage';
import { matchUsage, systemUsage } from 'preargs/usage';

export const take = <const T extends readonly Option[]>(table: T) => cmdlineArgs([], table);
export const read = <const D extends string>(help: D) => readOptions(help);
export const both = <const D extends string>(help: D, settings: SystemSettings) => systemArgs(readOptions(help), settings);
export const match = <const D extends string>(doc: D): ReturnType<typeof matchUsage<D>> => matchUsage([], doc);
export const main = <const D extends string>(doc: D): ReturnType<typeof systemUsage<D>> => systemUsage(doc, { version: '1' });
export const valuesOf = <const D extends string>(doc: D): ReturnType<typeof matchUsage<D>>['values'] => matchUsage([], doc).values;
export const view = <V extends object>(parsed: usage.Parsed<V>) => usage.named(parsed);
export const plain = usage.named(matchUsage([], 'Usage: p [--dry-run]'));
export const wide = (doc: string) => usage.named(matchUsage([], doc));
export const guessed = matchUsage([], 'Usage: p <x>', { guessTypes: true });
export const code = (error: UsageError) => error.code;

const logged = <A extends unknown[], R>(call: (...args: A) => R) => (...args: A) => call(...args);
export const wrapped = [logged(parse), logged(launch), logged(tokenize), logged(ask), logged(readPrompts)] as const;
export const texts = [logged(usage.formatHelp), logged(usage.usageText)] as const;

export type Core = [LaunchSettings, ParseSettings, Settings, UsageCode, Values<ReadOptions<'-a'>>, AskSettings, Prompt];
export type Small = [argv.Settings, argv.SystemSettings, argv.UsageCode, argv.Values<[]>];
export const withSettings = (
  doc: string,
  given: [usage.ReadUsageSettings, usage.UsageTextSettings, usage.MatchUsageSettings, usage.SystemUsageSettings],
  [help, load]: [usage.FormatHelpSettings, usage.LoadArgsSettings],
) =>
  [
    usage.readUsage(doc, given[0]),
    usage.usageText(doc, given[1]),
    matchUsage([], doc, given[2]),
    systemUsage(doc, given[3]),
    usage.withUsage(doc, (parsed) => parsed, given[3]),
    usage.formatHelp(help),
    usage.loadArgs(doc, load),
  ] as const;
export const checks = { check: { '<x>': (word) => word.length } } satisfies usage.MatchUsageSettings<'Usage: p <x>'>;
`;

/** It sees only what the library emitted. */
const userOf = (library) => `import { both, checks, match, read, take, view } from './${library}';
import { matchUsage } from 'preargs/usage';
export const env: string = take(read('-e, --env <name>  stage [default: dev]')).values.env;
export const port: number | null = view(match('Usage: p [--port=<int>]')).port;
export const length: number = matchUsage([], 'Usage: p <x>', checks).values['<x>'];
// @ts-expect-error
both('-e <name>  stage', {}).values.evn;
// @ts-expect-error
match('Usage: p <x>').values['<y>'];
`;

function assertEmits(tsc) {
  const users = { 'out/user.mts': userOf('a.mjs'), 'out/user.cts': userOf('b.cjs') };
  const cwd = installed(tarball(), { 'a.mts': LIBRARY, 'b.cts': LIBRARY, ...users });
  const compile = (...words) =>
    succeed(process.execPath, [tsc, '--strict', '--declaration', '--module', 'node16', ...words], cwd);
  compile('--outDir', 'out', 'a.mts', 'b.cts');
  for (const name of ['a.d.mts', 'b.d.cts'])
    assert.equal(/node_modules|\/dist\/|\bany\b/.exec(readFileSync(join(cwd, 'out', name), 'utf8'))?.[0], undefined);
  // A package that bundles preargs can ship such a declaration.
  assert.match(readFileSync(join(cwd, 'out/a.d.mts'), 'utf8'), /plain: \{\s*readonly dryRun: boolean;/);
  compile(...Object.keys(users));
}

test('wrappers keep their types in declarations, from an ES module and from CommonJS', () => assertEmits(TSC));

testWith(['TypeScript 5.4'], 'the same in 5.4', assertEmits);

test.run();
