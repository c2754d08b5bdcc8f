// Runs the command as a child and stands in for it, where this process cannot be replaced.

import type { ChildProcess } from 'node:child_process';
import { codeOf, reasonFor } from '../builtins.js';
import { isFile } from '../is-file.js';
import { startChild } from './child.js';
import { endWith, failWith, watchForExit } from './end.js';
import { hasChannel, relayChannel } from './ipc.js';
import { Listeners } from './listeners.js';
import { dieBy, SignalRelay } from './signals.js';
import type { Variables } from './variables.js';

const NOT_EXECUTABLE = 126;
export const NOT_FOUND = 127;

/** What messages call the launcher, and its command. */
export interface Names {
  program: string;
  command: string;
}

/** The status and the message for a command that could not be started. */
function failureOf(error: unknown, command: string, name: string): [number, string] {
  if (!command) return [NOT_FOUND, 'no command to run'];
  if (codeOf(error) !== 'ENOENT') return [NOT_EXECUTABLE, `${name}: ${reasonFor(error)}`];
  const missing = /[\\/]/.test(command) && isFile(command) ? 'its interpreter was' : 'command';
  return [NOT_FOUND, `${name}: ${missing} not found`];
}

export function spawnAndWait(names: Names, command: string, args: readonly string[], env: Variables): void {
  const listeners = new Listeners();
  // Listen before the child exists, so that no signal falls in between.
  const relay = new SignalRelay(listeners);
  let child: ChildProcess | undefined;
  const stopWatching = watchForExit(names.program, () => child?.pid && child.kill('SIGKILL'));
  function fail(error: unknown): void {
    stopWatching();
    const [status, message] = failureOf(error, command, names.command);
    listeners.removeAll();
    failWith(status, names.program, message);
  }
  try {
    child = startChild(command, args, env).on('error', fail);
    const drain = child.pid && hasChannel() ? relayChannel(child, listeners) : undefined;
    relay.to(child.pid);
    child.on('exit', async (status, signal) => {
      stopWatching();
      await Promise.all([relay.stop(), drain?.()]);
      listeners.removeAll();
      if (signal) dieBy(signal);
      else endWith(status);
    });
  } catch (error) {
    fail(error);
  }
}
