// Runs the command as a child and stands in for it, where this process cannot be replaced.

import { codeOf, reasonFor } from '../builtins.js';
import { exitWith } from '../output.js';
import { isFile, type Outcome, startChild } from './child.js';
import { dieBy, SignalRelay } from './signals.js';
import type { Variables } from './variables.js';

const NOT_EXECUTABLE = 126;
const NOT_FOUND = 127;

export function spawnAndWait(name: string, command: string, args: readonly string[], env: Variables): void {
  // Listen before the child exists, so that no signal falls in between.
  const relay = new SignalRelay();
  const outcome: Outcome = {
    onExit: (status, signal) => relay.stop(() => (signal ? dieBy(signal) : process.exit(status))),
    onError(error) {
      if (!command) exitWith(NOT_FOUND, name, 'no command to run');
      if (codeOf(error) !== 'ENOENT') exitWith(NOT_EXECUTABLE, name, `${command}: ${reasonFor(error)}`);
      const missing = command.includes('/') && isFile(command) ? 'its interpreter was' : 'command';
      exitWith(NOT_FOUND, name, `${command}: ${missing} not found`);
    },
  };
  try {
    relay.to(startChild(command, args, env, outcome));
  } catch (error) {
    outcome.onError(error);
  }
}
