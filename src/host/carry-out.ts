// Makes a plan and acts on it, for `preargs run`, `preargs env` and `preargs/run`.
import { SpecError, UsageError } from '../argv/errors.js';
import { describePlan } from '../launcher/run/dry-run.js';
import type { Plan } from '../launcher/run/plan.js';
import { shown } from '../launcher/run/variables.js';
import { OWN_FAILURE } from '../system/launch/end.js';
import { launchAs } from '../system/launch/launch.js';
import { exitWith, STDOUT, warn, write } from '../system/output.js';

/** A mistake on the command line, or a step that fails, ends the process in the name of `program`. */
export function planOrExit(program: string, makePlan: () => Plan): Plan {
  try {
    return makePlan();
  } catch (error) {
    if (error instanceof UsageError) exitWith(2, program, error.message);
    if (error instanceof SpecError) exitWith(OWN_FAILURE, program, error.message);
    throw error;
  }
}

export interface Manner {
  isDryRun?: boolean;
  /** The `preargs` command is the whole program, as it is not under `preargs/run`. */
  isAlone?: boolean;
}

export function carryOut(program: string, plan: Plan, { isDryRun, isAlone = false }: Manner = {}): void {
  for (const warning of plan.warnings) warn(program, warning);
  if (isDryRun) {
    write(STDOUT, describePlan(plan, process.env));
    return;
  }
  const [command = { text: '' }, ...rest] = plan.words;
  const env = Object.fromEntries(plan.changes.map(({ name, value }) => [name, value?.text]));
  // Only a flag of Node's can have preloaded other code.
  const isFresh = isAlone && !process.execArgv.length && !process.env.NODE_OPTIONS;
  const names = { program, command: shown(command) };
  launchAs({ names, command: command.text, args: rest.map(({ text }) => text) }, { env, cwd: plan.cwd }, isFresh);
}
