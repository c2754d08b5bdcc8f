// What becomes of the command when the caller's code exits. The event loop will not turn again, so all of this blocks.
import { childProcess } from '../builtins.js';
import { warn } from '../output.js';
import { failureToStart, runChild } from './child.js';
import { type Ending, isInWorker, OWN_FAILURE, statusFor } from './end.js';
import { tryExec } from './exec.js';
import { hasChannel } from './ipc.js';
import type { Job } from './job.js';
import { waitFor } from './processes.js';
import type { SignalRelay } from './relay.js';
import { surviveOnlyKeys } from './signals.js';
import { waitingStream } from './stdio.js';
import { mortal, Witness } from './witness.js';

/**
 * Ignores the signals that are its arguments, and sends the command SIGTERM if the launcher dies. The launcher is blocked,
 * and cannot say which process that is. But Linux lists each thread's children in order, and the command is the next after
 * this shell. An older process in that place was left by a thread that has ended, and then none is signalled.
 */
const GUARD = `trap '' PIPE "$@"
for list in /proc/$PPID/task/*/children; do
  while pids=; read -r pids <"$list"; [ "\${pids##* }" = $$ ] && [ $((tries += 1)) -lt 20000 ]; do :; done
  for pid in $pids; do [ "$last" != "$list $$" ] || child=$pid; last="$list $pid"; done
done
read -r _ || { [ "$child" -gt $$ ] && kill "$child"; }`;

/** Returns a function that dismisses it. */
function postGuard(ignored: readonly string[]): () => unknown {
  const words = ['-c', mortal(GUARD), 'preargs', ...ignored.map((signal) => signal.slice('SIG'.length))];
  const guard = childProcess().spawn('/bin/sh', words, { env: {}, stdio: ['pipe', 'ignore', 'ignore'] });
  return () => guard.pid && guard.kill('SIGKILL');
}

/** The command has not started: it is run to its end. */
export function runBlocking(job: Job): Ending {
  // A worker's output always waits for the main thread, to which Node hands it at the exit.
  if (!isInWorker() && waitingStream())
    warn(job.names.program, 'exited before its own output was written; launch has to come last');
  tryExec(job, false);
  let dismiss: (() => unknown) | undefined;
  try {
    const keys = surviveOnlyKeys();
    if (process.platform === 'linux') dismiss = postGuard(keys);
    return runChild(job);
  } catch (error) {
    return failureToStart(job, error);
  } finally {
    dismiss?.();
  }
}

/** The command is running: it is asked to stop. Its status will never be known, so that is no success. */
export function leaveCommand({ names }: Job, pid: number, relay: SignalRelay, status: number): Ending {
  const signal = relay.leave();
  if (!signal) warn(names.program, 'exited before its command was done, and ended it; launch has to come last');
  // A command with a channel may be waiting for that to close.
  if (!hasChannel()) {
    // Whoever started the launcher may kill all that it leaves behind, as Docker does.
    const witness = Witness.post(pid);
    waitFor(pid);
    witness?.dismiss();
  }
  return status || statusFor(signal ?? OWN_FAILURE);
}
