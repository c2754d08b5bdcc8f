import { fs } from '../builtins.js';
import { endWith } from './end.js';
import type { Listeners } from './listeners.js';
import { Witness } from './witness.js';

type Signal = NodeJS.Signals;

/** Signals that end a process by default, and that come from outside it. */
const FATAL: Signal[] = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
  'SIGABRT',
  'SIGVTALRM',
];
/** Signals that do no harm if they arrive twice. */
const HARMLESS: Signal[] = ['SIGWINCH', 'SIGCONT'];
/** What the keys of a terminal or a console send to every process on it. */
const keys = (): Signal[] => ['SIGINT', process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT'];
/** A command that is over sooner does not pay for a witness. */
const WITNESS_DELAY_MS = 5;

/** A process's group, and the foreground group of its terminal. Only Linux tells. */
function groupsOf(pid: number | undefined): { own: string; foreground: string } | undefined {
  try {
    const stat = fs().readFileSync(`/proc/${pid}/stat`, 'latin1');
    const [, , own, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { own, foreground };
  } catch {
    return undefined;
  }
}

/** The guess for a moment without a witness: Ctrl-C and Ctrl-\ go to the whole foreground group. */
function seemsTyped(signal: Signal): boolean {
  if (!keys().includes(signal)) return false;
  if (process.platform === 'win32') return true;
  const groups = groupsOf(process.pid);
  return groups ? groups.own === groups.foreground : [0, 1, 2].some(process.getBuiltinModule('node:tty').isatty);
}

/** Passes on each signal that this process gets, unless the child got it too as a member of the process group. */
export class SignalRelay {
  /** The last fatal signal that came. */
  heard?: Signal;
  /** The child, while it runs. */
  private pid?: number;
  private witness?: Witness;
  /** Signals are dealt with one at a time, in order. */
  private pending?: Promise<void>;

  constructor(listeners: Listeners) {
    if (process.platform === 'win32') {
      // The console tells every process on it, and a signal sent from here would kill the child outright.
      for (const signal of keys()) listeners.add(process, signal, () => (this.heard = signal));
      return;
    }
    for (const signal of HARMLESS) listeners.add(process, signal, () => this.send(signal));
    for (const signal of FATAL) {
      listeners.add(process, signal, () => {
        this.heard = signal;
        const witness = this.witness?.isReady ? this.witness : undefined;
        this.pending = Promise.resolve(this.pending).then(() => this.relay(signal, witness));
      });
    }
  }

  to(pid: number | undefined): void {
    this.pid = pid;
    if (pid && process.platform !== 'win32') setTimeout(() => this.postWitness(), WITNESS_DELAY_MS);
  }

  /** Settles when no process of ours is left. */
  stop(): Promise<unknown> | undefined {
    this.pid = undefined;
    return this.witness?.dismiss();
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

  private async relay(signal: Signal, witness: Witness | undefined): Promise<void> {
    const fate = await witness?.fate();
    if (fate && fate !== 'alive' && witness === this.witness) this.postWitness();
    const wentToGroup = fate ? fate === signal : seemsTyped(signal);
    const childLeftGroup = wentToGroup && groupsOf(this.pid)?.own !== groupsOf(process.pid)?.own;
    if (!wentToGroup || childLeftGroup) this.send(signal);
  }
}

/** Removing the last listener restores the default action, also where Node had set another. */
const restoreDefault = (signal: Signal): unknown => process.on(signal, () => {}).removeAllListeners(signal);

/**
 * For a process that is about to block, where a listener would swallow its signal. It outlives the keys of its terminal,
 * which the child gets too, and dies by any other fatal signal. Returns those that it outlives.
 */
export function surviveOnlyKeys(): Signal[] {
  const typed = keys().filter(seemsTyped);
  for (const signal of typed) process.on(signal, () => {});
  if (process.platform !== 'win32') for (const signal of FATAL) if (!typed.includes(signal)) restoreDefault(signal);
  return typed;
}

/** Ends this process by `signal`, or else with the status that a shell would give for it. */
export function dieBy(signal: Signal, end = endWith): void {
  try {
    if (signal !== 'SIGKILL') restoreDefault(signal);
    process.kill(process.pid, signal);
  } catch {
    // This system cannot raise it.
  }
  end(128 + process.getBuiltinModule('node:os').constants.signals[signal]);
}
