// Holds the type-level reader against the run-time one, on the same texts.
import fc from 'fast-check';
import { readOptions } from 'preargs';
import { test } from 'uvu';
import { cases } from '../support/files.js';
import { samples } from '../support/property.js';
import { testTypes } from '../support/types.js';

const PRELUDE = `import { cmdlineArgs, type Option, readOptions } from 'preargs';
type Facts<T extends Option[]> = { [N in keyof T]: [T[N]['short'], T[N]['long'], T[N]['aliases'], T[N]['hasArg'], T[N]['negatable'], T[N]['default']] };
declare function facts<T extends Option[]>(table: T): Same<T, Option[]> extends true ? 'wide' : Facts<T>;
declare function factsOrWide<E>(): <T>(actual: T, ...proof: T extends 'wide' ? [] : Same<T, E> extends true ? [] : [never]) => void;
`;

/** What the run-time reader finds, written as a type. */
function expected(doc) {
  const rows = readOptions(doc).map((option) => {
    const fields = ['short', 'long', 'aliases', 'hasArg', 'negatable'].map(
      (name) => JSON.stringify(option[name]) ?? 'undefined',
    );
    return `[${fields}, ${option.default === undefined ? 'undefined' : 'string'}]`;
  });
  return `[${rows}]`;
}

const read = (doc) => `facts(readOptions(${JSON.stringify(doc)}))`;
const exactly = (doc) => `typeOf(${read(doc)}).is<${expected(doc)}>();`;
const exactlyOrWide = (doc) => `factsOrWide<${expected(doc)}>()(${read(doc)});`;

const HARD_FOR_TYPES =
  /BOM|no-break|colour|typeset|one space|two spaces|heading line|twice|repeatable|choices|optional arg|wrapped|starts with a flag|equals sign|column|leaders|colon ends|plus|yargs|in a sentence|several words|start a description|inside a sentence|a label/;

testTypes('the sample texts are typed exactly, but for the hard ones, which may be wide', (assertCompiles) => {
  const checks = cases('option-lists.json').map(({ name, doc }) =>
    (HARD_FOR_TYPES.test(name) ? exactlyOrWide : exactly)(doc),
  );
  assertCompiles(PRELUDE + checks.join('\n'));
});

testTypes('a help of 100 lines, or of 400, is typed exactly; a longer one is wide', (assertCompiles) => {
  const entry = (n) =>
    `  --a-rather-long-option-${n}=<some value>${' '.repeat(20)}what it does\n${' '.repeat(40)}[default: ${n}]`;
  const help = (lines) => `Usage: tool [options]\n${Array.from({ length: lines / 2 }, (_, n) => entry(n)).join('\n')}`;
  assertCompiles(`${PRELUDE}${exactly(help(100))}\n${exactly(help(400))}\ntypeOf(${read(help(2000))}).is<'wide'>();`);
});

testTypes('random texts are never typed wrongly', (assertCompiles) => {
  const pick = (...choices) => fc.constantFrom(...choices);
  const indent = pick('', '', '  ', '  ', '  ', '    ', '      ', '        ', ' '.repeat(16), '\t');
  const flag = fc.tuple(
    pick('-', '--', '--', '--[no-]', '--no-'),
    pick(...'abcdefghijklmnop', 'ab', 'a-b', 'x.y', '?', '1'),
  );
  const placeholder = pick(
    '',
    '',
    '',
    '',
    '',
    '',
    ' <x>',
    '=X',
    ' file',
    '[=W]',
    ' [<x>]',
    '...',
    ' <a b>...',
    ' {a,b}',
    ' A',
    ' or',
    '=x.',
    ' two words',
  );
  const spelling = fc.tuple(flag, placeholder).map((parts) => parts.flat().join(''));
  const head = fc
    .tuple(fc.array(spelling, { minLength: 1, maxLength: 2 }), pick(', ', ', ', ' ', '|', ',', '  '))
    .map(([all, separator]) => all.join(separator));
  const description = pick(
    '',
    '',
    '  text',
    '\ttext',
    '   a [default: 1]',
    '  [Default: [1]]',
    '  [default:',
    ' prose goes on',
    '  -z',
    '  usage: x',
    '  <x>  text',
    '  FILE  text',
    '  text   -y  more',
    '  a [number]',
    ' .... text',
    ': text',
    '  [choices: 1, 2]',
    ' [required]',
  );
  const entry = fc.tuple(head, description).map((parts) => parts.join(''));
  const other = pick(
    '',
    '',
    'Usage: p [options]',
    'Usage:',
    'p run',
    'Options:',
    'Options: -q',
    'some words of prose',
    '[default: 2]',
    '3]',
    '- bullet',
    '----',
  );
  const line = fc.tuple(indent, fc.oneof(entry, other)).map((parts) => parts.join(''));
  const docs = samples(600, fc.array(line, { minLength: 1, maxLength: 5 })).map((lines) => lines.join('\n'));
  // With both, the default is outside the choices, and the text is refused.
  const sound = docs.filter((doc) => !(doc.includes('[choices:') && /\[Default: \[|\[default:(?! [12]\])/.test(doc)));
  assertCompiles(PRELUDE + sound.map(exactlyOrWide).join('\n'));
});

testTypes('values are typed from the text, and a misspelt name does not compile', (assertCompiles) => {
  assertCompiles(`${PRELUDE}
    const { values } = cmdlineArgs([], readOptions(\`
      Usage: manage [options] <command> [args...]
        -e, --env <name>    stage to run in [default: local]
        -p <port>           where to listen
            --color[=WHEN]  paint
        -d, --[no-]docker   use the container settings
    \`));
    typeOf(values).is<{ env: string; p?: string; color?: string | true; docker?: boolean }>();
    // @ts-expect-error
    values.evn;

    declare const text: string;
    declare const either: '-a' | '-b';
    typeOf(readOptions(text)).is<Option[]>();
    typeOf(readOptions(either)).is<Option[]>();
    typeOf(readOptions(\`-a  all\\n\${text}\`)).is<Option[]>();`);
});

testTypes('a default in quotes is typed as any other', (assertCompiles) =>
  assertCompiles(`import { cmdlineArgs, readOptions } from 'preargs';
    const options = readOptions('-e <x>  stage [choices: a, b] [default: "a"]\\n-p <x>  prefix [default: ""]');
    typeOf(cmdlineArgs([], options).values).is<{ e: 'a' | 'b'; p: string }>();`),
);

test.run();
