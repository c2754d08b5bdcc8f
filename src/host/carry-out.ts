// Makes a plan and acts on it, for `preargs run`, `preargs env` and `preargs/run`.
// Mirrors launcher/build/steps.ts.
import { SpecError, UsageError } from '../argv/errors.js';
import { describePlan } from '../launcher/run/dry-run.js';
import type { Plan } from '../launcher/run/plan.js';
import { shown } from '../launcher/run/variables.js';
import { OWN_FAILURE } from '../system/launch/end.js';
import { launchAs } from '../system/launch/launch.js';
import { exitWith, printAndExit, STDOUT, warn, write } from '../system/output.js';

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

/** How a run ends where its warnings stop it: with the `help` if that was asked for, and else with the `reason`. */
export interface Stop {
  reason: string;
  help?: string;
}

export type Verdict = Plan & { stop?: Stop };

export interface Manner {
  isDryRun?: boolean;
  /** The `preargs` command is the whole program, as it is not under `preargs/run`. */
  isAlone?: boolean;
  /** Ends the message if the command cannot be started. */
  advice?: string;
}

function handOver(program: string, plan: Plan, { isAlone = false, advice }: Manner): void {
  const [command = { text: '' }, ...rest] = plan.words;
  const env = Object.fromEntries(plan.changes.map(({ name, value }) => [name, value?.text]));
  // Only a flag of Node's can have preloaded other code.
  const isFresh = isAlone && !process.execArgv.length && !process.env.NODE_OPTIONS;
  const names = { program, command: shown(command), advice };
  launchAs({ names, command: command.text, args: rest.map(({ text }) => text) }, { env, cwd: plan.cwd }, isFresh);
}

export function carryOut(program: string, plan: Verdict, manner: Manner = {}): void {
  const { warnings, stop } = plan;
  for (const warning of warnings) warn(program, warning);
  // Under a test runner, `process.exit` may return, so nothing follows it.
  if (stop?.help !== undefined) printAndExit(stop.help);
  else if (manner.isDryRun) {
    write(STDOUT, describePlan(plan, process.env));
    if (stop) process.exitCode = OWN_FAILURE;
  } else if (stop) exitWith(OWN_FAILURE, program, stop.reason);
  else handOver(program, plan, manner);
}
