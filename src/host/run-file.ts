// What a launcher file does in this process, for `preargs run` and `preargs/run`.
import { inFile } from '../help/fault.js';
import { literal } from '../launcher/launcher.js';
import { ONLY_ITSELF, stoppedBy } from '../launcher/messages.js';
import { type Plan, plan } from '../launcher/run/plan.js';
import { shown } from '../launcher/run/variables.js';
import { asksForHelp } from '../launcher/undeclared-help.js';
import { path } from '../system/builtins.js';
import { NOT_FOUND } from '../system/launch/child.js';
import { exitWith } from '../system/output.js';
import { planOrExit, type Stop, type Verdict } from './carry-out.js';
import { checkNoLoop, folderOf, runnable } from './command.js';
import { disk } from './disk.js';
import type { DocFile } from './doc-file.js';
import { nextInPath } from './next-in-path.js';

/** The file's name as a word of the command. */
function selfOf({ name, steps }: DocFile): string {
  if (steps.some(({ kind }) => kind === 'cd')) return path().resolve(name);
  return name[0] === '-' ? `./${name}` : name;
}

/** Where the file's encoding was guessed, tells of the first step or `Run:` that has a character beyond ASCII. */
function encodingWarnings({ doubt, steps, command }: DocFile): string[] {
  const unsure = doubt && [...steps, ...(command ? [command] : [])].find(({ text }) => /\P{ASCII}/u.test(text));
  return unsure ? [`line ${unsure.line} may be garbled: this file ${doubt}`] : [];
}

/** A mistake in `args`, or a step that fails, ends the process. */
function planned(file: DocFile, args: readonly string[]): Plan {
  const launcher = inFile(file.label, () => runnable(file, literal(selfOf(file)), true));
  const host = disk(() => folderOf(file));
  return planOrExit(file.program, () => plan(launcher, launcher.command, args, host));
}

/** For a run that has warnings. */
const stopFor = (file: DocFile, args: readonly string[]): Stop | undefined =>
  file.settings.warnings && { reason: stoppedBy(), help: asksForHelp(file, args) ? file.help : undefined };

/** A script with an inline block takes its options and applies its steps itself. */
function planForBlock(file: DocFile, args: readonly string[], isDryRun: boolean): Verdict {
  // The `--` is taken in place of any of the script's own.
  const bare = planned({ ...file, options: [], steps: [], command: undefined }, ['--', ...args]);
  if (file.isUnbuilt)
    bare.warnings.push('its inline block is empty, so no option is taken; run preargs build --inline');
  const whole = isDryRun ? { ...planned(file, args), words: bare.words } : bare;
  const warns = file.isUnbuilt || whole.warnings.length > whole.bareWarnings.length;
  return warns ? { ...whole, stop: stopFor(file, args) } : whole;
}

export function planFor(file: DocFile, args: readonly string[], isDryRun = false): Verdict {
  const { name, label, program } = file;
  if (file.isInline) return planForBlock(file, args, isDryRun);
  const whole: Verdict = planned(file, args);
  whole.warnings.push(...encodingWarnings(file));
  if (whole.warnings.length) whole.stop = stopFor(file, args);
  const { words, restAt } = whole;
  // A command that the user typed cannot start the launcher for ever, since its words run out.
  if (!restAt) return whole;

  const own = words.slice(0, restAt).map(({ text }) => text);
  inFile(label, () => checkNoLoop(own, file));
  const next = nextInPath(whole, name);
  if (next === undefined) exitWith(NOT_FOUND, program, `${shown(words[0])}: ${ONLY_ITSELF}`);
  return { ...whole, words: words.with(0, next) };
}
