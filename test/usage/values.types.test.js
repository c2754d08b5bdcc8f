import fc from 'fast-check';
import { readUsage } from 'preargs/usage';
import { test } from 'uvu';
import { cases } from '../support/files.js';
import { samples } from '../support/property.js';
import { testTypes } from '../support/types.js';
import { patterns, render } from './patterns.js';

const PRELUDE = `import { matchUsage, named, readUsage, systemUsage, type Value, withUsage } from 'preargs/usage';
type Wide = Record<string, Value>;
`;

const FIT = `Usage:
  fit <config_path> [<seed_int>] [--rounds INT] [--rate=<r>] [-v...] [options]
  fit (show | drop) <config_path> model... [--tag=<t>]...

Arguments:
  model  (int) which ones

Options:
  --rounds N          passes [default: 20]
  --rate=<r>          (float) step
  -n, --[no-]dry-run  pretend
  --color[=WHEN]      paint`;

testTypes('values are typed by the keys and declared types of a literal', (assertCompiles) => {
  assertCompiles(`${PRELUDE}const DOC = ${JSON.stringify(FIT)};
    interface Expected {
      '<config_path>': string; '<seed_int>': number | null; '<model>': number[]; show: boolean; drop: boolean;
      '--rounds': number; '--rate': number | null; '-v': number; '--tag': string[]; '--dry-run': boolean;
      '--color': string | true | null;
    }
    typeOf(matchUsage([], DOC).values).is<Expected>();
    typeOf(matchUsage([], readUsage(DOC), { optionsFirst: true }).values).is<Expected>();
    typeOf(systemUsage(DOC, { version: '1' }).values).is<Expected>();
    typeOf(withUsage(DOC, ({ values }, extra: string) => values['--rounds'] + extra.length)).is<(extra: string) => number>();
    // @ts-expect-error
    matchUsage([], DOC).values['--round'];

    const view = named(matchUsage([], DOC));
    typeOf([view.configPath, view.dryRun, view.v, view.tag] as const).is<readonly [string, boolean, number, readonly string[]]>();

    declare const text: string;
    typeOf(matchUsage([], text).values).is<Wide>();
    typeOf(matchUsage([], DOC, { aliases: true }).values).is<Wide>();
    typeOf(matchUsage([], readUsage(DOC, { bare: true })).values).is<Wide>();`);
});

testTypes('results are typed by the checks', (assertCompiles) => {
  assertCompiles(`${PRELUDE}import * as v from 'valibot'; import { z } from 'zod';
    const DOC = 'Usage: p <url> [--mode=<m>] [--port=<int>] [<x>...]';
    const { values } = matchUsage([], DOC, {
      check: {
        '<url>': (word) => word.split('/'),
        '--mode': z.enum(['a', 'b']),
        '--port': v.pipe(v.number(), v.transform((n) => BigInt(n))),
      },
    });
    typeOf(values).is<{ '<url>': string[]; '--mode': 'a' | 'b' | null; '--port': bigint | null; '<x>': string[] }>();
    typeOf(systemUsage(DOC, { check: z.object({ '<url>': z.string() }) }).values).is<{ '<url>': string }>();
    withUsage(DOC, ({ values }) => typeOf(values['<url>']).is<number>(), { check: { '<url>': (word: string) => word.length } });

    declare const text: string;
    const wide = matchUsage([], text, { check: { '--at': (word: string) => new Date(word) } }).values;
    typeOf(wide['--at']).is<Date | null>();
    declare const other: (typeof wide)['other'];
    typeOf(other).is<Value>();`);
});

/** Whether every way through an element gives the slot a word of its own. */
function requires({ type, slot, slots = [slot], items, item }, n) {
  if (items) return items[type === 'choice' ? 'every' : 'some']((each) => requires(each, n));
  return type === 'repeat' ? requires(item, n) : String(slots) === String(n);
}

/** What the run-time reader finds, written as a type. */
function expected(doc) {
  const { slots, options, patterns: read } = readUsage(doc);
  const fields = slots.flatMap(({ key, kind, used, many, words, choices, types = ['string'] }, n) => {
    const item =
      choices && types[0] === 'string'
        ? `('${choices.join("' | '")}')`
        : { int: 'number', float: 'number', bool: 'boolean', string: 'string' }[types[0]];
    const extra = `${options[n]?.hasArg === 'optional' ? ' | true' : ''}${options[n]?.negatable ? ' | false' : ''}`;
    const isPresent = slots[n].default !== undefined || requires({ type: 'choice', items: read }, n);
    const holds =
      many || (words && words.max !== 0 && words.max !== 1)
        ? `(${item}${options[n]?.hasArg === 'optional' ? ' | true' : ''})[]`
        : `${item}${extra}${isPresent ? '' : ' | null'}`;
    const counts = many ? 'number' : 'boolean';
    return used ? `${JSON.stringify(key)}: ${kind === 'positional' || words ? holds : counts}` : [];
  });
  return `{ ${fields.join('; ')} }`;
}

testTypes('on sample and random docs, the types agree with the run-time reader or are wide', (assertCompiles) => {
  const listed = '\n\nOptions:\n  -a, --all  all\n  -o <n_int>  out\n  -q...  quiet';
  const random = samples(
    200,
    fc.tuple(fc.array(patterns, { minLength: 1, maxLength: 2 }), fc.constantFrom('', ' [options]', ' [options]...')),
  );
  const given = cases('usage.json').flatMap(({ doc, settings }) => (settings ? [] : doc));
  const docs = [
    ...given,
    ...random.map(([trees, tail]) => `Usage:${trees.map((tree) => `\n  p ${render(tree)}${tail}`).join('')}${listed}`),
  ];
  const check = (doc, n) =>
    `${n < given.length ? 'sameOrWide' : 'same'}<${expected(doc)}>()(orWide(matchUsage([], ${JSON.stringify(doc)}).values));`;
  assertCompiles(`${PRELUDE}
    declare function orWide<V>(values: V): string extends keyof V ? 'wide' : V;
    declare function same<E>(): <T>(actual: T, ...proof: Same<T, E> extends true ? [] : [never]) => void;
    declare function sameOrWide<E>(): <T>(actual: T, ...proof: T extends 'wide' ? [] : Same<T, E> extends true ? [] : [never]) => void;
    ${docs.map(check).join('\n')}`);
});

test.run();
