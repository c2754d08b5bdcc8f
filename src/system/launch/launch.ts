import { reasonFor } from '../builtins.js';
import { exitWith } from '../output.js';
import { programName } from '../process-argv.js';
import { tryExec } from './exec.js';
import { spawnAndWait } from './spawn.js';
import { whenFlushed } from './stdio.js';
import { type Changes, overlay } from './variables.js';

export interface LaunchSettings {
  /** Laid over `process.env`. `undefined` removes a variable. */
  env?: Changes;
  cwd?: string;
}

/** The status of env(1) when it fails before it gets to the command. */
export const OWN_FAILURE = 125;

/** `launch`, with the name that its messages start with. */
export function launchAs(name: string, command: string, args: readonly string[], settings: LaunchSettings): void {
  const { env: changes = {}, cwd } = settings;
  const invalid = Object.keys(changes).find((variable) => !variable || variable.includes('='));
  if (invalid !== undefined) exitWith(OWN_FAILURE, name, `"${invalid}" cannot be the name of a variable`);
  try {
    if (cwd !== undefined) process.chdir(cwd);
  } catch (error) {
    exitWith(OWN_FAILURE, name, `cannot change to ${cwd}: ${reasonFor(error)}`);
  }

  const env = overlay(process.env, changes, process.platform === 'win32');
  whenFlushed(() => {
    tryExec(command, args, env);
    spawnAndWait(name, command, args, env);
  });
}

/**
 * Hands the process over to `command` and ends as it ends, like env(1). No shell reads the words.
 * Make it the last statement: nothing after it runs where the process is replaced at once, and elsewhere it returns.
 */
export function launch(command: string, args: readonly string[] = [], settings: LaunchSettings = {}): void {
  // In JavaScript, `launch(rest[0], ...)` passes no command if none was typed.
  launchAs(programName(), command ?? '', args, settings);
}
