// Starts the command as a child process.
import type { ChildProcess } from 'node:child_process';
import { childProcess, fs } from '../builtins.js';
import { channelSettings, hasChannel } from './ipc.js';
import type { Variables } from './variables.js';
import { windowsCommand } from './windows.js';

/** Not for a file that the permission model hides. */
export function isFile(file: string): boolean {
  try {
    return fs().statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** A failure is thrown, or is the child's `error` event. */
export function startChild(command: string, args: readonly string[], env: Variables): ChildProcess {
  const found =
    process.platform === 'win32'
      ? windowsCommand(command, args, env, isFile)
      : { file: command, args, verbatim: false };
  const streams = hasChannel() ? channelSettings(env) : ({ env, stdio: 'inherit' } as const);
  return childProcess().spawn(found.file, found.args, { ...streams, windowsVerbatimArguments: found.verbatim });
}
