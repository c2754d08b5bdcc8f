// Pasting what `preargs check` suggests makes its finding go away.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { folder } from '../support/files.js';
import { preargs } from '../support/processes.js';
import { samples } from '../support/property.js';

const pick = (...choices) => fc.constantFrom(...choices);
const word = pick('regex', 'dir', 'dry-run', 'max');
const letter = pick(...'bcr');
const argument = pick(' <x>', '=<x>', '<dir>', ' NAME', ' {a,b}', '[=WHEN]');
const text = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? pick(part) : part))).map((all) => all.join(''));
const flag = fc.oneof(text('-', letter), text('--', word));
const spelling = fc.oneof(flag, word, letter);
const joiner = pick(', ', '|', ',', ' | ');

/** Each is a file with one line that is likely to get a finding. */
const files = fc.oneof(
  text('Usage: m [options]\n\n  ', spelling, joiner, spelling, joiner, spelling, '  do it'),
  text('Usage: m [options]\n\n- `', flag, '`: do it'),
  text('Usage: m [', flag, pick('|', ', '), flag, fc.oneof(argument, pick('')), ']'),
  flag.chain((each) => text(`Usage: m [${each}`, argument, `]\n\n  ${each}  do it`)),
  text('  ', flag, '  how many [default: ', pick('3000', 'auto', './out'), ']'),
  text('Usage: m [options]\n  -?,', pick('--?', '-*', '--'), ',', flag, ',', flag, '  do it'),
  text('  -m <x>  mode (choices: ', pick('"a", "b"', 'a, b', 'a|b', '"a", "b", default: "b"'), ')\nRun: x {m}'),
  text('  -m <x>  mode (default: ', pick('1', 'a b'), ')\nRun: x {m}'),
  text('  -m <x>  mode [', pick('default', 'env', 'choices'), pick(' ', '=', ' : '), 'A]'),
  text('  -m ', pick('{a,b}', '<a|b>'), '  mode'),
  flag.map((each) => `  ${each} <x>...  files\nRun: x ${each} {${each.replace(/^-+/, '')}...}`),
);

const withHead = (line, head) => line.replace(/^( *).*?(?= {2}|$)/, (_old, indent) => indent + head);

/** Each kind of suggestion, and what a user does with it. */
const PASTES = [
  [/no option was read.* "(.*)"/, (line, [, entry]) => `${line}\n\n  ${entry}`],
  [/(?:write|start the line with) "([^"]*)"/, (line, [, head]) => withHead(line, head)],
  [/^(\S+) is only in Usage.*own(?:: (.*))?$/, (line, [, lone, entry = lone]) => `${line}\n\n  ${entry}  do it`],
  [/^([([].*) is only prose; write (.*\])/, (line, [, old, tags]) => line.replace(old, tags)],
  [/add (\[choices: .*\])/, (line, [, tag]) => `${line} ${tag}`],
  [/^(\S+) stands once.*write (\S+),/, (line, [, old, glued]) => line.replace(new RegExp(`${old} \\S+`), glued)],
];

/** For each text, its findings as `{ line, message }`. */
function findingsIn(texts) {
  const names = texts.map((_text, n) => `m${n}`);
  const cwd = folder(Object.fromEntries(names.map((name, n) => [name, texts[n]])));
  const { stdout, stderr } = preargs(['check', ...names], { cwd });
  assert.equal(stderr, '');
  const found = texts.map(() => []);
  for (const [, n, line, message] of stdout.matchAll(/^m(\d+):(\d+): (.*)/gm)) found[n].push({ line, message });
  return found;
}

function pasted(file, { line, message }) {
  const [pattern, paste] = PASTES.find(([each]) => each.test(message)) ?? assert.fail(`${file}\n${message}`);
  const lines = file.split('\n');
  return lines.with(line - 1, paste(lines[line - 1], pattern.exec(message))).join('\n');
}

test('pasting a suggestion makes its finding go away, and no suggestion repeats a spelling', () => {
  const texts = samples(600, files);
  const cases = findingsIn(texts).flatMap((findings, n) => findings.map((finding) => ({ file: texts[n], ...finding })));
  const fixed = cases.map((each) => pasted(each.file, each));
  for (const [pattern] of PASTES) assert.ok(cases.some(({ message }) => pattern.test(message)));

  findingsIn(fixed).forEach((left, n) => {
    const story = `${cases[n].file}\n${cases[n].message}\n${fixed[n]}\n${JSON.stringify(left)}`;
    assert.ok(!left.some(({ message }) => message === cases[n].message || /was not read/.test(message)), story);
    assert.doesNotMatch(cases[n].message.split(';').at(-1), /(?<![\w-])(--?[\w-]+), (?:\S+, )*\1(?![\w-])/, story);
  });
});

test.run();
