import { statusFor } from './end.js';
import type { Listeners } from './listeners.js';
import { groupsOf } from './processes.js';
import { afterCaller, FATAL, keys, type Signal, seemsTyped } from './signals.js';
import { Witness } from './witness.js';

/** Those that ask a process to stop. */
const STOPS: Signal[] = ['SIGINT', 'SIGTERM', 'SIGBREAK'];
/** Signals that do no harm if they arrive twice. */
const HARMLESS: Signal[] = ['SIGWINCH', 'SIGCONT'];
/** A command that is over sooner does not pay for a witness. */
const WITNESS_DELAY_MS = 5;

/** Passes on each signal that this process gets, unless the child got it too as a member of the process group. */
export class SignalRelay {
  /** The last fatal signal that came. */
  heard?: Signal;
  private lastStop?: Signal;
  /** The child, while it runs. */
  private pid?: number;
  private witness?: Witness;

  listen(listeners: Listeners): void {
    const isWindows = process.platform === 'win32';
    for (const signal of isWindows ? [] : HARMLESS) listeners.add(process, signal, () => this.send(signal));
    for (const signal of isWindows ? keys() : FATAL) listeners.add(process, signal, () => this.hear(signal));
  }

  to(pid: number): void {
    this.pid = pid;
    setTimeout(() => this.postWitness(), WITNESS_DELAY_MS);
  }

  /** Settles when no process of ours is left. */
  stop(): Promise<unknown> | undefined {
    this.pid = undefined;
    return this.witness?.dismiss();
  }

  /** For an `exit` listener. Returns the signal that has asked the child to stop, or else sends it SIGTERM. */
  leave(): Signal | undefined {
    if (!this.lastStop) this.send('SIGTERM');
    this.witness?.release();
    return this.lastStop;
  }

  /** The caller's own listener comes next, and may exit. A stop is on its way by then, and any other gives way to `leave`. */
  private hear(signal: Signal): void {
    this.heard = signal;
    if (STOPS.includes(signal)) {
      this.lastStop = signal;
      this.relay(signal);
    } else afterCaller(() => this.relay(signal));
  }

  private async relay(signal: Signal): Promise<void> {
    const witness = this.witness?.isReady ? this.witness : undefined;
    const hasLeftGroup = groupsOf(this.pid)?.own !== groupsOf(process.pid)?.own;
    const isSent = hasLeftGroup || (!witness && !seemsTyped(signal));
    if (isSent) this.send(signal);
    const fate = await witness?.passOn(isSent ? 0 : signal);
    if (fate === undefined || fate === 'alive') return;
    if (witness === this.witness) this.postWitness();
    // Something else had killed it.
    if (fate !== statusFor(signal) && !isSent) this.send(signal);
  }

  private postWitness(): void {
    if (this.pid) this.witness = Witness.post(this.pid);
  }

  private send(signal: Signal): void {
    try {
      if (this.pid) process.kill(this.pid, signal);
    } catch {
      // The child has become another user's, as under sudo.
    }
  }
}
