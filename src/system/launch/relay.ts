import type { Listeners } from './listeners.js';
import { groupsOf } from './processes.js';
import { FATAL, keys, type Signal, seemsTyped } from './signals.js';
import { Witness } from './witness.js';

/** Those that ask a process to stop. */
const STOPS: Signal[] = ['SIGINT', 'SIGTERM', 'SIGBREAK'];
/** Signals that do no harm if they arrive twice. */
const HARMLESS: Signal[] = ['SIGWINCH', 'SIGCONT'];
/** A command that is over sooner does not pay for a witness. */
const WITNESS_DELAY_MS = 5;

/** A signal that this process got. */
interface Arrival {
  signal: Signal;
  /** Who can tell whether it went to the whole group. */
  witness?: Witness;
  /** The child has had it too. */
  isPassed: boolean;
}

/** Passes on each signal that this process gets, unless the child got it too as a member of the process group. */
export class SignalRelay {
  /** The last fatal signal that came. */
  heard?: Signal;
  private lastStop?: Arrival;
  /** The child, while it runs. */
  private pid?: number;
  private witness?: Witness;
  /** Signals are dealt with one at a time, in order. */
  private pending?: Promise<void>;

  listen(listeners: Listeners): void {
    if (process.platform === 'win32') {
      // The console tells every process on it, and a signal sent from here would kill the child outright.
      for (const signal of keys()) listeners.add(process, signal, () => this.note({ signal, isPassed: true }));
      return;
    }
    for (const signal of HARMLESS) listeners.add(process, signal, () => this.send(signal));
    for (const signal of FATAL) {
      listeners.add(process, signal, () => {
        const arrival = { signal, witness: this.witness?.isReady ? this.witness : undefined, isPassed: false };
        this.note(arrival);
        this.pending = Promise.resolve(this.pending).then(() => this.relay(arrival));
      });
    }
  }

  to(pid: number): void {
    this.pid = pid;
    if (process.platform !== 'win32') setTimeout(() => this.postWitness(), WITNESS_DELAY_MS);
  }

  /** Settles when no process of ours is left. */
  stop(): Promise<unknown> | undefined {
    this.pid = undefined;
    return this.witness?.dismiss();
  }

  /**
   * For an `exit` listener: sees to it that the child is asked to stop, and only once. Returns the signal that asked this
   * process to, if one did. Otherwise the child gets SIGTERM.
   */
  leave(): Signal | undefined {
    const { signal, witness, isPassed } = this.lastStop ?? {};
    if (!signal) this.send('SIGTERM');
    else if (!isPassed && witness && !this.hasLeftGroup()) {
      witness.passOn(signal);
      if (witness === this.witness) this.witness = undefined;
    } else if (!isPassed && (!seemsTyped(signal) || this.hasLeftGroup())) this.send(signal);
    this.stop();
    return signal;
  }

  private note(arrival: Arrival): void {
    this.heard = arrival.signal;
    if (STOPS.includes(arrival.signal)) this.lastStop = arrival;
  }

  private hasLeftGroup(): boolean {
    return groupsOf(this.pid)?.own !== groupsOf(process.pid)?.own;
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

  private async relay(arrival: Arrival): Promise<void> {
    const { signal, witness } = arrival;
    const fate = await witness?.fate();
    if (fate && fate !== 'alive' && witness === this.witness) this.postWitness();
    const wentToGroup = fate ? fate === signal : seemsTyped(signal);
    if (!wentToGroup || this.hasLeftGroup()) this.send(signal);
    arrival.isPassed = true;
  }
}
