import { SpecError } from '../../argv/errors.js';
import { programName } from '../process-argv.js';
import { endWith, failure, OWN_FAILURE } from './end.js';
import { currentFolder, enter } from './folder.js';
import { HandOver, isUnderWay } from './hand-over.js';
import type { Job } from './job.js';
import { type Changes, overlay } from './variables.js';

export interface LaunchSettings {
  /**
   * Laid over `process.env`, unlike the `env` of `spawn`: a variable that is only missing here still reaches the command.
   * To remove one, give it as `undefined`, or set `extendEnv: false`.
   */
  env?: Changes | undefined;
  /** With `false`, `env` is all that the command gets, as with `spawn`. The default is `true`. */
  extendEnv?: boolean | undefined;
  /** The folder in which the command runs: a path or a `file:` URL. `PWD` follows, unless you set it or `extendEnv: false`. */
  cwd?: string | { readonly href: string } | undefined;
}

function problemWith(changes: Changes): string | undefined {
  const invalid = Object.keys(changes).find((variable) => !variable || variable.includes('='));
  return invalid === undefined ? undefined : `"${invalid}" cannot be the name of a variable`;
}

/** `launch`, with the names for its messages. */
export function launchAs(job: Omit<Job, 'env'>, settings: LaunchSettings, isFresh = false): void {
  if (isUnderWay()) return;
  const { env: changes = {}, extendEnv = true, cwd } = settings;
  const problem = problemWith(changes) ?? enter(cwd);
  if (problem) {
    endWith(failure(OWN_FAILURE, job.names.program, problem));
    return;
  }

  const moved = cwd !== undefined && extendEnv ? { PWD: currentFolder() } : {};
  const env = overlay(extendEnv ? process.env : {}, { ...moved, ...changes }, process.platform === 'win32');
  const handOver = new HandOver({ ...job, env });
  if (isFresh) handOver.startAtOnce();
  else handOver.start();
}

/**
 * Hands the process over to `command` and ends as it ends, like env(1). No shell reads the words.
 *
 * It differs from `spawn` in two ways:
 * - `env` is laid over `process.env`, unless you set `extendEnv: false`. Deleting from a copy removes nothing.
 * - It has to be the last statement. Nothing after it runs where the process is replaced at once. Elsewhere it returns:
 *   an exit straight after it waits for the command, and a later one ends the command.
 */
export function launch(command: string, args: readonly string[] = [], settings: LaunchSettings = {}): void {
  if (Array.isArray(command)) throw new SpecError('the command is one word; write launch(words[0], words.slice(1))');
  if (!Array.isArray(args))
    throw new SpecError('args must be an array of words; write launch(command, args, settings)');
  // In JavaScript, `launch(rest[0], ...)` passes no command if none was typed.
  launchAs({ names: { program: programName(), command }, command: command ?? '', args: [...args] }, settings);
}
