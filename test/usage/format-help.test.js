import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readOptions } from 'preargs';
import { formatHelp, matchUsage, readUsage } from 'preargs/usage';
import { test } from 'uvu';
import { holds } from '../support/property.js';

test('it lays out prose, usage, arguments and options', () => {
  const help = {
    program: 'copy',
    before: 'Copies files\nfrom here to there, and says nothing.\n\nSafely.',
    operands: ['dst', { name: 'src', description: 'what to copy', repeatable: true }],
    options: [
      {
        short: 'j',
        long: 'jobs',
        hasArg: true,
        placeholder: '<n>',
        description: 'how many files to copy at once',
        default: '4',
      },
      { long: 'preserve-everything', negatable: true, description: 'keep times' },
    ],
    after: 'See the manual.',
  };
  assert.equal(
    formatHelp(help, 44),
    `Copies files from here to there, and says
nothing.

Safely.

Usage: copy [options] <dst> <src>...

Arguments:
  <dst>
  <src>           what to copy

Options:
  -j, --jobs <n>  how many files to copy at
                  once [default: 4]
      --[no-]preserve-everything
                  keep times

See the manual.`,
  );
});

const prose = fc
  .array(
    fc.constantFrom(
      'the',
      'file',
      'A',
      'URL',
      '-x',
      '--force',
      '-',
      ':',
      '<a>',
      'Usage:',
      'usage',
      'Options:',
      'Arguments:',
      'so.  Then',
      '(see',
      'it)',
    ),
    { maxLength: 12 },
  )
  .map((words) => words.join(' '));
const description = prose.map((text) => `${text} and more words`.trim());
const argument = fc.constantFrom(
  {},
  ...['<x>', 'FILE', 'file', '<a> [<b>]', '<n...>', '{a,b}', '[a|b]', '<a b>'].map((placeholder) => ({
    hasArg: true,
    placeholder,
  })),
  ...['[=WHEN]', '[<x>]'].map((placeholder) => ({ hasArg: 'optional', placeholder })),
);
const fields = fc.record(
  {
    description,
    default: fc.constantFrom(
      '1',
      '',
      'a  b',
      '[x]',
      '-v',
      ' ',
      ', ',
      '"',
      '""',
      '"x"',
      `'"x"'`,
      `"it's"`,
      '"a" or "b"',
    ),
    env: fc.constant('VAR'),
    repeatable: fc.constant(true),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const spellings = fc.constantFrom(
  (n) => ({ short: 'abcde'[n] }),
  (n) => ({ long: `long-${n}`, negatable: true }),
  (n) => ({ short: 'abcde'[n], long: `name${n}`, aliases: [`--other-${n}`, `-${n}`] }),
  (n) => ({ aliases: [`-dash${n}`] }),
);
const table = fc
  .array(fc.tuple(spellings, argument, fields), { maxLength: 5 })
  .map((rows) => rows.map(([spell, ...others], n) => Object.assign(spell(n), ...others)));

test('both readers read it back to the same table, at any width', () => {
  holds(3000, table, description, prose, fc.integer({ min: 1, max: 140 }), (options, about, around, width) => {
    const operands = [
      { name: 'first', description: about },
      'NEXT',
      { name: '<last>', description: about, repeatable: true, default: 'x y' },
    ];
    const help = formatHelp({ program: 'tool', options, operands, before: around, after: around }, width);
    assert.deepEqual(readOptions(help), options);
    assert.deepEqual(readUsage(help).options, options);
    const { values } = matchUsage(['a', 'b'], help);
    assert.deepEqual([values['<first>'], values.NEXT, values['<last>']], ['a', 'b', ['x', 'y']]);
  });
});

test('a table that help cannot express is refused', () => {
  const options = [{ long: 'x', hasArg: true, default: 'a]b' }];
  assert.throws(() => formatHelp({ program: 'p', options }), { name: 'SpecError', message: /^--x cannot be written/ });
});

test('with lastWins, an option may be given again', () => {
  const help = { program: 'p', options: [{ short: 's', hasArg: true }] };
  const args = ['-s', 'a', '-s', 'b'];
  for (const width of [10, 80])
    assert.equal(matchUsage(args, formatHelp({ ...help, lastWins: true }, width)).values['-s'], 'b');
  assert.throws(() => matchUsage(args, formatHelp(help)), { code: 'no-match' });
});

test.run();
