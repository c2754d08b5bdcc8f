// Runs the command as a child and stands in for it, where this process cannot be replaced.
import { warn } from '../output.js';
import { failToStart, startChild } from './child.js';
import { endWith, OWN_FAILURE } from './end.js';
import { hasChannel, type Join } from './ipc.js';
import type { Job } from './job.js';
import type { Listeners } from './listeners.js';
import { waitFor } from './processes.js';
import type { SignalRelay } from './relay.js';
import { dieBy, statusFor } from './signals.js';
import { Witness } from './witness.js';

/** The launcher's own code exits while the command runs. The command's status will never be known, so that is no success. */
function leaveEarly({ names }: Job, pid: number, relay: SignalRelay, status: number): void {
  const signal = relay.leave();
  if (!signal) warn(names.program, 'exited before its command was done, and ended it; launch has to come last');
  process.exitCode = status || (signal ? statusFor(signal) : OWN_FAILURE);
  // A command with a channel may be waiting for that to close.
  if (hasChannel()) return;
  // Whoever started the launcher may kill all that it leaves behind, as Docker does.
  const witness = process.platform === 'win32' ? undefined : Witness.post(pid);
  waitFor(pid);
  witness?.dismiss();
}

export function spawnAndWait(job: Job, listeners: Listeners, relay: SignalRelay, join: Join | undefined): void {
  function fail(error: unknown): void {
    listeners.removeAll();
    failToStart(job, error, endWith);
  }
  try {
    const child = startChild(job, join !== undefined).on('error', fail);
    const { pid } = child;
    if (!pid) return;
    const drain = join?.(child);
    relay.to(pid);
    const stopWatching = listeners.add(process, 'exit', (status) => leaveEarly(job, pid, relay, status));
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
