// Runs the command as a child and stands in for it, where this process cannot be replaced.
import { warn } from '../output.js';
import { failureOf, type Job, startChild } from './child.js';
import { endWith, failWith, OWN_FAILURE } from './end.js';
import { hasChannel, relayChannel } from './ipc.js';
import type { Listeners } from './listeners.js';
import { dieBy, type SignalRelay } from './signals.js';

export function spawnAndWait(job: Job, listeners: Listeners, relay: SignalRelay): void {
  const { program } = job.names;
  function fail(error: unknown): void {
    const [status, message] = failureOf(error, job);
    listeners.removeAll();
    failWith(status, program, message);
  }
  try {
    const child = startChild(job).on('error', fail);
    const drain = child.pid && hasChannel() ? relayChannel(child, listeners) : undefined;
    relay.to(child.pid);
    const stopWatching = listeners.add(process, 'exit', (status: number) => {
      if (child.pid) child.kill('SIGKILL');
      warn(program, 'exited before its command was done, and ended it; launch has to come last');
      process.exitCode = status || OWN_FAILURE;
    });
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
