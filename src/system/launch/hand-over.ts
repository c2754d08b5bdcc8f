// From the call of `launch` to the start of the command. Where the process is not replaced, the caller's code goes on in
// the meantime, and must not change how it all ends.
import { runBlocking } from './blocking.js';
import { type End, endWith, failWith, OWN_FAILURE, setStatus } from './end.js';
import { tryExec } from './exec.js';
import { currentFolder, enter } from './folder.js';
import { takeChannel } from './ipc.js';
import type { Job } from './job.js';
import { Listeners } from './listeners.js';
import { SignalRelay } from './relay.js';
import { afterSignals, dieBy } from './signals.js';
import { spawnAndWait } from './spawn.js';
import { whenFlushed } from './stdio.js';

/** An event that is never emitted. A launch listens for it while it lasts, which every copy of this module can see. */
const UNDER_WAY = Symbol.for('preargs.launch');

export const isUnderWay = (): boolean => process.listenerCount(UNDER_WAY) > 0;

/** Once the caller's code and its promises have run, and before the event loop goes on. */
const afterCaller = (proceed: () => void): void => queueMicrotask(() => process.nextTick(proceed));

/** For when only our own code has run, and no other will. */
export function handOverAtOnce(job: Job): void {
  tryExec(job, true);
  const listeners = new Listeners();
  spawnAndWait(job, listeners, new SignalRelay(listeners), takeChannel(listeners));
}

/** A child starts on the next turn of the event loop. If an exit comes first, that waits for the command. */
export function handOver(job: Job): void {
  const listeners = new Listeners();
  const folder = currentFolder();
  let relay: SignalRelay | undefined;

  /** Whether the command is to start. If not, the launcher has ended. */
  function prepare(end: End): boolean {
    const signal = relay?.heard;
    const problem = folder === currentFolder() ? undefined : enter(folder);
    if (signal || problem) listeners.removeAll();
    if (signal) dieBy(signal, end);
    else if (problem) failWith(OWN_FAILURE, job.names.program, problem, end);
    return !signal && !problem;
  }

  listeners.add(process, UNDER_WAY, () => {});
  const stopWatching = listeners.add(process, 'exit', () => {
    if (!prepare(setStatus)) return;
    tryExec(job, false);
    runBlocking(job);
  });
  whenFlushed(() => {
    if (!prepare(endWith)) return;
    tryExec(job, false);
    const join = takeChannel(listeners);
    // A call from an `exit` listener gets no further, and cannot be told from another. That must not pass for success.
    const { exitCode } = process;
    process.exitCode = OWN_FAILURE;
    // Listen before the child exists, so that no signal falls in between. But while the caller's code runs, a listener would
    // only keep a signal from ending it.
    afterCaller(() => {
      process.exitCode = exitCode;
      const signals = new SignalRelay(listeners);
      relay = signals;
      afterSignals(() => {
        stopWatching();
        if (prepare(endWith)) spawnAndWait(job, listeners, signals, join);
      });
    });
  });
}
