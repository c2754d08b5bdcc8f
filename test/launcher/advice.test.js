// An edit that a run or `check` suggests changes only the runs that had that warning.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are a launcher's templates
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { samples } from '../support/property.js';
import { importSource } from '../support/source.js';

const { classify } = await importSource('help/classify.ts');
const { readLauncher } = await importSource('launcher/read/read-launcher.ts');
const { plan } = await importSource('launcher/run/plan.ts');
const { problemsIn } = await importSource('launcher/check/check.ts');

const HELP = [
  '  -e, --env <name>  stage [choices: dev, prod] [default: dev] [env: STAGE]',
  '  -r, --region <name>  where [default: eu] [env: REGION]',
  '  -f <file>  output [env: FILE]',
  'Run: true',
  'Exports:',
];
const NAMES = ['DB', 'URL', 'FILE'];
const FILES = ['.env', '.env.dev', '.env.prod', '.env.local'];

const pick = (...choices) => fc.constantFrom(...choices);
const text = (...pieces) => fc.tuple(...pieces).map((all) => all.join(''));
const value = pick(
  'x',
  'x_{env}',
  'x_${STAGE}',
  '{region}',
  '${REGION}',
  '{env}_${REGION}',
  '${STAGE}_{region}',
  '${DB:-}',
);
const readsEarly = (lines) => /\$\{DB.*\nDB /s.test(lines.join('\n'));
/**
 * The rule is known not to hold where a variable has two assignments, or is read above its assignment. Nor does it where a
 * later file replaces a kept value that equals the step's own, so no two values here are equal.
 */
const steps = fc
  .tuple(
    pick('load ./.env', 'override ./.env'),
    text(pick('load', 'load', 'override'), pick(' ./.env.{env}', ' ./.env.${STAGE}')),
    pick('load? ./.env.local'),
    ...NAMES.map((name) => text(pick(name), pick(' ?= ', ' ?= ', ' ~= ', ' = '), value)),
  )
  .chain((all) => fc.shuffledSubarray(all, { minLength: 1 }))
  .filter((lines) => !readsEarly(lines));
const files = fc.record(Object.fromEntries(FILES.map((file) => [file, fc.subarray(NAMES)])));

const subsets = (items) => items.reduce((all, item) => all.concat(all.map((some) => [...some, item])), [[]]);
const RUNS = [[], ['-e', 'dev'], ['-e', 'prod']].flatMap((stage) =>
  subsets([
    ['-r', 'us'],
    ['-f', 'typed'],
  ]).flatMap((others) =>
    [[], ['DB'], ['URL', 'FILE'], [...NAMES, 'STAGE']].map((inherited) => ({
      args: [...stage, ...others.flat()],
      env: Object.fromEntries(inherited.map((name) => [name, name === 'STAGE' ? 'prod' : `inherited ${name}`])),
    })),
  ),
);

const read = (lines) => readLauncher(classify([...HELP, ...lines].join('\n')));

function outcomes(lines, namesByFile) {
  const launcher = read(lines);
  const readFile = (file) => ({ text: namesByFile[file].map((name) => `${name}=${name}${file}\n`).join('') });
  return RUNS.map(({ args, env }) => {
    const { changes, warnings } = plan(launcher, launcher.command, args, {
      env,
      readFile,
      beside: (name) => name.slice(2),
    });
    return {
      warnings,
      variables: { ...env, ...Object.fromEntries(changes.map(({ name, value }) => [name, value.text])) },
    };
  });
}

/** The option goes in the place of its variable, or else adds nothing to the text. */
function naming(line, option) {
  const variable = { env: '${STAGE}', region: '${REGION}' }[option];
  return line.includes(variable) ? line.replace(variable, `{${option}}`) : `${line}{${option}?:}`;
}

const withOperator = (line, operator) => line.replace(/[?~]=/, operator);

/** Each kind of advice, and what a user makes of the line that it is about. */
const EDITS = [
  [/write =/, (line) => withOperator(line, '=')],
  [/write ~=(?! and)/, (line) => withOperator(line, '~=')],
  [/write ~= and name \{(\w+)\}/, (line, option) => naming(withOperator(line, '~='), option)],
  [/(?<!and )name \{(\w+)\} in the value/, naming],
  [/change load to override$/, (line) => line.replace(/^load/, 'override')],
  [/change load to override, with \{(\w+)\}/, (line, option) => naming(line.replace(/^load/, 'override'), option)],
];
const NO_EDIT = /(?:did not change it|beats a typed [\w-]+)$/;

test('following any advice changes only the runs that had its warning', () => {
  const followed = new Set();
  for (const [lines, namesByFile] of samples(1500, fc.tuple(steps, files))) {
    const before = outcomes(lines, namesByFile);
    const findings = problemsIn(read(lines)).map(({ line, message }) => `line ${line}: ${message}`);
    const stageAt = lines.findIndex((line) => /\.env\.\$?\{/.test(line));
    const placeOf = (message) =>
      message.startsWith('line ') ? Number(/\d+/.exec(message)) - HELP.length - 1 : stageAt;

    for (const message of new Set([...findings, ...before.flatMap(({ warnings }) => warnings)])) {
      const edits = EDITS.filter(([pattern]) => pattern.test(message));
      assert.ok(edits.length || NO_EDIT.test(message), message);
      for (const [pattern, edit] of edits) {
        const at = placeOf(message);
        const edited = lines.with(at, edit(lines[at], pattern.exec(message)[1]));
        for (const [n, after] of outcomes(edited, namesByFile).entries()) {
          const story = JSON.stringify({ lines, message, edited, namesByFile, ...RUNS[n] });
          assert.ok(!after.warnings.includes(message), story);
          if (before[n].warnings.some((each) => placeOf(each) === at)) followed.add(pattern);
          else assert.deepEqual(after.variables, before[n].variables, story);
        }
      }
    }
  }
  assert.deepEqual(
    EDITS.map(([pattern]) => pattern).filter((each) => !followed.has(each)),
    [/write =/],
  );
});

test.run();
