// Replaces this process with the command, where the runtime can.
//
// On some versions of Node a failed execve aborts the process, and no check foresees every failure: a missing
// interpreter, a binary for another processor, a script without a shebang. So the call goes to env(1), which cannot
// fail in those ways, and which in turn becomes the command or says in one line why not.

import { isExecutable } from '../is-file.js';
import { isInWorker } from './end.js';
import { hasChannel } from './ipc.js';
import type { Job } from './job.js';
import { restoreBlocking } from './stdio.js';

const ENV = '/usr/bin/env';
const DEFAULT_PATH = '/usr/bin:/bin';
/** Linux's limit for one word, and less than any system's usual limit for all of them. */
const SAFE_BYTES = 131_072;
const POINTER_BYTES = 8;

/** Where a command is looked for, in order. */
export const placesOf = (command: string, searchPath: string = DEFAULT_PATH): string[] =>
  command.includes('/') ? [command] : searchPath.split(':').map((folder) => `${folder || '.'}/${command}`);

/** After a signal, the `tsx` command waits for its preload in this process to answer, and else kills the process. */
const isUnderTsx = (): boolean => process.execArgv.some((word) => /\/tsx\/dist\/preflight\.c?js$/.test(word));

function fitsInExec(words: readonly string[]): boolean {
  const all = words.join(' ');
  return !all.includes('\0') && Buffer.byteLength(all) + words.length * POINTER_BYTES < SAFE_BYTES - ENV.length;
}

/**
 * Returns only if the command has to be spawned instead, which is also how one that cannot run gets reported.
 * `isFresh` says that only our own code has run, so that this is the main thread and its streams are untouched.
 * Finding that out would load much of Node.
 */
export function tryExec({ command, args, env }: Job, isFresh: boolean): void {
  if (!process.execve || process.platform === 'win32' || hasChannel() || isUnderTsx() || (!isFresh && isInWorker()))
    return;
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const words = ['env', command].concat(args);
  // env(1) would take such a command for an option or a variable, and macOS hides DYLD_ variables from it.
  if (command[0] === '-' || command.includes('=') || variables.some((each) => each.startsWith('DYLD_'))) return;
  if (!fitsInExec(words.concat(variables)) || !placesOf(command, env.PATH).some(isExecutable) || !isExecutable(ENV))
    return;

  if (!isFresh) restoreBlocking();
  // Node ignores these two, which the command would inherit. A handler is reset to the default instead.
  for (const signal of ['SIGPIPE', 'SIGXFSZ']) process.on(signal, () => {});
  try {
    process.execve(ENV, words, env);
  } catch {
    // Refused before the call, as by Node's permission model.
  }
}
