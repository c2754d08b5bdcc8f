// How a launcher ends.
import { warn } from '../output.js';
import { restoreDefault, type Signal } from './signals.js';

/** The status of env(1) when it fails before it gets to the command. */
export const OWN_FAILURE = 125;

/** An exit status, or the signal to die by. */
export type Ending = number | Signal;

export const isInWorker = (): boolean => !process.getBuiltinModule('node:worker_threads').isMainThread;

/** For a signal, what a shell gives. Node has no name or number for a real-time one. */
export const statusFor = (ending: Ending): number =>
  typeof ending === 'number' ? ending : 128 + (process.getBuiltinModule('node:os').constants.signals[ending] ?? 0);

/** Says what went wrong, and returns the status. */
export function failure(status: number, name: string, message: string): Ending {
  warn(name, message);
  return status;
}

/** Dies by the ending if it is a signal. Otherwise, or where that cannot be done, returns the status to exit with. */
function raise(ending: Ending): number {
  // From a worker, a signal would hit the whole process.
  if (typeof ending === 'number' || isInWorker()) return statusFor(ending);
  try {
    if (ending !== 'SIGKILL') restoreDefault(ending);
    process.kill(process.pid, ending);
  } catch {
    // This system cannot raise it.
  }
  return statusFor(ending);
}

/** A worker cannot end the process, which would go on to exit 0. What it throws is its `error` event, which does. */
function failWorker(status: number): never {
  throw new Error(`the launched command failed with status ${status}`);
}

/** Under a test runner, `process.exit` may throw or return, so nothing may follow this call. */
export function endWith(ending: Ending): void {
  const status = raise(ending);
  if (status && isInWorker()) {
    process.once('exit', () => (process.exitCode = status));
    failWorker(status);
  }
  process.exit(status);
}

/** Calls the `exit` listeners that follow `from`, for an exit that is broken off before them. */
function callListenersAfter(from: (status: number) => void, status: number): void {
  const listeners = process.listeners('exit');
  for (const listener of listeners.slice(listeners.indexOf(from) + 1)) {
    process.off('exit', listener);
    listener.call(process, status);
  }
}

/** `endWith` for the `exit` listener `from`, which was handed `code`, as those that follow will be. */
export function setEnding(ending: Ending, from: (status: number) => void, code: number): void {
  const status = raise(ending);
  process.exitCode = status;
  if (status && isInWorker()) {
    // A throw breaks the exit off, but lands in the caller's code or in Node's, and either may swallow it. So it is
    // repeated from an empty stack, and if that is handled too, the exit goes on.
    queueMicrotask(() => failWorker(status));
    queueMicrotask(() => process.exit(status));
    // Node's own listener writes out what the worker has printed.
    callListenersAfter(from, status);
    failWorker(status);
  } else if (status && !code) {
    // One that exits with the code that it is handed would make a success of this.
    callListenersAfter(from, status);
    process.exit(process.exitCode);
  }
}
