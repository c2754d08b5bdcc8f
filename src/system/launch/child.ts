// Starts the command as a child process.
import type { ChildProcess } from 'node:child_process';
import { interpreterFor } from '../../script/interpreter.js';
import { shebangOf } from '../../script/script.js';
import { childProcess, codeOf, reasonFor } from '../builtins.js';
import { isFile } from '../is-file.js';
import { startOf } from '../read-text.js';
import { type Ending, failure } from './end.js';
import { channelSettings } from './ipc.js';
import type { Job } from './job.js';
import { overlay, type Variables } from './variables.js';
import { findOnWindows, isProgram, type WindowsCommand, windowsCommand } from './windows.js';

const NOT_EXECUTABLE = 126;
export const NOT_FOUND = 127;

/** Windows starts only programs, so there a script goes by its shebang or its extension. */
function programFor({ command, args, env }: Job): WindowsCommand & { env: Variables } {
  if (process.platform !== 'win32') return { file: command, args, env, verbatim: false };
  const file = findOnWindows(command, env, isFile, startOf);
  const isScript = file !== undefined && !isProgram(file);
  const interpreter = isScript
    ? interpreterFor(file, shebangOf(startOf(file)), { node: process.execPath, windows: env })
    : undefined;
  const [first, ...others] = interpreter ? [...interpreter.words, file as string, ...args] : [file ?? command, ...args];
  const variables = overlay(env, interpreter?.env ?? {}, true);
  return { ...windowsCommand(first, others, variables, isFile, startOf), env: variables };
}

/** A failure is thrown, or is the child's `error` event. */
export function startChild(job: Job, hasChannel: boolean): ChildProcess {
  const { file, args, env, verbatim } = programFor(job);
  const streams = hasChannel ? channelSettings(env) : ({ env, stdio: 'inherit' } as const);
  return childProcess().spawn(file, args, { ...streams, windowsVerbatimArguments: verbatim });
}

/** Blocks until the child has ended. A failure is thrown. */
export function runChild(job: Job): Ending {
  const { file, args, env, verbatim } = programFor(job);
  const result = childProcess().spawnSync(file, args, { env, stdio: 'inherit', windowsVerbatimArguments: verbatim });
  if (result.error) throw result.error;
  return result.signal ?? result.status ?? 0;
}

export function failureToStart({ command, names }: Job, error: unknown): Ending {
  if (!command) return failure(NOT_FOUND, names.program, 'no command to run');
  const fail = (status: number, reason: string): Ending =>
    failure(status, names.program, `${names.command}: ${reason}${names.advice ?? ''}`);
  if (codeOf(error) !== 'ENOENT') return fail(NOT_EXECUTABLE, reasonFor(error));
  return fail(NOT_FOUND, `${/[\\/]/.test(command) && isFile(command) ? 'its interpreter was' : 'command'} not found`);
}
