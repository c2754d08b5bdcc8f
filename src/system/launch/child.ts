// Starts the command as a child process.

import { childProcess, fs } from '../builtins.js';
import { pairsOf, type Variables } from './variables.js';
import { windowsCommand } from './windows.js';

export interface Outcome {
  onExit(status: number | null, signal: NodeJS.Signals | '' | null): void;
  onError(error: unknown): void;
}

interface ProcessHandle {
  pid: number;
  onexit: Outcome['onExit'];
  /** Returns 0, or a negative error number. */
  spawn(options: object): number;
}

export const isFile = (file: string): boolean => fs().existsSync(file) && fs().statSync(file).isFile();

/**
 * Loading and running node:child_process is about a third of the time of `preargs run`, so this goes to the handle
 * beneath it. That is not public, and is used only on the releases of Node before execve, which no longer change.
 * Returns the pid, or `undefined` if the public way has to be taken, as it is to report any failure.
 */
function startDirectly(command: string, args: readonly string[], env: Variables, outcome: Outcome): number | undefined {
  const { binding } = process as { binding?: (name: string) => { Process: new () => ProcessHandle } };
  const { node, bun, deno, electron } = process.versions;
  // Under --pending-deprecation the function is wrapped in one that warns.
  if (process.execve || Number.parseInt(node, 10) > 23 || bun || deno || electron || binding?.name !== 'binding')
    return;

  const words = [command].concat(args);
  const envPairs = pairsOf(env);
  if (words.concat(envPairs).join('').includes('\0')) return;
  try {
    const handle = new (binding('process_wrap').Process)();
    handle.onexit = outcome.onExit;
    const stdio = [0, 1, 2].map((fd) => ({ type: 'inherit', fd }));
    return handle.spawn({ file: command, args: words, envPairs, stdio }) === 0 ? handle.pid : undefined;
  } catch {
    // Node's permission model refuses the handle.
    return;
  }
}

/** Returns the child's pid. A failure is thrown, or goes to `onError`. */
export function startChild(
  command: string,
  args: readonly string[],
  env: Variables,
  outcome: Outcome,
): number | undefined {
  const spawn = (file: string, words: readonly string[], windowsVerbatimArguments = false): number | undefined =>
    childProcess()
      .spawn(file, words, { env, stdio: 'inherit', windowsVerbatimArguments })
      .on('exit', outcome.onExit)
      .on('error', outcome.onError).pid;

  if (process.platform !== 'win32') return startDirectly(command, args, env, outcome) ?? spawn(command, args);
  const found = windowsCommand(command, args, env, isFile);
  return spawn(found.file, found.args, found.verbatim);
}
