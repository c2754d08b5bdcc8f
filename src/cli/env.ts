// preargs env: a launcher with no file.
import { UsageError } from '../argv/errors.js';
import { isDashed, type Option } from '../argv/option.js';
import { carryOut, planOrExit } from '../host/carry-out.js';
import { disk } from '../host/disk.js';
import { type Action, commandOf, literal, type Part, type Step } from '../launcher/launcher.js';
import { stoppedBy } from '../launcher/messages.js';
import { readValue } from '../launcher/read/env-value.js';
import { plan } from '../launcher/run/plan.js';
import { isEnvName } from '../script/script.js';
import { shellCodeIn } from '../script/shell-code.js';
import { fs, path } from '../system/builtins.js';
import { ownOptions } from './own-options.js';

const HELP = `Usage:
  preargs env [options] [<name>=<value>...] [--] <command> [<arg>...]

Runs a command with other variables. Files come first, then -u, then the assignments.

  -f, --file <file>...            load it; a later file wins
  -F, --optional-file <file>...   the same, in the same order, but skip a missing one
  -o, --override                  files replace inherited values
  -X, --expand-files              fill in a bare $NAME too in files
  -x, --expand                    the same, and variables in the assignments and the command
  -u, --unset <name>...           remove it
  -C, --chdir <folder>            run the command there; files are found before that
  --strict                        run nothing and exit 125 if there is any warning
  --dry-run                       show the variables and the command, and run nothing`;

const OPTIONS: Option[] = [
  { short: 'f', long: 'file', hasArg: true },
  { short: 'F', long: 'optional-file', hasArg: true },
  { short: 'o', long: 'override' },
  { short: 'X', long: 'expand-files' },
  { short: 'x', long: 'expand' },
  { short: 'u', long: 'unset', hasArg: true },
  { short: 'C', long: 'chdir', hasArg: true },
  { long: 'strict' },
  { long: 'dry-run' },
];

/** How dotenv-cli and Node name a file, and what to write here. In dotenv-cli, the first file wins. */
const FOREIGN: Record<string, string> = {
  '-e': '-f, with the file that should win last',
  '-c': '-F for each file of the cascade: -F .env -F .env.<name> -F .env.local -F .env.<name>.local',
  '--env-file': '-f',
  '--env-file-if-exists': '-F',
};

function refuseForeign(word: string): void {
  const [flag] = word.split('=', 1);
  const fix = FOREIGN[flag];
  if (fix) throw new UsageError('unknown-option', `unknown option ${flag}; write ${fix}`);
}

const step = (text: string, action: Action): Step => ({ ...action, text, line: 0 });

type Read = (word: string) => Part[];

const withVariables: Read = (word) => readValue(word, '', true, (problem) => new UsageError('invalid-value', problem));

/** A shell has the variables itself, and reads them as data. Filled in here, they would be code. */
const asShellCode: Read = (word) => literal(word.replace(/\\[\\$]/g, (pair) => (pair === '\\$' ? '$' : pair)));

function assignment(word: string, read: Read): Step {
  const at = word.indexOf('=');
  if (at === 0) throw new UsageError('invalid-value', 'an assignment has no name before its =');
  return step('an assignment', {
    kind: 'set',
    variable: word.slice(0, at),
    operator: '=',
    value: read(word.slice(at + 1)),
  });
}

/** The assignments and the command, from the words that follow the options. */
function split(words: readonly string[]): [string[], string[]] {
  const count = [...words, ''].findIndex((word) => !word.includes('=') || isDashed(word));
  const next = words[count] ?? '';
  if (next !== '--' && isDashed(next))
    throw new UsageError('no-match', `write ${next.split('=', 1)[0]} before the assignments`);
  return [words.slice(0, count), words.slice(next === '--' ? count + 1 : count)];
}

/** Whether a name has `$NAME`, `${NAME}` or `%NAME%`, other than in a folder that exists. */
function holdsVariable(name: string): boolean {
  const { basename, dirname } = path();
  return /\$\{?[A-Za-z_]|%[A-Za-z_]\w*%/.test(fs().existsSync(dirname(name)) ? basename(name) : name);
}

export function env(args: readonly string[]): void {
  const given: [flag: string, arg: string][] = [];
  const take = ({ short }: Option, arg?: string): void => {
    // As from an unset variable of the shell. Passing over it would run the command without its file.
    if (arg === '') throw new UsageError('invalid-value', `-${short} needs a name, not an empty word`);
    if (arg) given.push([`-${short}`, arg]);
  };
  const { values, rest, hasEnded } = ownOptions(args, HELP, OPTIONS, take, refuseForeign);
  const [assignments, words] = hasEnded ? [[], rest] : split(rest);
  if (!words.length) throw new UsageError('no-match', 'missing <command>');

  const all = (...flags: string[]): typeof given => given.filter(([flag]) => flags.includes(flag));
  const overrides = values.override === true;
  const fillsBare = values.expand === true || values['expand-files'] === true;
  const read = values.expand ? withVariables : literal;
  const steps = [
    ...all('-f', '-F').map(([flag, file]) =>
      step(flag, { kind: 'load', value: literal(file), isOptional: flag === '-F', overrides, fillsBare }),
    ),
    ...(typeof values.chdir === 'string' ? [step('-C', { kind: 'cd', value: literal(values.chdir) })] : []),
    ...all('-u').map(([flag, name]) => step(flag, { kind: 'unset', variables: [name] })),
    ...assignments.map((word) => assignment(word, read)),
  ];
  const code = values.expand ? shellCodeIn(words) : [];
  const command = commandOf(words.map((word, at) => (code.includes(at) ? asShellCode : read)(word)));
  // There is no launcher for a `./` to be beside.
  const host = { ...disk(process.cwd), beside: (relative = '') => relative };
  const planned = planOrExit('preargs', () =>
    plan({ help: HELP, options: [], settings: {}, steps, isEnv: true }, command, [], host),
  );
  for (const { place, name } of planned.missing)
    if (holdsVariable(name))
      planned.warnings.push(`${place}: no such file, so it is skipped; names of files are not filled in`);
  const stop = values.strict && planned.warnings.length ? { reason: stoppedBy('--strict') } : undefined;
  const advice = isEnvName(planned.words[0]?.text ?? '')
    ? '; to load it as a .env file, write -f before it'
    : undefined;
  carryOut('preargs', { ...planned, stop }, { advice, isDryRun: values['dry-run'] === true, isAlone: true });
}
