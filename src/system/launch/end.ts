// How a launcher ends. Under a test runner, `process.exit` may throw or return, so nothing may follow these calls.
import { warn } from '../output.js';

/** The status of env(1) when it fails before it gets to the command. */
export const OWN_FAILURE = 125;

export const isInWorker = (): boolean => !process.getBuiltinModule('node:worker_threads').isMainThread;

/** `endWith`, or `setStatus` where the process is exiting already. */
export type End = (status: number | null) => void;

/**
 * A worker thread cannot end the process, which would go on to exit 0. So there a failure is also thrown: it becomes the
 * worker's `error` event, and ends the process unless someone listens for that.
 */
function throwInWorker(status: number | null): void {
  if (!status || !isInWorker()) return;
  process.once('exit', () => {
    process.exitCode = status;
  });
  throw new Error(`the launched command failed with status ${status}`);
}

export const endWith: End = (status) => {
  throwInWorker(status);
  process.exit(status);
};

/** For an `exit` listener, in which another `process.exit` would skip the listeners that follow. */
export const setStatus: End = (status) => {
  process.exitCode = status ?? 0;
  throwInWorker(status);
};

export function failWith(status: number, name: string, message: string, end = endWith): void {
  warn(name, message);
  end(status);
}
