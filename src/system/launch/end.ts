// How a launcher ends. Under a test runner, `process.exit` may throw or return, so nothing may follow these calls.
import { warn } from '../output.js';

/** The status of env(1) when it fails before it gets to the command. */
export const OWN_FAILURE = 125;

export const isInWorker = (): boolean => !process.getBuiltinModule('node:worker_threads').isMainThread;

/**
 * A worker thread cannot end the process, which would go on to exit 0. So there a failure is also thrown: it becomes the
 * worker's `error` event, and ends the process unless someone listens for that.
 */
export function endWith(status: number | null): void {
  if (status && isInWorker()) {
    process.once('exit', () => {
      process.exitCode = status;
    });
    throw new Error(`the launched command failed with status ${status}`);
  }
  process.exit(status);
}

export function failWith(status: number, name: string, message: string): void {
  warn(name, message);
  endWith(status);
}

/**
 * Where `launch` returns, its caller may go on to exit. Nobody would then wait for the command, so `endCommand` is called,
 * and the exit is no success. Returns a function that stops the watch.
 */
export function watchForExit(name: string, endCommand?: () => void): () => void {
  function onExit(status: number): void {
    endCommand?.();
    warn(name, 'exited before its command was done, and ended it; launch has to come last');
    process.exitCode = status || OWN_FAILURE;
  }
  process.on('exit', onExit);
  return () => process.off('exit', onExit);
}
