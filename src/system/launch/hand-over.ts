// From the call of `launch` to the end of the process. Where that is not replaced, the caller's code goes on in the
// meantime, and must not change how it all ends.
import { leaveCommand, runBlocking } from './at-exit.js';
import { failureToStart, startChild } from './child.js';
import { type Ending, endWith, failure, OWN_FAILURE, setEnding } from './end.js';
import { tryExec } from './exec.js';
import { currentFolder, enter } from './folder.js';
import { type Join, takeChannel } from './ipc.js';
import type { Job } from './job.js';
import { Listeners } from './listeners.js';
import { SignalRelay } from './relay.js';
import { afterCaller, afterSignals } from './signals.js';
import { whenFlushed } from './stdio.js';

/** An event that is never emitted. A launch listens for it while it lasts, which every copy of this module can see. */
const UNDER_WAY = Symbol.for('preargs.launch');

export const isUnderWay = (): boolean => process.listenerCount(UNDER_WAY) > 0;

/** A call from an `exit` listener cannot be told from another, but gets no next tick. That must not pass for success. */
function failUnlessThereIsATick(): void {
  const { exitCode } = process;
  process.exitCode = OWN_FAILURE;
  process.nextTick(() => (process.exitCode = exitCode));
}

/** It only moves forward, so the command starts at most once, and the first ending stays. */
type State = { is: 'waiting' } | { is: 'running'; pid: number } | { is: 'ended'; ending: Ending };

export class HandOver {
  private state: State = { is: 'waiting' };
  private readonly listeners = new Listeners();
  private readonly relay = new SignalRelay();
  private readonly folder = currentFolder();

  constructor(private readonly job: Job) {
    this.listeners.add(process, UNDER_WAY, () => {});
    this.listeners.add(process, 'exit', this.atExit);
  }

  /** For when only our own code has run, and no other will. */
  startAtOnce(): void {
    tryExec(this.job, true);
    this.relay.listen(this.listeners);
    this.spawn(takeChannel(this.listeners));
  }

  /** A child starts on the next turn of the event loop. */
  start(): void {
    failUnlessThereIsATick();
    whenFlushed(() => {
      if (!this.mayStart()) return;
      tryExec(this.job, false);
      const join = takeChannel(this.listeners);
      // Listen before the child exists, so that no signal falls in between. But while the caller's code runs, a listener
      // would only keep a signal from ending it.
      afterCaller(() => {
        this.relay.listen(this.listeners);
        afterSignals(() => this.mayStart() && this.spawn(join));
      });
    });
  }

  /** If not, the launcher has ended. */
  private mayStart(): boolean {
    const ending = this.state.is === 'ended' ? this.state.ending : this.obstacle();
    if (ending !== undefined) this.finish(ending);
    return ending === undefined;
  }

  /** What has come up since the call, and ends the launcher in place of the command. */
  private obstacle(): Ending | undefined {
    if (this.relay.heard) return this.relay.heard;
    const problem = this.folder === currentFolder() ? undefined : enter(this.folder);
    return problem ? failure(OWN_FAILURE, this.job.names.program, problem) : undefined;
  }

  private spawn(join: Join | undefined): void {
    const fail = (error: unknown): void => this.finish(failureToStart(this.job, error));
    try {
      const child = startChild(this.job, join !== undefined).on('error', fail);
      if (!child.pid) return;
      this.state = { is: 'running', pid: child.pid };
      this.relay.to(child.pid);
      const drain = join?.(child);
      child.on('exit', async (status, signal) => {
        const ending = this.end(signal ?? status ?? 0);
        await Promise.all([this.relay.stop(), drain?.()]);
        this.finish(ending);
      });
    } catch (error) {
      fail(error);
    }
  }

  /** The caller's code exits with `status`. */
  private readonly atExit = (status: number): void => {
    const { state, job } = this;
    if (state.is === 'waiting') this.end(this.obstacle() ?? runBlocking(job));
    if (state.is === 'running') this.end(leaveCommand(job, state.pid, this.relay, status));
    // A failure of the caller's own, while the command ran, takes its course.
    if (state.is !== 'running' || !status) setEnding(this.end(status), this.atExit, status);
  };

  /** Returns the ending that counts. */
  private end(ending: Ending): Ending {
    if (this.state.is !== 'ended') this.state = { is: 'ended', ending };
    return this.state.ending;
  }

  private finish(ending: Ending): void {
    this.listeners.removeAll();
    endWith(this.end(ending));
  }
}
