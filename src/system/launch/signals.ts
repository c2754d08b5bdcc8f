// The signals of this process.
import { groupsOf } from './processes.js';

export type Signal = NodeJS.Signals;

/** Signals that end a process by default, and that come from outside it. */
export const FATAL: Signal[] = [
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
/** What the keys of a terminal or a console send to every process on it. */
export const keys = (): Signal[] => ['SIGINT', process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT'];

/** Once the caller's code and its promises have run, and before the event loop goes on to another signal. */
export const afterCaller = (proceed: () => void): void => queueMicrotask(() => process.nextTick(proceed));

/** The loop looks for signals between two immediates, and not always before the first. */
export const afterSignals = (proceed: () => void): unknown => setImmediate(() => setImmediate(proceed));

/** The guess for a moment without a witness: Ctrl-C and Ctrl-\ go to the whole foreground group. */
export function seemsTyped(signal: Signal): boolean {
  if (!keys().includes(signal)) return false;
  // The console tells every process on it, and a signal sent from here would kill the child outright.
  if (process.platform === 'win32') return true;
  const groups = groupsOf(process.pid);
  return groups ? groups.own === groups.foreground : [0, 1, 2].some(process.getBuiltinModule('node:tty').isatty);
}

/** Removing the last listener restores the default action, also where Node had set another. */
export const restoreDefault = (signal: Signal): unknown => process.on(signal, () => {}).removeAllListeners(signal);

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
