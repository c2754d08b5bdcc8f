// Runs the command as a child and stands in for it, where this process cannot be replaced.
import type { ChildProcess } from 'node:child_process';
import { childProcess, codeOf, fs, reasonFor } from '../builtins.js';
import { exitWith } from '../output.js';
import { dieBy, SignalRelay } from './signals.js';
import { windowsCommand } from './windows.js';

const NOT_EXECUTABLE = 126;
const NOT_FOUND = 127;

const isFile = (file: string): boolean => fs().existsSync(file) && fs().statSync(file).isFile();

function start(command: string, args: readonly string[], env: Record<string, string>): ChildProcess {
  const { spawn } = childProcess();
  if (process.platform !== 'win32') return spawn(command, args, { env, stdio: 'inherit' });
  const found = windowsCommand(command, args, env, isFile);
  return spawn(found.file, found.args, { env, stdio: 'inherit', windowsVerbatimArguments: found.verbatim });
}

export function spawnAndWait(
  name: string,
  command: string,
  args: readonly string[],
  env: Record<string, string>,
): void {
  const fail = (error: unknown): never => {
    if (command && codeOf(error) !== 'ENOENT') return exitWith(NOT_EXECUTABLE, name, `${command}: ${reasonFor(error)}`);
    const missing = command.includes('/') && isFile(command) ? 'its interpreter was' : 'command';
    return exitWith(NOT_FOUND, name, `${command || "''"}: ${missing} not found`);
  };

  // Listen before the child exists, so that no signal falls in between.
  const relay = new SignalRelay();
  try {
    const child = start(command, args, env);
    // A child that has a pid reports here only that a signal could not be sent to it.
    child.on('error', (error) => child.pid ?? fail(error));
    child.on('exit', (status, signal) => relay.stop(() => (signal ? dieBy(signal) : process.exit(status))));
    relay.to(child);
  } catch (error) {
    fail(error);
  }
}
