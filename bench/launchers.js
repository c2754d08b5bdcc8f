// Each launcher sets STAGE=prod and runs a command.
import { strictEqual } from 'node:assert';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { interleave, median, node, reportMedians, timeNode } from './measure.js';

const ROUNDS = 201;

export function bin(name) {
  const folder = join(import.meta.dirname, 'node_modules', name);
  return join(folder, Object.values(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin)[0]);
}

const README = readFileSync(join(import.meta.dirname, '../README.md'), 'utf8');
/** The docstring of the README's launcher. */
export const RECIPE = /^```python manage.py\n"""\n([^"]*)/m.exec(README)[1];
const script = (command) => `"""\n${RECIPE}\nRun: ${command}\n"""\nimport os, sys\n`;

const FILES = {
  'empty.cjs': '',
  '.env': 'STAGE=prod\n',
  '.env.prod': 'STAGE=prod\n',
  'true.py': script('true'),
  'printenv.py': script('printenv STAGE'),
  manage: readFileSync(join(import.meta.dirname, '../examples/manage/manage'), 'utf8').replace(/^Run:.*/m, 'Run: true'),
  'show-stage': '-e <name>  stage [env: STAGE]\nRun: printenv STAGE\n',
  'foreground.cjs': `require(${JSON.stringify(join(import.meta.dirname, 'node_modules/foreground-child'))})
    .foregroundChild(process.argv[2], process.argv.slice(3), { env: { ...process.env, STAGE: 'prod' } });`,
};

const LAUNCHERS = {
  preargs: ([command]) => [bin('preargs'), 'run', command === 'true' ? 'manage' : 'show-stage', '-e', 'prod'],
  'preargs, a docstring': ([command]) => [bin('preargs'), 'run', `${command}.py`, '-e', 'prod'],
  'preargs env': (command) => [bin('preargs'), 'env', '-f', '.env', ...command],
  'cross-env': (command) => [bin('cross-env'), 'STAGE=prod', ...command],
  'env-cmd': (command) => [bin('env-cmd'), '--', ...command],
  'dotenv-cli': (command) => [bin('dotenv-cli'), '--', ...command],
  'dotenv run': (command) => [bin('dotenv'), 'run', '-q', '--', ...command],
  'foreground-child': (command) => ['foreground.cjs', ...command],
};

export function launchers() {
  const cwd = mkdtempSync(join(tmpdir(), 'preargs-bench-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  for (const words of Object.values(LAUNCHERS)) strictEqual(node(words(['printenv', 'STAGE']), cwd), 'prod\n');

  const { bare, ...samples } = interleave(['bare', ...Object.keys(LAUNCHERS)], ROUNDS, (name) =>
    timeNode(LAUNCHERS[name]?.(['true']) ?? ['empty.cjs'], cwd),
  );
  rmSync(cwd, { recursive: true });

  const over = Object.entries(samples).map(([name, times]) => [name, times.map((time, round) => time - bare[round])]);
  reportMedians(
    `Launching true: time over a bare node (${(median(bare) / 1e6).toFixed(0)} ms) in the same round`,
    'ms',
    Object.fromEntries(over),
  );
}
